/* Requests and events in words. */
import { quote } from '../../messages/redact'
import type { FlowEvent, SentRequest } from '../runtime/run'

export type NameOf = (request: SentRequest) => string

const MAX_BODY_LENGTH = 200

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' })
const SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' }

const FAULTS: Record<string, (request: string) => string> = {
  500: (request) => `${request} is answered with a 500`,
  broken: (request) => `${request} never reaches the server`,
  lost: (request) => `${request} is handled by the server, but its response is lost`,
  timeout: (request) =>
    `${request} is handled by the server, but its response comes after the app's timeout`,
}

export const describeFault = (fault: string, request: string): string => FAULTS[fault]!(request)

/** Such as `GET /search (sent 2nd)`. */
export const withPlace = ({ name, number }: Pick<SentRequest, 'name' | 'number'>): string =>
  `${name} (sent ${number}${SUFFIXES[ORDINALS.select(number)] ?? 'th'})`

/** Requests that have the same name are told apart by their place in the order of sending. */
export function namesAmong(requests: readonly SentRequest[]): NameOf {
  const names = requests.map(({ name }) => name)
  return (request) =>
    names.indexOf(request.name) === names.lastIndexOf(request.name)
      ? request.name
      : withPlace(request)
}

/** One line for each request that has the name of another, but not its body. */
export function describeLookalikes(requests: readonly Omit<SentRequest, 'isCall'>[]): string[] {
  const bodyOf = ({ body }: { body: unknown }): string =>
    body === undefined ? 'none' : quote(body)
  return requests.flatMap((request) => {
    const namesakes = requests.filter(({ name }) => name === request.name)
    const bodies = namesakes.length > 1 ? namesakes.map(bodyOf) : []
    if (new Set(bodies).size < 2) return []
    return `${withPlace(request)}: ${excerpt(bodyOf(request), bodies)}`
  })
}

/** A long body is cut around the first place where the bodies differ. */
function excerpt(body: string, all: readonly string[]): string {
  if (body.length <= MAX_BODY_LENGTH) return body
  let shared = 0
  while (all.every((other) => other[shared] === body[shared])) shared++
  const start = Math.max(0, shared - MAX_BODY_LENGTH / 4)
  const end = start + MAX_BODY_LENGTH
  return `${start ? '…' : ''}${body.slice(start, end)}${end < body.length ? '…' : ''}`
}

/** A clause such as `the user does "sign out"`. */
export function describeEvent(event: FlowEvent, nameOf: NameOf): string {
  switch (event.kind) {
    case 'start':
      return 'the flow starts'
    case 'step':
      return `the user ${event.pause ? `waits ${event.pause} ms and ` : ''}does "${event.name}"`
    case 'timer':
      return `${event.name}${event.timeoutOf ? ` of ${nameOf(event.timeoutOf)}` : ''} fires`
    case 'handle':
      return `the server handles ${nameOf(event.request)}`
    case 'response':
      return `the response to ${nameOf(event.request)} arrives`
  }
}

/** Such as `gets 200`. */
export function describeResponse(event: Extract<FlowEvent, { kind: 'response' }>): string {
  const { request, status, fault, isRejected } = event
  const late = fault === 'timeout' ? ', late' : ''
  if (fault === 'lost') return 'loses its response'
  if (fault === '500') return 'gets an injected 500'
  if (request.isCall && fault !== 'broken') return `${isRejected ? 'rejects' : 'resolves'}${late}`
  return status === undefined ? 'loses its connection' : `gets ${status}${late}`
}
