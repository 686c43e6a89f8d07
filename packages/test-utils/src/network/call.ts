/* A call through `asRequest`, as an exchange of a harness. */
import { brokenConnection, type Answer, type ReadyReply } from './answer'
import type { Call } from './as-request'
import type { Exchange } from './exchange'
import { parseBody, type RecordedRequest } from './recorded-request'

export const recordCall = ({ name, args }: Call): RecordedRequest => ({
  method: 'CALL',
  url: `call:${encodeURIComponent(name)}`,
  path: name,
  params: {},
  headers: {},
  body: args,
})

/** Returns the promise for the app. If the exchange is held, that waits for its answer. */
export function followCall(exchange: Exchange, callFunction: () => unknown): Promise<unknown> {
  let result: Promise<unknown> | undefined
  const invoke = (): Promise<unknown> =>
    (result ??= new Promise((resolve) => resolve(callFunction())))

  /** An answer that comes without the function having been called is an injected fault. */
  function receive(answer: Answer): Promise<unknown> {
    if (answer === 'broken') throw brokenConnection()
    if (!result) throw toHttpError(answer)
    return result
  }

  exchange.invoke = invoke
  exchange.arrive()
  // The function may be asleep on a fake timer, so the harness must feel free to move the clock.
  exchange.stage = 'held'
  return new Promise((resolve, reject) => {
    exchange.cancel = (reason) => {
      exchange.end('aborted')
      reject(reason)
    }
    const outcome = exchange.answer ? exchange.answer.then(receive) : invoke()
    void outcome.then(resolve, reject).then(() => exchange.end('done'))
  })
}

/** Has the status where most clients put it, so that the app's error handling can read it. */
function toHttpError({ status, headers, body }: ReadyReply): Error {
  const data = Buffer.isBuffer(body) ? parseBody(body) : undefined
  return Object.assign(new Error(`Request failed with status code ${status}`), {
    status,
    response: { status, headers, data },
  })
}
