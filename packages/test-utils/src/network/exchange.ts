import type { PassThrough } from 'node:stream'
import { runFakeTicksWhile } from '../clock/fake'
import type { Work } from '../context/work'
import type { Answer } from './answer'
import { parseBody, type RecordedRequest } from './recorded-request'

/** Ties what nock sees to its exchange. `requests` never shows it. */
export const TAG_HEADER = 'x-courier-exchange'

/** One request of the app, from the call that made it to the end of its response. */
export interface Exchange {
  readonly tag: string
  readonly request: RecordedRequest
  readonly name: string
  /** Resolves once `request` has its headers and body. */
  readonly arrived: Promise<RecordedRequest>
  /** Its body as it was sent, once it has arrived. */
  bytes?: Uint8Array<ArrayBuffer>
  /** Set when the test answers it, in place of a mock. */
  answer?: Promise<Answer>
  /** `held`: it has arrived, and waits for the test to answer, or to write more of the answer. */
  stage: 'moving' | 'held' | 'done' | 'aborted'
  /** Resolves once a transport that goes through nock has given the app the response's head. */
  awaitsHead?: Promise<unknown>
  /** Only for a call through `asRequest`. It calls the wrapped function, once. */
  invoke?(): Promise<unknown>
  /** Takes it away from the mocks, and returns the function that answers it. */
  hold(): (answer: Answer) => void
  /** Aborts it in the way of the transport that carries it. */
  cancel(reason: Error): void
  record(headers: Headers, body: Promise<ArrayBuffer> | Buffer<ArrayBuffer>): Promise<void>
  /** Announces that `request` is complete. `record` does so itself. */
  arrive(): void
  end(stage: 'done' | 'aborted'): void
}

export function createExchange(
  tag: string,
  request: RecordedRequest,
  name: string,
  work: Work,
): Exchange {
  let arrive: (request: RecordedRequest) => void
  let awaitsAnswer = false
  let isStreaming = false
  const isOver = (): boolean => exchange.stage === 'done' || exchange.stage === 'aborted'
  const finish = work.start({ isMoving: () => exchange.stage === 'moving', describe })

  function describe(): string {
    if (exchange.invoke) return `${name}, whose promise has not settled`
    if (exchange.stage !== 'held') return `${name}, whose response has not ended`
    if (isStreaming) return `${name}, whose response is still open: call end() or fail()`
    return `${name}, held: call reply() or fail()`
  }

  function move(): void {
    if (isOver()) return
    exchange.stage = 'moving'
    void runFakeTicksWhile(() => exchange.stage === 'moving')
  }

  /** An open stream is idle once the app has its head, and moves again when it closes. */
  function idleWhileOpen(body: PassThrough): void {
    const becomeIdle = (): void => {
      isStreaming = !body.writableEnded && !body.destroyed
      if (isStreaming && !isOver()) exchange.stage = 'held'
    }
    void exchange.arrived.then(() => (exchange.awaitsHead ?? Promise.resolve()).then(becomeIdle))
    body.once('finish', move).once('error', move)
  }

  const exchange: Exchange = {
    tag,
    request,
    name,
    stage: 'moving',
    arrived: new Promise((resolve) => (arrive = resolve)),
    cancel() {},
    arrive: () => arrive(request),

    hold() {
      let resolve: (answer: Answer) => void
      exchange.answer = new Promise((onResolve) => (resolve = onResolve))
      awaitsAnswer = true
      return (answer) => {
        awaitsAnswer = false
        move()
        if (answer !== 'broken' && !Buffer.isBuffer(answer.body)) idleWhileOpen(answer.body)
        resolve(answer)
      }
    },

    async record(headers, body) {
      const { [TAG_HEADER]: _, ...own } = Object.fromEntries(headers)
      request.headers = own
      const bytes = await Promise.resolve(body).catch(() => new ArrayBuffer(0))
      if (bytes.byteLength) exchange.bytes = new Uint8Array(bytes)
      request.body = parseBody(exchange.bytes, own['content-type'])
      if (awaitsAnswer && !isOver()) exchange.stage = 'held'
      arrive(request)
    },

    end(stage) {
      if (isOver()) return
      exchange.stage = stage
      finish()
    },
  }
  move()
  return exchange
}

/** Opens an exchange in the harness that owns this request. One without an owner passes untouched. */
export type OpenExchange = (
  method: string,
  url: string,
  answersItself?: boolean,
) => Exchange | undefined

/** An exchange that has arrived, as the request that a fetch-style server takes. */
export const toFetchRequest = ({ request, bytes }: Exchange, url = request.url): Request =>
  new Request(url, { method: request.method, headers: request.headers, body: bytes })
