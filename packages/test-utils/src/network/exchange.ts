import type { Work } from '../work'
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
  /** Set when the test answers it, in place of a mock. */
  answer?: Promise<Answer>
  /** `held`: it has arrived, and waits for the test to answer. */
  stage: 'moving' | 'held' | 'done' | 'aborted'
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
  const name = describeRequest(request, baseUrl)
  const isOver = (): boolean => exchange.stage === 'done' || exchange.stage === 'aborted'
  const finish = work.start({
    isMoving: () => exchange.stage === 'moving',
    describe: () =>
      exchange.stage === 'held'
        ? `${name}, held: call reply() or fail()`
        : `${name}, whose reply has not ended`,
  })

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
        if (!isOver()) exchange.stage = 'moving'
        resolve(answer)
      }
    },

    async record(headers, body) {
      const { [TAG_HEADER]: _, ...own } = Object.fromEntries(headers)
      request.headers = own
      const bytes = await Promise.resolve(body).catch(() => new ArrayBuffer(0))
      request.body = await parseBody(new Uint8Array(bytes), own['content-type'])
      if (awaitsAnswer && !isOver()) exchange.stage = 'held'
      arrive(request)
    },

    end(stage) {
      if (isOver()) return
      exchange.stage = stage
      finish()
    },
  }
  return exchange
}

/** Asks whose request this is. No exchange means nobody's, and it then passes untouched. */
export type OpenExchange = (
  method: string,
  url: string,
  answersItself?: boolean,
) => Exchange | undefined
