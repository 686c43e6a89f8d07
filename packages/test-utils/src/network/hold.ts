import { PassThrough } from 'node:stream'
import { isDeepStrictEqual } from 'node:util'
import { redactText } from '../messages/redact'
import { waitUntilIdle } from '../clock/waiting'
import type { Work } from '../context/work'
import { brokenConnection, toAnswer, toBytes, type Answer } from './answer'
import type { Exchange } from './exchange'
import type { Network } from './network'
import { parseParams, type RecordedRequest } from './recorded-request'

/** A response that waits for the test. Await each method to let the app process it. */
export interface HeldReply {
  /** Resolves with the request, once the app has sent it. */
  arrived: Promise<RecordedRequest>
  /** Sends the whole response. */
  reply(status: number, body?: unknown, headers?: Record<string, string>): Promise<void>
  /** Sends the status and headers of a response whose body follows piece by piece. */
  open(status: number, headers?: Record<string, string>): Promise<void>
  /** Sends one piece of the body. Without `open` before it, the status is 200. */
  write(piece: string | Uint8Array): Promise<void>
  /** Ends a body that was sent piece by piece. */
  end(): Promise<void>
  /** Breaks the connection, before the response or in the middle of its body. */
  fail(): Promise<void>
}

export interface Hold {
  name: string
  isUsed: boolean
  reply: HeldReply
}

/** Holds the next request to `target`. Without a query, the target takes any. */
export function createHold(network: Network, work: Work, method: string, target: string): Hold {
  if (typeof method !== 'string' || !/^(\/|https?:)/.test(target)) {
    throw new TypeError("hold takes a method and a path, such as hold('GET', '/expenses').")
  }
  const [address, query] = target.split(/\?(.*)/)
  const matches = (request: RecordedRequest): boolean =>
    request.method === method.toUpperCase() &&
    [request.path, request.url.split('?')[0]].includes(address) &&
    (query === undefined || isDeepStrictEqual(request.params, parseParams(query)))

  let answer: Answer | undefined
  let stream: PassThrough | undefined
  let release: ((answer: Answer) => void) | undefined
  let onArrived: (request: Promise<RecordedRequest>) => void
  const arrived = new Promise<RecordedRequest>((resolve) => (onArrived = resolve))

  function catchOne(exchange: Exchange): void {
    if (!matches(exchange.request)) return
    network.catchers.delete(catchOne)
    hold.isUsed = true
    release = exchange.hold()
    if (answer) release(answer)
    onArrived(exchange.arrived)
  }

  const waitForApp = (): Promise<void> => waitUntilIdle(work).then(() => {})

  function give(given: Answer): void {
    if (answer)
      throw new Error(`${hold.name} has been answered already. Hold it again for the next request.`)
    answer = given
    release?.(given)
  }

  function open(status = 200, headers?: Record<string, string>): PassThrough {
    // The app may have stopped reading by the time that the connection breaks.
    const body = new PassThrough().on('error', () => {})
    give({ ...toAnswer({ status, headers }), body })
    return (stream = body)
  }

  function close(how: (body: PassThrough) => void): Promise<void> {
    how(stream ?? open())
    stream = undefined
    return waitForApp()
  }

  function respond(given: Answer): Promise<void> {
    give(given)
    return waitForApp()
  }

  const hold: Hold = {
    name: `hold(${method.toUpperCase()} ${redactText(target)})`,
    isUsed: false,
    reply: {
      arrived,
      reply: (status, body, headers) => respond(toAnswer({ status, body, headers })),
      open(status, headers) {
        open(status, headers)
        return waitForApp()
      },
      write(piece) {
        const bytes = toBytes(piece)
        if (!bytes) throw new TypeError('write takes text or bytes.')
        const body = stream ?? open()
        body.write(bytes)
        return waitForApp()
      },
      end: () => close((body) => body.end()),
      fail: () => (stream ? close((body) => body.destroy(brokenConnection())) : respond('broken')),
    },
  }
  network.catchers.add(catchOne)
  // A root saga sends its first request before the test has a harness to call `hold` on.
  network.offerRecent(catchOne)
  return hold
}
