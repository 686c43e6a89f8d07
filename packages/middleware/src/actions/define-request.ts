import type { ReplyHead } from '../http/outcome'
import { isObject } from '../values/kinds'
import type { Optional } from '../values/optional'
import {
  checkArguments,
  checkBuilder,
  checkCreatorOptions,
  explainUndispatched,
  warnOfCreatorAsPattern,
} from './creator-checks'
import { withEmit, type EmitOptions } from './emit'
import { rememberBuilder } from './identify'
import {
  lifecycleType,
  progressType,
  type FailureAction,
  type ProgressAction,
  type StartedAction,
  type SuccessAction,
} from './lifecycle'
import { defineLifecycleCreator, withPayload, type LifecycleCreator } from './lifecycle-creator'
import type { DefinedRequest, RequestAction } from './request-action'
import type { RequestFailure } from './request-error'
import { noteRequestCreated } from './reset-reactions'
import type { LifecycleTypes, RequestSpec, Run, RunSpec } from './spec'
import type { StandardSchema } from './standard-schema'

/** Makes request actions, and carries the creators of their lifecycle actions. */
export interface RequestCreator<Data = unknown, Arg = void> {
  (...args: undefined extends Arg ? [arg?: Arg] : [arg: Arg]): DefinedRequest<Data, Arg>
  readonly type: string
  readonly started: LifecycleCreator<StartedAction<Arg>, []>
  readonly success: LifecycleCreator<SuccessAction<Data, Arg>, [data: Data]>
  readonly failure: LifecycleCreator<FailureAction<Arg>, [failure: RequestFailure]>
  /** Dispatched only with `progressPlugin` and `progress: true`. */
  readonly progress: LifecycleCreator<ProgressAction<Arg>, [progress: ProgressAction['payload']]>
}

type Typing = 'schema' | 'transform' | 'types'

/** Where the data comes from: a URL, or a call that returns `Value`. */
type Source<Value> =
  | (Omit<RequestSpec, Typing | 'run'> & { run?: Run<Value> | undefined })
  | Omit<RunSpec<Value>, Typing>

type TransformingSpec<Data, Value, Raw> = Source<Value> & {
  schema?: StandardSchema<Raw> | undefined
  transform(data: Raw, head: ReplyHead): Data | Promise<Data>
}

type CheckedSpec<Data> = Source<unknown> & { schema: StandardSchema<Data>; transform?: undefined }

type PlainSpec<Data> = Source<Data> & {
  schema?: StandardSchema<Data> | undefined
  transform?: undefined
}

/** A spec as type errors describe it. Nothing fits it that the other kinds of spec refuse. */
type AnySpec<Data> = Omit<RequestSpec, Typing | 'run'> & {
  run?: Run<Data> | undefined
  schema?: StandardSchema<Data> | undefined
  transform?: ((data: unknown, head: ReplyHead) => Data | Promise<Data>) | undefined
}

/** The parameter's name is advice: it shows in the error for `defineRequest<Data>(type, (id) => …)`. */
type Builder<Data, Arg> = (giveItsTypeAsSecondTypeArgument: Arg) => AnySpec<Data>

/** The third argument of `defineRequest`. */
export interface DefineOptions<Data = unknown, Arg = unknown> {
  /** Names to use instead of `X_STARTED`, `X_SUCCESS` and `X_FAILURE`. */
  types?: Optional<LifecycleTypes> | undefined
  /** Dispatches the app's own actions beside the lifecycle actions, so that old reducers keep working. */
  emit?: EmitOptions<Data, Arg> | undefined
}

/** Defines a request whose data is what its `transform` returns. */
export function defineRequest<Data = unknown, Arg = void, Value = unknown, Raw = Value>(
  type: string,
  build: (arg: Arg) => TransformingSpec<Data, Value, Raw>,
  options?: DefineOptions<Data, Arg>,
): RequestCreator<Data, Arg>
/** Defines a request whose data is the output of its `schema`. */
export function defineRequest<Data = unknown, Arg = void>(
  type: string,
  build: (arg: Arg) => CheckedSpec<Data>,
  options?: DefineOptions<Data, Arg>,
): RequestCreator<Data, Arg>
/**
 * Defines a request. Its data is typed by `schema`, `transform`, `run` or the first type argument.
 * TypeScript infers all type arguments or none, so if you give one, give both.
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
  options?: DefineOptions<Data, Arg>,
): RequestCreator<Data, Arg>
/**
 * This signature accepts nothing that the others refuse. From four signatures on, TypeScript
 * explains a mistake by the last one alone, which keeps its errors short.
 */
export function defineRequest<Data = unknown, Arg = void>(
  type: string,
  build: Builder<Data, Arg>,
  options?: DefineOptions<Data, Arg>,
): RequestCreator<Data, Arg>
export function defineRequest<Data, Arg>(
  type: string,
  builder: (arg: Arg) => RequestSpec | RunSpec,
  options: DefineOptions<Data, Arg> = {},
): RequestCreator<Data, Arg> {
  const build = process.env.NODE_ENV === 'production' ? builder : checkBuilder(type, builder)
  if (process.env.NODE_ENV !== 'production') checkCreatorOptions(type, options, ['types', 'emit'])
  const { types, emit } = options

  function create(payload: Arg, ...rest: unknown[]): RequestAction<Arg> {
    if (process.env.NODE_ENV !== 'production') checkArguments(type, builder, [payload, ...rest])
    const spec = build(payload)
    const complete = isRunSpec(spec) ? { ...spec, url: '' } : spec
    const request = types ? { ...complete, types } : complete
    rememberBuilder(request, build)
    noteRequestCreated(request)
    const action = { type, payload, meta: emit ? withEmit({ request }, emit) : { request } }
    return process.env.NODE_ENV === 'production' ? action : explainUndispatched(action)
  }

  /** As a pattern, a bare function would be taken for a predicate, and match every action. */
  function typeAsPattern(): string {
    if (process.env.NODE_ENV !== 'production') warnOfCreatorAsPattern(create, type)
    return type
  }

  const lifecycle: Omit<RequestCreator<Data, Arg>, 'type'> = {
    started: defineLifecycleCreator(lifecycleType(type, 'started', types), (meta = {}) => ({
      meta,
    })),
    success: defineLifecycleCreator(lifecycleType(type, 'success', types), withPayload),
    failure: defineLifecycleCreator(lifecycleType(type, 'failure', types), (payload, meta) => ({
      error: true,
      ...withPayload(payload, meta),
    })),
    progress: defineLifecycleCreator(progressType(type), withPayload),
  }
  const creator = Object.assign(create, lifecycle, {
    type,
    toString: typeAsPattern,
    match: (action: unknown) => isObject(action) && action.type === typeAsPattern(),
  })
  // `DefinedRequest` adds only a mark that exists in types alone.
  return creator as unknown as RequestCreator<Data, Arg>
}

const isRunSpec = (spec: RequestSpec | RunSpec): spec is RunSpec =>
  spec.url === undefined && spec.run !== undefined
