/* The errors and warnings of development builds, for when a creator is defined or used wrongly. */
import { isFunction, isObject, isString } from '../values/kinds'

/** Returns the builder, with each spec that it returns checked. */
export function checkBuilder<Arg, Spec>(
  type: string,
  build: (arg: Arg) => Spec,
): (arg: Arg) => Spec {
  if (!type || !isString(type) || !isFunction(build)) {
    throw new TypeError('A creator is made of a type and a function that returns the spec.')
  }
  return (arg) => {
    const spec = build(arg)
    // Without one of our options, the action would silently be taken for another library's.
    if (!isObject(spec) || isFunction(spec.then)) {
      throw new TypeError(`${type}: return a spec, and not a promise, such as () => ({ url }).`)
    }
    // The creator's lifecycle creators would keep their default names, and match nothing.
    if (spec.types)
      throw new TypeError(`${type}: give { types } as defineRequest's third argument.`)
    return spec
  }
}

const uncalled = (type: string): TypeError =>
  new TypeError(`${type}: call the creator. Write dispatch(creator(arg)), not dispatch(creator).`)

export function checkNotCreator(action: unknown): void {
  if (isFunction(action) && 'started' in action && 'type' in action && 'progress' in action) {
    throw uncalled(String(action.type))
  }
}

/** A thunk middleware that comes before ours calls the creator with `dispatch` and `getState`. */
export function checkNotThunk(type: string, first: unknown, [second]: unknown[]): void {
  if (isFunction(first) && isFunction(second)) throw uncalled(type)
}

const warned = /* @__PURE__ */ new WeakSet<object>()

export function warnOfCreatorAsPattern(creator: object, type: string): void {
  if (warned.has(creator)) return
  warned.add(creator)
  console.warn(
    `${type}: its creator is used as a pattern, but the middleware consumes request actions. ` +
      'Write creator.started, creator.success or creator.failure.',
  )
}
