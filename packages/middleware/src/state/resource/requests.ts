import { defineRequest, type RequestCreator } from '../../actions/define-request'
import type { RequestSpec } from '../../actions/spec'
import { isRecord } from '../../values/kinds'
import type { Fields, Id } from './change'

/** An optimistic item has this in front of its id until the server has given it one. */
export const PROVISIONAL = 'pending:'

export type Verb = 'list' | 'get' | 'add' | 'update' | 'remove'

export interface RequestSettings {
  name: string
  url: string
  fromServer?(raw: unknown): unknown
  toServer?(fields: Fields): unknown
  requests?: Partial<Record<Verb, (arg: unknown) => Partial<RequestSpec>>>
}

export type Creators = Record<Verb, RequestCreator<unknown, unknown>>

const same = (value: unknown): unknown => value

export function defineRequests(
  { name, url, fromServer = same, toServer = same, requests = {} }: RequestSettings,
  idKey: string,
): Creators {
  /** An empty reply, or one such as `{ ok: true }`, holds no item. */
  function toItem(data: unknown): Fields | null {
    const item = isRecord(data) ? (fromServer(data) as Fields) : undefined
    return item?.[idKey] == null ? null : item
  }

  function requireItem(data: unknown): Fields {
    const item = toItem(data)
    if (!item) throw new Error(`no "${idKey}"; set idKey or transform`)
    return item
  }

  function toList(data: unknown): Fields[] {
    if (!Array.isArray(data)) throw new Error('no array; set transform in requests.list')
    return data.map(requireItem)
  }

  const lane = (id: unknown): Partial<RequestSpec> => ({
    key: `${name}/${id as Id}`,
    concurrency: 'queue',
  })
  const toOne = (id: unknown): RequestSpec => ({
    ...lane(id),
    // Before any trailing slash or query.
    url: url.replace(/\/?(\?|$)/, '/:id$&'),
    // A provisional id means nothing to the server, so the request fails before it is sent.
    path: { id: String(id).startsWith(PROVISIONAL) ? undefined : (id as Id) },
  })

  function define<Arg>(
    verb: Verb,
    prefix: string,
    build: (arg: Arg) => RequestSpec,
    read: (data: unknown) => unknown,
  ): Creators[Verb] {
    return defineRequest(`${prefix}_${name}`, (arg: unknown) => {
      const { transform = same, ...own } = requests[verb]?.(arg) ?? {}
      return {
        ...build(arg as Arg),
        ...own,
        transform: async (data, reply) => read(await transform(data, reply)),
      }
    })
  }

  return {
    list: define(
      'list',
      'LIST',
      (params: RequestSpec['params']) => ({ url, params, concurrency: 'latest' }),
      toList,
    ),
    get: define('get', 'GET', toOne, requireItem),
    add: define(
      'add',
      'ADD',
      (draft: Fields) => ({
        ...(draft[idKey] != null && lane(draft[idKey])),
        url,
        method: 'POST',
        body: toServer(draft),
      }),
      toItem,
    ),
    update: define(
      'update',
      'UPDATE',
      ({ [idKey]: id, ...fields }: Fields) => ({
        ...toOne(id),
        method: 'PATCH',
        body: toServer(fields),
      }),
      toItem,
    ),
    remove: define(
      'remove',
      'DELETE',
      (id) => ({ ...toOne(id), method: 'DELETE' }),
      () => null,
    ),
  }
}
