import type { PassThrough } from 'node:stream'
import { runFakeTicksWhile } from '../clock/fake'
import type { Work } from '../context/work'
import type { Answer } from './answer'
import { describeRequest, parseBody, type RecordedRequest } from './recorded-request'

/** Ties what nock sees to its exchange. `requests` never shows it. */
export const TAG_HEADER = 'x-courier-exchange'

/** One HTTP request of the app, from the call that made it to the end of its reply. */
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
  /** Resolves once a transport that goes through nock has given the app the reply's head. */
  awaitsHead?: Promise<unknown>
  /** Takes it away from the mocks, and returns the function that answers it. */
  hold(): (answer: Answer) => void
  /** Breaks it off, as the transport that carries it does. */
  cancel(reason: Error): void
  record(headers: Headers, body: Promise<ArrayBuffer> | Buffer<ArrayBuffer>): Promise<void>
  end(stage: 'done' | 'aborted'): void
}

export function createExchange(
  tag: string,
  request: RecordedRequest,
  baseUrl: string,
  work: Work,
): Exchange {
  let arrive: (request: RecordedRequest) => void
  let awaitsAnswer = false
  let isStreaming = false
  const name = describeRequest(request, baseUrl)
  const isOver = (): boolean => exchange.stage === 'done' || exchange.stage === 'aborted'
  const finish = work.start({
    isMoving: () => exchange.stage === 'moving',
    describe: () =>
      exchange.stage !== 'held'
        ? `${name}, whose reply has not ended`
        : isStreaming
          ? `${name}, whose reply is still open: call end() or fail()`
          : `${name}, held: call reply() or fail()`,
  })

  function move(): void {
    if (isOver()) return
    exchange.stage = 'moving'
    void runFakeTicksWhile(() => exchange.stage === 'moving')
  }

  /** An open stream is at rest once the app has its head, and moves again when it closes. */
  function restWhileOpen(body: PassThrough): void {
    const rest = (): void => {
      isStreaming = !body.writableEnded && !body.destroyed
      if (isStreaming && !isOver()) exchange.stage = 'held'
    }
    void exchange.arrived.then(() => (exchange.awaitsHead ?? Promise.resolve()).then(rest))
    body.once('finish', move).once('error', move)
  }

  const exchange: Exchange = {
    tag,
    request,
    name,
    stage: 'moving',
    arrived: new Promise((resolve) => (arrive = resolve)),
    cancel() {},

    hold() {
      let resolve: (answer: Answer) => void
      exchange.answer = new Promise((onResolve) => (resolve = onResolve))
      awaitsAnswer = true
      return (answer) => {
        awaitsAnswer = false
        move()
        if (answer !== 'broken' && !Buffer.isBuffer(answer.body)) restWhileOpen(answer.body)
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

/** Asks whose request this is. No exchange means nobody's, and it then passes untouched. */
export type OpenExchange = (
  method: string,
  url: string,
  answersItself?: boolean,
) => Exchange | undefined

/** An exchange that has arrived, as the request that a fetch-style server takes. */
export const toFetchRequest = ({ request: { url, method, headers }, bytes }: Exchange): Request =>
  new Request(url, { method, headers, body: bytes })
