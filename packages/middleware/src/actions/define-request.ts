import type { ReplyHead } from '../http/outcome'
import { isFunction, isObject, isString } from '../values/kinds'
import {
  lifecycleType,
  type FailureAction,
  type StartedAction,
  type SuccessAction,
} from './lifecycle'
import type { DefinedRequest } from './request-action'
import type { RequestFailure } from './request-error'
import type { LifecycleTypes, RequestSpec } from './spec'
import type { StandardSchema } from './standard-schema'

/** Makes and matches one lifecycle action. It fits `builder.addCase`, `switch` and `take`. */
export interface LifecycleCreator<Action extends { meta: object }, Payload extends unknown[]> {
  (...args: [...Payload, meta?: Partial<Action['meta']>]): Action
  readonly type: string
  match(action: unknown): action is Action
}

/** Makes request actions, and carries the creators of their lifecycle actions. */
export interface RequestCreator<Data = unknown, Arg = void> {
  (...args: undefined extends Arg ? [arg?: Arg] : [arg: Arg]): DefinedRequest<Data, Arg>
  readonly type: string
  readonly started: LifecycleCreator<StartedAction<Arg>, []>
  readonly success: LifecycleCreator<SuccessAction<Data, Arg>, [data: Data]>
  readonly failure: LifecycleCreator<FailureAction<Arg>, [failure: RequestFailure]>
}

type UntypedSpec = Omit<RequestSpec, 'schema' | 'transform' | 'types'>

interface PlainSpec<Data> extends UntypedSpec {
  schema?: StandardSchema<Data>
  transform?: undefined
}

interface TransformingSpec<Data, Raw> extends UntypedSpec {
  schema?: StandardSchema<Raw>
  transform(data: Raw, reply: ReplyHead): Data | Promise<Data>
}

interface DefineOptions {
  /** Names to use instead of `X_STARTED`, `X_SUCCESS` and `X_FAILURE`. */
  types?: Partial<LifecycleTypes>
}

/** Defines a request whose data is what its `transform` returns. */
export function defineRequest<Data = unknown, Arg = void, Raw = unknown>(
  type: string,
  build: (arg: Arg) => TransformingSpec<Data, Raw>,
  options?: DefineOptions,
): RequestCreator<Data, Arg>
/**
 * Defines a request. Its data is typed by `schema`, by `transform` or by the first type argument.
 * TypeScript infers all type arguments or none, so with the first, give the argument's as well.
 *
 * @example
 * const listExpenses = defineRequest<Expense[]>('LIST_EXPENSE', () => ({ url: '/expenses' }))
 * const getExpense = defineRequest<Expense, string>('GET_EXPENSE', (id) => ({
 *   url: '/expenses/:id',
 *   path: { id },
 * }))
 */
export function defineRequest<Data = unknown, Arg = void>(
  type: string,
  build: (arg: Arg) => PlainSpec<Data>,
  options?: DefineOptions,
): RequestCreator<Data, Arg>
export function defineRequest<Data, Arg>(
  type: string,
  build: (arg: Arg) => RequestSpec,
  { types }: DefineOptions = {},
): RequestCreator<Data, Arg> {
  if (process.env.NODE_ENV !== 'production') build = checkDefinition(type, build)

  function define(stage: keyof LifecycleTypes, fields: (...args: object[]) => object): object {
    const name = lifecycleType(type, stage, types)
    return Object.assign((...args: object[]) => ({ type: name, ...fields(...args) }), {
      type: name,
      match: (action?: { type?: unknown }) => action?.type === name,
      // Without its own toString, redux-saga would take the creator for a predicate.
      toString: () => name,
    })
  }

  return Object.assign(
    (payload: Arg) => ({
      type,
      payload,
      meta: { request: types ? { ...build(payload), types } : build(payload) },
    }),
    {
      type,
      started: define('started', (meta = {}) => ({ meta })),
      success: define('success', (payload, meta = {}) => ({ payload, meta })),
      failure: define('failure', (payload, meta = {}) => ({ error: true, payload, meta })),
    },
  ) as unknown as RequestCreator<Data, Arg>
}

function checkDefinition<Arg, Spec>(type: string, build: (arg: Arg) => Spec): (arg: Arg) => Spec {
  if (!type || !isString(type) || !isFunction(build)) {
    throw new TypeError('defineRequest takes a type and a function that returns the spec.')
  }
  return (arg) => {
    const spec = build(arg)
    // Without a spec this would pass for an ordinary action, and nothing would say why.
    if (!isObject(spec)) throw new TypeError(`${type}: return a spec, such as () => ({ url }).`)
    // The creator's lifecycle creators would keep their default names, and match nothing.
    if (spec.types)
      throw new TypeError(`${type}: give { types } as defineRequest's third argument.`)
    return spec
  }
}
