/* What a lane records, and which of the user's requests each entry belongs to. */
import type { UnknownAction } from 'redux'

/** One HTTP request. Times are milliseconds from the scenario's start. */
export interface Span {
  /** The user's request that this is an attempt of, such as `search “rent”`. */
  subject: string
  /** Its method and path. */
  label: string
  start: number
  end?: number
  /** A status, `aborted`, `dropped` or `no response`. */
  outcome: string
}

/** An action that reached the reducer, or a step of the user. */
export interface TimedEvent {
  /** It is missing if the event belongs to no single request, as signing out does. */
  subject?: string
  type: string
  at: number
  isAbort?: boolean
}

function describeRequest(search?: string | null, name?: string): string {
  if (name) return `save “${name}”`
  return search ? `search “${search}”` : 'reload the list'
}

export function subjectOfRequest(url: string, { body }: RequestInit): string {
  const search = new URLSearchParams(url.split('?')[1]).get('search')
  return describeRequest(
    search,
    body ? (JSON.parse(body as string) as { name: string }).name : undefined,
  )
}

interface Arg {
  search?: string
  fields?: { name: string }
  /** RTK Query wraps the argument. */
  originalArgs?: Arg
}

interface AnyAction extends UnknownAction {
  payload?: Arg & { kind?: string }
  meta?: { arg?: Arg; aborted?: boolean }
}

export function toEvent({ type, payload, meta }: AnyAction, at: number): TimedEvent {
  // The action that triggers a saga has the argument as its payload.
  const arg = type.endsWith('_EXPENSE') ? payload : (meta?.arg?.originalArgs ?? meta?.arg)
  return {
    subject: arg && describeRequest(arg.search, arg.fields?.name),
    type,
    at,
    isAbort: payload?.kind === 'aborted' || meta?.aborted,
  }
}
