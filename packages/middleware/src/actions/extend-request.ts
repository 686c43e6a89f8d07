import { toHeaderRecord, type MaybeHeaders } from '../http/headers'
import type { ReplyHead } from '../http/outcome'
import { isEncoded, joinQueries, toQuery, type EncodeParams, type Params } from '../http/query'
import { isFunction } from '../values/kinds'
import type { Optional } from '../values/optional'
import { checkBuilder, checkCreatorOptions } from './creator-checks'
import { withEmit, type EmitOptions } from './emit'
import { rememberBuilder } from './identify'
import type { RequestAction } from './request-action'
import { noteRequestCreated } from './reset-reactions'
import type { HeaderSource, RequestSpec } from './spec'
import type { StandardSchema } from './standard-schema'

interface AnyCreator {
  (...args: never[]): RequestAction
  type: string
  success(...args: never[]): { payload: unknown }
}

type DataOf<Creator extends AnyCreator> = ReturnType<Creator['success']>['payload']
type ArgOf<Creator extends AnyCreator> = ReturnType<Creator>['payload']

/** Options to add. They cannot change the type of the data. */
type Extension<Data> = Optional<
  Omit<RequestSpec, 'schema' | 'transform' | 'types'> & {
    schema: StandardSchema<Data>
    transform(data: Data, head: ReplyHead): Data | Promise<Data>
  }
>

/**
 * Makes a creator with the same action types and more options, such as for a generated creator.
 * `headers`, `params`, `path`, `tags` and `invalidates` are merged, a `transform` runs after the
 * creator's own, and every other option replaces the creator's. So does each callback of `emit`.
 *
 * @example const searchPets = extendRequest(findPets, () => ({ concurrency: 'latest', retry: 2 }))
 */
export function extendRequest<Creator extends AnyCreator>(
  creator: Creator,
  extension: (arg: ArgOf<Creator>) => Extension<DataOf<Creator>>,
  options: { emit?: EmitOptions<DataOf<Creator>, ArgOf<Creator>> | undefined } = {},
): Creator {
  if (process.env.NODE_ENV !== 'production' && !(isFunction(creator) && creator.success)) {
    throw new TypeError('extendRequest takes a creator, such as getPet without parentheses.')
  }
  const extend =
    process.env.NODE_ENV === 'production' ? extension : checkBuilder(creator.type, extension)
  if (process.env.NODE_ENV !== 'production') checkCreatorOptions(creator.type, options, ['emit'])
  const { emit } = options

  function create(...args: never[]): RequestAction {
    const action = creator(...args)
    const request = mergeSpecs(action.meta.request, extend(action.payload))
    rememberBuilder(request, create)
    noteRequestCreated(request)
    const meta = { ...action.meta, request }
    return { ...action, meta: emit ? withEmit(meta, emit) : meta }
  }
  return Object.assign(create, creator)
}

function mergeSpecs(base: RequestSpec, more: Optional<RequestSpec>): RequestSpec {
  const given = Object.entries(more).filter(([, value]) => value !== undefined)
  const spec: RequestSpec = { ...base, ...Object.fromEntries(given) }
  if (base.path && more.path) spec.path = { ...base.path, ...more.path }
  if (base.headers && more.headers) spec.headers = mergeHeaderSources(base.headers, more.headers)
  if (base.params && more.params) {
    spec.params = mergeParams(base.params, more.params, spec.encodeParams)
  }
  for (const name of ['tags', 'invalidates'] as const) {
    const [own, added] = [base[name], more[name]]
    if (Array.isArray(own) && Array.isArray(added)) spec[name] = [...new Set([...own, ...added])]
  }
  const [first, second] = [base.transform, more.transform]
  if (first && second) spec.transform = async (data, head) => second(await first(data, head), head)
  return spec
}

function mergeParams(base: Params, more: Params, encodeParams?: EncodeParams): Params {
  if (!isEncoded(base) && !isEncoded(more)) return { ...base, ...more }
  return joinQueries(toQuery(base, encodeParams), toQuery(more, encodeParams))
}

function mergeHeaderSources(base: HeaderSource, more: HeaderSource): HeaderSource {
  const merge = (under: MaybeHeaders, over: MaybeHeaders): ReturnType<typeof toHeaderRecord> => ({
    ...toHeaderRecord(under),
    ...toHeaderRecord(over),
  })
  if (!isFunction(base) && !isFunction(more)) return merge(base, more)
  return async (state) => {
    const [under, over] = await Promise.all(
      [base, more].map((source) => (isFunction(source) ? source(state) : source)),
    )
    return merge(under, over)
  }
}
