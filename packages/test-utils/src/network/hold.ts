import { isDeepStrictEqual } from 'node:util'
import { redactText } from '../redact'
import { comeToRest } from '../waiting'
import type { Work } from '../work'
import { toAnswer, type Answer } from './answer'
import type { Exchange } from './exchange'
import type { Network } from './network'
import { parseParams, type RecordedRequest } from './recorded-request'

/** One reply that waits for the test. */
export interface HeldReply {
  /** Resolves with the request, once the app has sent it. */
  arrived: Promise<RecordedRequest>
  /** Lets the reply land. Await it to let the app take it in before you go on. */
  reply(status: number, body?: unknown, headers?: Record<string, string>): Promise<void>
  /** Breaks the connection. */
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
  let release: ((answer: Answer) => void) | undefined
  const arrived = new Promise<RecordedRequest>((resolve) => {
    network.catchers.add(function catchOne(exchange: Exchange) {
      if (!matches(exchange.request)) return
      network.catchers.delete(catchOne)
      hold.isUsed = true
      release = exchange.hold()
      if (answer) release(answer)
      resolve(exchange.arrived)
    })
  })

  function land(given: Answer): Promise<void> {
    if (answer)
      throw new Error(`${hold.name} has been answered already. Hold it again for the next request.`)
    answer = given
    release?.(given)
    return comeToRest(work).then(() => {})
  }

  const hold: Hold = {
    name: `hold(${method.toUpperCase()} ${redactText(target)})`,
    isUsed: false,
    reply: {
      arrived,
      reply: (status, body, headers) => land(toAnswer({ status, body, headers })),
      fail: () => land('broken'),
    },
  }
  return hold
}
