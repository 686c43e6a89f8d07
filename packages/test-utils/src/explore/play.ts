/*
 * One run of a flow. Every request is held. Whenever the app has come to rest, the new requests
 * get their answers, as from a server that takes them in order, and one waiting reply lands.
 * The clock advances only when no reply waits.
 */
import { sessionOf } from '../harness'
import { toAnswer, type Answer, type Reply } from '../network/answer'
import type { Exchange } from '../network/exchange'
import type { RecordedRequest } from '../network/recorded-request'
import { paragraphs } from '../report'
import { sleep } from '../time'
import { DEFAULT_TIMEOUT, waitUntil } from '../waiting'
import type { Choose } from './choices'

/** One reply of a run. */
export interface Landing {
  request: RecordedRequest
  /** Its status, or `undefined` for a broken connection. */
  status: number | undefined
  /** Set when `faults` took the place of `respond`. */
  fault?: '500' | 'broken'
}

/** The flow to explore. */
export interface Flow<AnyHarness> {
  /** Makes a new harness for each run. Reset any state of `respond` here. */
  setup(): AnyHarness | Promise<AnyHarness>
  /** Plays the server. It is called in the order of sending, however late the reply lands. */
  respond(request: RecordedRequest): Reply | undefined | Promise<Reply | undefined>
  /** Sets the flow going. It may await its requests. */
  run(harness: AnyHarness): unknown
  /** Throws if the settled store is wrong. `landings` are the replies, in the order they landed. */
  check(harness: AnyHarness, landings: Landing[]): unknown
  /**
   * Also tries each reply as a 500 and as a broken connection. `respond` is then not called for it.
   * @default false
   */
  faults?: boolean
  /**
   * Milliseconds of real time for each run to settle.
   * @default 3000
   */
  timeout?: number
}

interface Waiting extends Landing {
  exchange: Exchange
  /** Which request of the run it was, counting from 1. */
  number: number
  land(): void
}

export interface Run {
  landed: Waiting[]
  /** The faults and landings that were chosen, such as `1:500` and `2`. */
  choices: string[]
  failure?: { error: unknown }
}

/** An async `run` that has been still for this long is taken to wait for a reply. */
const PATIENCE = 10

export async function play<AnyHarness extends { dispose(): Promise<void> }>(
  { setup, respond, run, check, faults, timeout = DEFAULT_TIMEOUT }: Flow<AnyHarness>,
  choose: Choose,
): Promise<Run> {
  const fresh: [Exchange, (answer: Answer) => void][] = []
  const result: Run = { landed: [], choices: [] }
  let waiting: Waiting[] = []
  let count = 0
  let isRunning = true

  const harness = await setup()
  const session = sessionOf(harness, 'exploreOrders: setup')
  const { work, nudge: fireTimer } = session
  // A `settle()` inside `run` must not run the clock on while replies wait.
  session.nudge = () => false
  session.network.catchers.add((exchange) => fresh.push([exchange, exchange.hold()]))

  async function answerFresh(): Promise<void> {
    for (const [exchange, release] of fresh.splice(0)) {
      const { request, name } = exchange
      const number = ++count
      if (exchange.stage !== 'held') continue
      const choice = faults ? choose(['', `${number}:500`, `${number}:broken`]) : ''
      if (choice) result.choices.push(choice)
      const fault = choice.split(':')[1] as Landing['fault']
      const reply = fault
        ? { status: 500, body: { message: 'Injected fault' } }
        : await respond(request)
      if (!reply) throw new Error(`respond gave no reply for ${name}. Return { status, body }.`)
      const answer = fault === 'broken' ? fault : toAnswer(reply)
      const status = answer === 'broken' ? undefined : answer.status
      waiting.push({ request, status, fault, exchange, number, land: () => release(answer) })
    }
  }

  async function nudge(): Promise<boolean> {
    if (isRunning) {
      const before = work.activity
      await sleep(PATIENCE)
      if (work.activity !== before) return true
    }
    await answerFresh()
    waiting = waiting.filter(({ exchange }) => exchange.stage === 'held')
    if (!waiting.length) return fireTimer()
    const choice = choose(waiting.map(({ number }) => `${number}`))
    const next = waiting.find(({ number }) => `${number}` === choice)!
    result.choices.push(choice)
    result.landed.push(next)
    next.land()
    return true
  }

  const fail = (error: unknown): void => void (result.failure ??= { error })
  try {
    void (async () => run(harness))()
      .catch(fail)
      .then(() => (isRunning = false))
    const isDone = (isStill: boolean): boolean =>
      Boolean(result.failure) || (isStill && !isRunning && !work.jobs.size)
    if (!(await waitUntil(work, { timeout, isDone, nudge }))) {
      throw new Error(
        paragraphs(
          `The store did not settle within ${timeout} ms.`,
          session.explainWait() || 'The function given as run has not finished.',
        ),
      )
    }
    const landings = result.landed.map(({ request, status, fault }) => ({ request, status, fault }))
    if (!result.failure) await check(harness, landings)
  } catch (error) {
    fail(error)
  }
  await harness.dispose().catch(fail)
  return result
}
