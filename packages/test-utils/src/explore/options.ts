import {
  checkOptions,
  isCount,
  ofType,
  type OptionRule,
  type OptionRules,
} from '../adapters/courier'
import type { Reply } from '../network/answer'
import type { RecordedRequest } from '../network/recorded-request'

/**
 * What can go wrong with a request. `500` and `broken` take the place of `respond`. `lost` is
 * handled by it, and then the connection breaks. `timeout` is handled by it, and then takes longer
 * than the app's own timeout.
 */
export type Fault = '500' | 'broken' | 'lost' | 'timeout'

export const FAULTS: readonly Fault[] = ['500', 'broken', 'lost', 'timeout']

/** One response of a run. */
export interface Landing {
  request: RecordedRequest
  /** Its status, or `undefined` if the app never got one. A call that resolves has 200. */
  status: number | undefined
  fault?: Fault
}

/** What `exploreOrders` needs to know of a harness. */
export interface Explorable {
  dispose(): Promise<void>
}

type StateOf<AnyHarness> = AnyHarness extends { getState(): infer State } ? State : unknown

type Responded = Reply | Response | undefined

/** What the user does. With `when`, it is not done until that returns a truthy value. */
type Step<AnyHarness> =
  | ((harness: AnyHarness) => unknown)
  | { when(harness: AnyHarness): unknown; do(harness: AnyHarness): unknown }

/** The flow to explore. */
export interface Flow<AnyHarness> {
  /** Makes a new harness for each run. Reset any state of `respond` here. */
  setup(): AnyHarness | Promise<AnyHarness>
  /**
   * Acts as the server. It is called in the order of sending, however late the response arrives.
   * Without it, or where it returns `undefined`, the harness's mocks or a running msw server answer.
   * `fetchRequest` is the same request for msw's handlers or another fetch-style server.
   */
  respond?(
    request: RecordedRequest,
    context: { readonly fetchRequest: Request },
  ): Responded | Promise<Responded>
  /** Starts the flow, right after `setup`. It may await its requests. */
  run?(harness: AnyHarness): unknown
  /**
   * What the user does, by name: in this order, each at any moment. The next step waits for one
   * that sleeps, types or awaits `settle()`, and not for one that awaits a response.
   */
  steps?: Record<string, Step<AnyHarness>>
  /**
   * Throws, or returns `false`, if a state that the user could have seen is wrong. It is called
   * after every action.
   */
  invariant?(state: StateOf<AnyHarness>): unknown
  /**
   * Throws if the settled store is wrong. `landings` are the responses, in their order of arrival.
   * With neither this nor `invariant`, every order without faults must end in the same state.
   */
  check?(harness: AnyHarness, landings: Landing[]): unknown
  /**
   * The part of the state that is compared when there is neither `check` nor `invariant`.
   * @default the whole state
   */
  select?(state: StateOf<AnyHarness>): unknown
  /**
   * Picks the requests that are reordered and given faults. The others are answered at once.
   * @default every request
   */
  only?(request: RecordedRequest): unknown
  /** Ends each run, before its harness is disposed of. Unmount components here. */
  teardown?(harness: AnyHarness): unknown
  /**
   * Milliseconds that a response may take. Timers that are due by then race with it, and run before
   * `check`. With 0, timers fire only while no response is pending and the store has work.
   * @default 1000
   */
  latency?: number
  /**
   * Lets the server handle requests in another order than they were sent.
   * @default false
   */
  overtake?: boolean
  /**
   * The faults to try on each request. `true` is `['500', 'broken']`.
   * @default false
   */
  faults?: boolean | 'all' | readonly Fault[]
  /**
   * The most faults in one run.
   * @default Infinity
   */
  maxFaults?: number
  /**
   * Milliseconds of real time for each run to settle.
   * @default 3000
   */
  timeout?: number
}

/** The options of `exploreOrders`. */
export interface ExploreOptions<AnyHarness> extends Flow<AnyHarness> {
  /**
   * With more orders than this, a sample of this size is run.
   * @default 500
   */
  maxRuns?: number
  /**
   * Picks the sample.
   * @default 1
   */
  seed?: number
  /** Runs one order alone: the `replay` value of a failure. */
  replay?: string
  /**
   * Rejects if the search has gaps. Without it, they are printed as a warning.
   * @default false
   */
  requireExhaustive?: boolean
}

/** A flow with the settings that the exploration adds. */
export interface ExploredFlow extends Flow<unknown> {
  /** Each step may also come after a pause, for an app that reads the date instead of setting timers. */
  pauses?: boolean
}

export const DEFAULT_LATENCY = 1000

export function faultsOf({ faults }: Pick<Flow<unknown>, 'faults'>): Fault[] {
  if (!faults) return []
  const wanted = faults === 'all' ? FAULTS : faults === true ? ['500', 'broken'] : faults
  return FAULTS.filter((fault) => wanted.includes(fault))
}

/**
 * `2` is the response to the second request, `h2` has the server handle it, and `2:500` is a fault
 * on it. `t1` is the first timer, `s1` the first step, and `s1:late` that step after a pause.
 * Requests of `setup` count apart, as `b1`, and so do timers from before the harness, as `bt1`.
 */
const REPLAY = /^((h?b?\d+(:(500|broken|lost|timeout))?|s\d+(:late)?|b?t\d+)( |$))*$/

const FUNCTION = ofType('function')
const BOOLEAN: OptionRule = [(value) => typeof value === 'boolean', 'true or false']

function isStep(step: unknown): boolean {
  if (typeof step === 'function') return true
  const { when, do: action, ...others } = Object(step) as Record<string, unknown>
  return typeof when === 'function' && typeof action === 'function' && !Object.keys(others).length
}

const RULES: OptionRules = {
  setup: FUNCTION,
  respond: FUNCTION,
  run: [FUNCTION[0], 'a function, unless there are steps'],
  steps: [
    (value) => typeof value === 'object' && value && Object.values(value).every(isStep),
    "functions by name, such as { 'sign out': (h) => h.dispatch(signOut()) }, or objects { when, do }",
  ],
  invariant: FUNCTION,
  check: FUNCTION,
  select: FUNCTION,
  only: FUNCTION,
  teardown: FUNCTION,
  latency: [(value) => isCount(value) && value !== Infinity, 'milliseconds, 0 or more'],
  overtake: BOOLEAN,
  faults: [
    (value) =>
      Array.isArray(value)
        ? value.every((fault: Fault) => FAULTS.includes(fault))
        : typeof value === 'boolean' || value === 'all',
    "true or false, 'all', or a list of '500', 'broken', 'lost' and 'timeout'",
  ],
  maxFaults: [isCount, '0 or more'],
  timeout: [(value) => (value as number) > 0, 'milliseconds above 0'],
  maxRuns: [(value) => isCount(value) && value >= 1, 'at least 1'],
  seed: [Number.isInteger, 'a whole number'],
  requireExhaustive: BOOLEAN,
  replay: [
    (value) => typeof value === 'string' && REPLAY.test(value),
    "the value that a failure printed, such as '2 1'",
  ],
}

export function checkExploreOptions(given: object | undefined): void {
  const options = { ...given } as Partial<ExploreOptions<unknown>>
  const { setup, run, steps, select, check, invariant } = options
  // The shared checker lets any option be left out, so a missing one is given a value that fails.
  const required = { setup: setup ?? null, run: steps ? run : (run ?? null) }
  checkOptions('exploreOrders', { ...options, ...required }, RULES)

  if (select && (check ?? invariant)) {
    throw new TypeError(
      'exploreOrders: option "select" has no effect with "check" or "invariant", which replace the comparison of states. Remove one or the other.',
    )
  }
  // JavaScript lists such names first, whatever order they were written in.
  const names = Array.isArray(steps) ? [] : Object.keys(steps ?? {})
  const numeral = names.find((name) => /^(0|[1-9]\d*)$/.test(name))
  if (numeral && names.length > 1) {
    throw new TypeError(
      `exploreOrders: option "steps" cannot keep "${numeral}" in its place; give that step a name with a letter.`,
    )
  }
}
