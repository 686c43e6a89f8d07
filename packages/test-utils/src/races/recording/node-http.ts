/* Requests of Node's `http` and `https`. A response's body waits in its stream until it is read. */
import type { ClientRequest, RequestOptions } from 'node:http'
import { describeHttp } from './describe'
import { HeldEvents } from './held-events'
import type { RequestDescription, RequestLog } from './requests'

const ENDING_EVENTS: (string | symbol)[] = ['response', 'error']

/** The arguments are a URL, options or both, and then a callback. */
function describeArguments([first, second]: unknown[]): RequestDescription {
  const hasUrl = typeof first === 'string' || 'searchParams' in Object(first)
  const { method, path } = Object(hasUrl ? second : first) as RequestOptions
  return { ...describeHttp(method, path ?? (hasUrl ? first : '/')), isStreamed: true }
}

export function throughNodeHttp(
  track: RequestLog['track'],
  args: unknown[],
  callMock: () => ClientRequest,
): ClientRequest {
  const request = track(describeArguments(args))
  if (!request) return callMock()

  const client = request.send(callMock)
  const events = new HeldEvents(request)
  const emit = client.emit.bind(client)
  const destroy = client.destroy.bind(client)

  client.emit = (name: string | symbol, ...values: unknown[]): boolean => {
    if (!events.isHeld && !ENDING_EVENTS.includes(name)) return emit(name, ...values)
    // Node discards the body of a response that nobody listens for.
    const hasListeners = client.listenerCount(name) > 0
    events.deliver(() => emit(name, ...values))
    return hasListeners
  }
  client.destroy = (error) => {
    if (events.abort()) emit('error', error ?? new Error('socket hang up'))
    return destroy(error)
  }
  return client
}
