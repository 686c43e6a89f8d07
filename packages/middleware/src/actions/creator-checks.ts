/* The errors and warnings of development builds, for when a creator is defined or used wrongly. */
import { isFunction, isObject, isRecord, isString } from '../values/kinds'
import { checkOptions, ofType } from '../values/option-rule'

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
    if (!isRecord(spec) || isFunction(spec.then)) {
      throw new TypeError(`${type}: return a spec, ${explainNonSpec(spec)}`)
    }
    // With `types` here, the lifecycle creators would keep their default names, and match nothing.
    if (spec.types) {
      throw new TypeError(`${type}: give { types } as defineRequest's third argument.`)
    }
    return spec
  }
}

function explainNonSpec(value: unknown): string {
  if (isString(value)) return 'and not a string. Write () => ({ url }) instead of () => url.'
  if (value === undefined) {
    return 'and not undefined. An arrow function needs parentheses around it: () => ({ url }).'
  }
  if (isFunction(value)) {
    return 'and not a function. To read the state, dispatch the request from a thunk.'
  }
  if (isRecord(value)) {
    return 'and not a promise. Remove `async`, or make the call in run: () => ({ run: () => call() }).'
  }
  return `and not ${Array.isArray(value) ? 'an array' : String(value)}, such as () => ({ url }).`
}

/** Checks the third argument of `defineRequest` or `extendRequest`. */
export function checkCreatorOptions(
  type: string,
  options: { types?: unknown; emit?: unknown },
  known: readonly string[],
): void {
  const ignored = Object.keys(options).filter((name) => !known.includes(name))
  if (ignored.length > 0) {
    const takesTypes = known.includes('types')
    console.warn(
      `${type}: the third argument takes only { ${known.join(', ')} }, so ${ignored.join(', ')} ` +
        'will be ignored. Options of the request go in the spec.' +
        (takesTypes
          ? ' To rename its actions, write { types: { started, success, failure } }.'
          : ''),
    )
  }
  if (options.emit !== undefined) {
    if (!isRecord(options.emit)) {
      throw new TypeError(`${type}: emit must be an object: { started, success, failure }.`)
    }
    const callback = ofType('function')
    const stages = { started: callback, success: callback, failure: callback }
    checkOptions(`${type}'s emit`, options.emit, stages)
  }
  warnOfUndefinedFields(type, 'types', options.types)
  warnOfUndefinedFields(type, 'emit', options.emit)
}

/** A misspelt constant is `undefined`, and the reducer that waits for it would never run. */
export function warnOfUndefinedFields(type: string, option: string, fields: unknown): void {
  if (!isObject(fields)) return
  for (const name of Object.keys(fields).filter((name) => fields[name] === undefined)) {
    console.warn(
      `${type}: ${option}.${name} is undefined, so it will be ignored. ` +
        'Check the spelling and the import of the name that you gave.',
    )
  }
}

const uncalled = (type: string): TypeError =>
  new TypeError(`${type}: call the creator. Write dispatch(creator(arg)), not dispatch(creator).`)

export function checkNotCreator(action: unknown): void {
  if (isFunction(action) && 'started' in action && 'type' in action && 'progress' in action) {
    throw uncalled(String(action.type))
  }
}

const warnedOfArguments = /* @__PURE__ */ new WeakSet<object>()

/** Checks the arguments of one call of a creator. */
export function checkArguments(type: string, builder: { length: number }, args: unknown[]): void {
  const [first, second, third] = args
  // A thunk middleware that comes before ours calls the creator with `dispatch` and `getState`.
  if (isFunction(first) && isFunction(second)) throw uncalled(type)

  const hasMore = args.slice(1).some((arg) => arg !== undefined)
  // `ids.map(creator)` passes an index and the array, which nobody means to use.
  const isIteration = builder.length < 2 && isObject(third) && isFunction(third.forEach)
  if (!hasMore || isIteration || warnedOfArguments.has(builder)) return
  warnedOfArguments.add(builder)
  console.warn(
    `${type}: a creator takes one argument, so the second will be ignored. ` +
      'Pass one object instead: creator({ id, query }).',
  )
}

/** Without the middleware, `dispatch` returns the action itself, where the app expects a handle. */
export function explainUndispatched<Action extends { type: string }>(action: Action): Action {
  function unwrap(): never {
    throw new TypeError(
      `${action.type}: this request was never sent. Dispatch it, and add ` +
        "createRequestMiddleware() to the store's middleware.",
    )
  }
  return Object.defineProperty(action, 'unwrap', { value: unwrap })
}

const warnedOfPattern = /* @__PURE__ */ new WeakSet<object>()

export function warnOfCreatorAsPattern(creator: object, type: string): void {
  if (warnedOfPattern.has(creator)) return
  warnedOfPattern.add(creator)
  console.warn(
    `${type}: its creator is used as a pattern, but the middleware consumes request actions. ` +
      'Write creator.started, creator.success or creator.failure.',
  )
}
