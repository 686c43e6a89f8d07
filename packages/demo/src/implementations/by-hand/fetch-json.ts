/* One HTTP request, for the three implementations whose library does not make requests. */
import type { Api } from '../../app/implementation'
import type { Failure } from '../../app/problem'

export interface Call {
  method?: string
  path: string
  query?: object
  body?: unknown
  /** Lets the server tell a repeat from a new write. */
  key?: string
}

export class ApiError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.kind)
  }
}

export const toFailure = (error: unknown): Failure =>
  error instanceof ApiError ? error.failure : { kind: 'network' }

export const gotNoResponse = ({ kind }: Failure): boolean =>
  kind === 'network' || kind === 'timeout'

export const isTransient = (failure: Failure): boolean =>
  gotNoResponse(failure) || [408, 429, 500, 502, 503, 504].includes(failure.status ?? 0)

export async function fetchJson(api: Api, call: Call, signal: AbortSignal): Promise<unknown> {
  const { method, path, query = {}, body, key } = call
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value != null))
  const response = await api.fetch(`${api.baseUrl}${path}${search.size ? `?${search}` : ''}`, {
    method,
    headers: {
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...(key && { 'idempotency-key': key }),
    },
    body: JSON.stringify(body),
    signal,
  })
  const text = await response.text()
  let data: unknown = text
  try {
    data = JSON.parse(text || 'null')
  } catch {
    if (response.ok) throw new ApiError({ kind: 'parse' })
  }
  // @scenario server-error
  if (!response.ok) throw new ApiError({ kind: 'http', status: response.status, body: data })
  return data
}
