import { defineRequest, type RequestCreator } from '../../actions/define-request'
import type { RequestSpec } from '../../actions/spec'
import type { Optional } from '../../values/optional'
import { problemWithId, laneKey } from './ids'
import type { Fields, Id } from './items'
import { createResponseReader } from './responses'

export const VERBS = ['list', 'get', 'add', 'update', 'remove'] as const

export type Verb = (typeof VERBS)[number]

export interface RequestSettings extends Optional<{
  fromServer(raw: unknown): unknown
  toServer(fields: Fields): unknown
  requests: Optional<Record<Verb, (arg: unknown) => Partial<RequestSpec>>>
}> {
  name: string
  url: string
}

export type Creators = Record<Verb, RequestCreator<unknown, unknown>>

/** One request, before the user's overrides. */
interface Plan {
  /** The item that it is for, if that has an id. */
  id?: unknown
  spec: RequestSpec
  read(data: unknown, body: unknown): unknown
}

const same = (value: unknown): unknown => value

export function defineRequests(
  { name, url, fromServer = same, toServer = same, requests = {} }: RequestSettings,
  idKey: string,
): Creators {
  const reader = createResponseReader(idKey, fromServer)
  // The id goes before any trailing slash or query.
  const itemUrl = url.replace(/\/?(\?|$)/, '/:id$&')

  const laneOf = (id: unknown) => ({ key: laneKey(name, id), concurrency: 'queue' as const })
  const toItem = (id: unknown) => ({ ...laneOf(id), url: itemUrl, path: { id: id as Id } })

  function define<Arg>(verb: Verb, prefix: string, plan: (arg: Arg) => Plan): Creators[Verb] {
    return defineRequest(`${prefix}_${name}`, (arg: unknown) => {
      const { id, spec: planned, read } = plan(arg as Arg)
      const { transform = same, ...overrides } = requests[verb]?.(arg) ?? {}
      const spec = { ...planned, ...overrides, ...refusalOf(id) }
      return {
        ...spec,
        transform: async (data, response) => read(await transform(data, response), spec.body),
      }
    })
  }

  return {
    list: define('list', 'LIST', (params: RequestSpec['params']) => ({
      spec: { url, params, concurrency: 'latest' },
      read: reader.list,
    })),
    get: define('get', 'GET', (id) => ({ id, spec: toItem(id), read: reader.item })),
    add: define('add', 'ADD', (fields: Fields) => {
      const id = fields[idKey] ?? undefined
      const lane = id === undefined ? {} : laneOf(id)
      return {
        id,
        spec: { ...lane, url, method: 'POST', body: toServer(fields) },
        read: (data, body) => reader.written(data, { isNew: true, fields, body }),
      }
    }),
    update: define('update', 'UPDATE', ({ [idKey]: id, ...fields }: Fields) => ({
      id,
      spec: { ...toItem(id), method: 'PATCH', body: toServer(fields) },
      read: (data, body) => reader.written(data, { isNew: false, fields, body }),
    })),
    remove: define('remove', 'DELETE', (id) => ({
      id,
      spec: { ...toItem(id), method: 'DELETE' },
      read: () => null,
    })),
  }
}

/**
 * Makes a request for a bad id a `setup` failure. Overrides can put the id anywhere in the URL or
 * the body, but no request leaves without its headers.
 */
function refusalOf(id: unknown): Pick<RequestSpec, 'headers'> {
  const problem = problemWithId(id)
  if (problem === undefined) return {}
  return {
    headers() {
      throw new Error(problem)
    },
  }
}
