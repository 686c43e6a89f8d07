/* What answers a request: the function behind `asRequest`, `respond`, or the suite's own mocks. */
import { sleep, turn } from '../../clock/real'
import { byDueTime, createTimers, type Timers } from '../../clock/timers'
import type { VirtualTime } from '../../clock/virtual-time'
import { within, type AsyncContext } from '../../context/async-context'
import { paragraphs } from '../../messages/format'
import { isResponse, readResponse, toAnswer, type Answer } from '../../network/answer'
import { toFetchRequest, type Exchange } from '../../network/exchange'
import { askGlobalFetch, askMswServer, askNock } from '../../network/existing-mocks'
import { explainMiss } from '../../network/nearest-mock'
import type { Network } from '../../network/network'
import { askAsPage, isRelative } from '../../network/page-origin'
import type { Flow } from '../options'
import { labelled } from './stray-errors'

declare module '../../context/async-context' {
  interface AsyncContext {
    /** Set for the code that answers a request. */
    answering?: Answering
  }
}

interface Answering {
  isDone: boolean
  /** Once that code sends a request of its own, one of its timers may be that request's timeout. */
  hasSentRequest: boolean
}

/** A timer this long is more often a timeout than a mock's delay, so real work gets a head start. */
const LIKELY_TIMEOUT = 5000
const HEAD_START = 50
/** msw's `delay('infinite')` sets this. */
const NEVER = 2 ** 31 - 1

export class Server {
  readonly #respond: Flow<unknown>['respond']
  readonly #network: Network
  readonly #virtualTime: VirtualTime
  /** What the mocks last answered, by method and URL. */
  readonly #mocked = new Map<string, Answer>()

  constructor({ respond }: Flow<unknown>, network: Network, virtualTime: VirtualTime) {
    this.#respond = respond
    this.#network = network
    this.#virtualTime = virtualTime
  }

  /** Calls the function behind `asRequest`, and resolves with whether that rejected. */
  call(invoke: () => Promise<unknown>): Promise<boolean> {
    const isRejected = (): Promise<boolean> =>
      invoke().then(
        () => false,
        () => true,
      )
    // The HTTP requests that it sends belong to the harness, which answers them at once.
    return this.#serve({ route: this.#network.route }, isRejected)
  }

  /** A mock that matches a request of `setup` comes before `respond`. Otherwise it comes after. */
  answer(exchange: Exchange, isFromSetup: boolean): Promise<Answer> {
    return this.#serve({}, async () => {
      const answer =
        (isFromSetup ? await this.#askHarnessMocks(exchange) : undefined) ??
        (await this.#askRespond(exchange)) ??
        (await this.#askMocks(exchange))
      if (!answer) throw new Error(this.#explainNoAnswer(exchange))
      return answer
    })
  }

  async #serve<Result>(context: AsyncContext, code: () => Promise<Result>): Promise<Result> {
    const answering: Answering = { isDone: false, hasSentRequest: false }
    const timers = createTimers()
    timers.listeners.add(({ delay }) => void skipDelay(delay, timers, answering))
    const onUnroutedRequest = (): void => void (answering.hasSentRequest = true)
    const virtualTime = this.#virtualTime
    try {
      return await within({ ...context, virtualTime, timers, answering, onUnroutedRequest }, code)
    } finally {
      answering.isDone = true
    }
  }

  async #askRespond(exchange: Exchange): Promise<Answer | undefined> {
    const respond = this.#respond
    if (!respond) return undefined
    let fetchRequest: Request | undefined
    const ask = (url?: string): unknown => {
      fetchRequest = undefined
      return respond(exchange.request, {
        get fetchRequest() {
          return (fetchRequest ??= toFetchRequest(exchange, url))
        },
      })
    }

    let response: unknown
    try {
      response = await ask()
      // msw's handlers with relative paths match only the URL that a page would have requested.
      if (!response && fetchRequest && isRelative(this.#network, exchange)) {
        response = await askAsPage(this.#network, exchange, ask)
      }
    } catch (error) {
      throw labelled(`respond threw for ${exchange.name}`, error)
    }
    return response ? readResponded(response, exchange) : undefined
  }

  async #askHarnessMocks(exchange: Exchange): Promise<Answer | undefined> {
    if (!this.#network.hasMockFor(exchange)) return undefined
    const answer = await askNock(this.#network, exchange)
    if (answer) this.#mocked.set(addressOf(exchange), answer)
    return answer
  }

  async #askMocks(exchange: Exchange): Promise<Answer | undefined> {
    return (
      (await this.#askHarnessMocks(exchange)) ??
      (await askMswServer(this.#network, exchange)) ??
      // Mocks are written for one order. Another may repeat a request, as a retry does.
      this.#mocked.get(addressOf(exchange)) ??
      (await askGlobalFetch(this.#network, exchange))
    )
  }

  #explainNoAnswer({ name, request }: Exchange): string {
    const problem = this.#respond
      ? `respond gave no response for ${name}, and no mock matches it. Return { status, body }.`
      : `Nothing answers ${name}. Mock it, or answer it in the option "respond".`
    return paragraphs(problem, explainMiss(request, this.#network.mocks(), this.#network.baseUrl))
  }
}

const addressOf = ({ request }: Exchange): string => `${request.method} ${request.url}`

async function readResponded(response: object, { name }: Exchange): Promise<Answer> {
  if (isResponse(response)) return readResponse(response)
  const fields = Object.keys(response)
  const isData = fields.length > 0 && !fields.some((field) => /^(status|body|headers)$/.test(field))
  if (isData) throw new Error(`respond gave bare data for ${name}. Return { body: data }.`)
  return toAnswer(response)
}

/** The scheduler decides when a response arrives, so a mock's own delay is not waited for. */
async function skipDelay(delay: number, timers: Timers, answering: Answering): Promise<void> {
  await (delay < LIKELY_TIMEOUT ? turn() : sleep(HEAD_START))
  if (answering.isDone || answering.hasSentRequest) return
  const [next] = [...timers.pending]
    .filter((timer) => !timer.repeats && timer.delay <= delay && timer.delay < NEVER)
    .sort(byDueTime)
  next?.cancel()
  next?.run()
}
