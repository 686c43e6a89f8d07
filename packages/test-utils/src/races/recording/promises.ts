/* Requests whose response is a promise: `fetch`, and functions that `asRequest` has wrapped. */
import { intercept } from '../../context/patch'
import { isThenable } from '../../store/thunks'
import type { TrackedRequest } from './requests'

const isSignal = (value: unknown): value is AbortSignal =>
  typeof value === 'object' && value !== null && 'aborted' in value && 'addEventListener' in value

/** The last one wins, as the `init` of `fetch` does over its `Request`. */
const signalAmong = (args: readonly unknown[]): AbortSignal | undefined =>
  args.flatMap((arg) => [arg, (Object(arg) as { signal?: unknown }).signal]).findLast(isSignal)

/** Calls the mock, and settles as it does once the request's response may be delivered. */
export function throughPromise(
  request: TrackedRequest | undefined,
  args: readonly unknown[],
  callMock: () => unknown,
): unknown {
  if (!request) return callMock()
  let result: unknown
  try {
    result = request.send(callMock)
  } finally {
    // A stub that throws, or returns no promise, has no response to hold.
    if (!isThenable(result)) request.abort()
  }
  if (!isThenable(result)) return result

  const response = result
  const signal = signalAmong(args)
  return new Promise((resolve, reject) => {
    // A real request that is aborted before its response rejects, whether or not the mock would.
    const onAbort = (): void => void (request.abort() && reject(signal!.reason))
    if (signal?.aborted) onAbort()
    else signal?.addEventListener('abort', onAbort, { once: true })
    response.then(
      (value) => {
        watchBody(value, request)
        request.arrive(() => resolve(value))
      },
      (error: unknown) => request.arrive(() => reject(error)),
    )
  })
}

const BODY_READERS = ['json', 'text', 'blob', 'arrayBuffer', 'formData'] as const

function watchBody(response: unknown, request: TrackedRequest): void {
  if (typeof response !== 'object' || !response || !('bodyUsed' in response)) return
  for (const name of BODY_READERS) {
    const read: unknown = Reflect.get(response, name)
    if (typeof read !== 'function') continue
    const value = intercept(read as () => unknown, (args, proceed) => {
      const reading = proceed(...args)
      if (isThenable(reading)) request.noteReading(reading)
      return reading
    })
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true })
  }
}
