import type { Reply } from '../network/answer'
import type { RecordedRequest } from '../network/recorded-request'
import { REPLAY } from './replay'

/**
 * What can go wrong with a request. `500` and `broken` take the place of `respond`. `lost` is
 * handled by it, and then the connection breaks. `timeout` is handled by it, and then outwaits the
 * app's own time limit.
 */
export type Fault = '500' | 'broken' | 'lost' | 'timeout'

export const FAULTS: readonly Fault[] = ['500', 'broken', 'lost', 'timeout']

/** One reply of a run. */
export interface Landing {
  request: RecordedRequest
  /** Its status, or `undefined` if the app never got one. */
  status: number | undefined
  fault?: Fault
}

/** What `exploreOrders` needs to know of a harness. */
export interface Explorable {
  dispose(): Promise<void>
}

type StateOf<AnyHarness> = AnyHarness extends { getState(): infer State } ? State : unknown

type Responded = Reply | Response | undefined

/** The flow to explore. */
export interface Flow<AnyHarness> {
  /** Makes a new harness for each run. Reset any state of `respond` here. */
  setup(): AnyHarness | Promise<AnyHarness>
  /**
   * Plays the server. It is called in the order of sending, however late the reply lands.
   * `fetchRequest` is the same request for msw's handlers or another fetch-style server.
   */
  respond(
    request: RecordedRequest,
    context: { readonly fetchRequest: Request },
  ): Responded | Promise<Responded>
  /** Sets the flow going, right after `setup`. It may await its requests. */
  run?(harness: AnyHarness): unknown
  /**
   * What the user does, by name: in this order, each at any moment. The next step waits for one
   * that sleeps, types or awaits `settle()`, and not for one that awaits a reply.
   */
  steps?: Record<string, (harness: AnyHarness) => unknown>
  /**
   * Throws, or returns `false`, if a state that the user could have seen is wrong. It is called
   * after every action.
   */
  invariant?(state: StateOf<AnyHarness>): unknown
  /**
   * Throws if the settled store is wrong. `landings` are the replies, in the order they landed.
   * With neither this nor `invariant`, every order without faults must end in the same state.
   */
  check?(harness: AnyHarness, landings: Landing[]): unknown
  /** Ends each run, before its harness is disposed of. Unmount components here. */
  teardown?(harness: AnyHarness): unknown
  /**
   * Milliseconds that a reply may take. Timers that are due by then race with it, and run before
   * `check`. With 0, timers fire only while no reply waits and the store has work.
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
   * Rejects if no order fails but the search has gaps.
   * @default false
   */
  requireExhaustive?: boolean
}

/** A flow as it is played. */
export interface Script extends Flow<unknown> {
  /** Each step may also come after a pause, for an app that goes by the date and not by timers. */
  pauses?: boolean
}

export const DEFAULT_LATENCY = 1000

export function faultsOf({ faults }: Pick<Flow<unknown>, 'faults'>): Fault[] {
  if (!faults) return []
  const wanted = faults === 'all' ? FAULTS : faults === true ? ['500', 'broken'] : faults
  return FAULTS.filter((fault) => wanted.includes(fault))
}

type Rule = [accepts: (value: unknown) => boolean, expected: string]

const isFunction = (value: unknown): boolean => typeof value === 'function'
const atLeast = (least: number) => (value: unknown) => typeof value === 'number' && value >= least
const FUNCTION: Rule = [isFunction, 'a function']

const RULES: Record<string, Rule> = {
  setup: FUNCTION,
  respond: FUNCTION,
  run: [isFunction, 'a function, unless there are steps'],
  steps: [
    (value) => typeof value === 'object' && !!value && Object.values(value).every(isFunction),
    "functions by name, such as { 'sign out': (h) => h.dispatch(signOut()) }",
  ],
  invariant: FUNCTION,
  check: FUNCTION,
  teardown: FUNCTION,
  latency: [(value) => atLeast(0)(value) && value !== Infinity, 'milliseconds, 0 or more'],
  overtake: [(value) => typeof value === 'boolean', 'true or false'],
  faults: [
    (value) =>
      Array.isArray(value)
        ? value.every((fault: Fault) => FAULTS.includes(fault))
        : typeof value === 'boolean' || value === 'all',
    "true or false, 'all', or a list of '500', 'broken', 'lost' and 'timeout'",
  ],
  maxFaults: [atLeast(0), '0 or more'],
  timeout: [(value) => (value as number) > 0, 'milliseconds above 0'],
  maxRuns: [atLeast(1), 'at least 1'],
  seed: [Number.isInteger, 'a whole number'],
  requireExhaustive: [(value) => typeof value === 'boolean', 'true or false'],
  replay: [
    (value) => typeof value === 'string' && REPLAY.test(value),
    "the value that a failure printed, such as '2 1'",
  ],
}

export function checkOptions(given: object | undefined): void {
  const options = { ...given } as Record<string, unknown>
  const required = ['setup', 'respond', ...(options.steps ? [] : ['run'])]
  const refuse = (name: string, fix: string): never => {
    throw new TypeError(`exploreOrders: option "${name}" ${fix}.`)
  }
  for (const name of Object.keys(options)) {
    if (!RULES[name]) refuse(name, `is unknown; use one of ${Object.keys(RULES).join(', ')}`)
  }
  for (const [name, [accepts, expected]] of Object.entries(RULES)) {
    const isLeftOut = options[name] === undefined && !required.includes(name)
    if (!isLeftOut && !accepts(options[name])) refuse(name, `must be ${expected}`)
  }
  // JavaScript lists such names first, whatever order they were written in.
  const names = Array.isArray(options.steps) ? [] : Object.keys(options.steps ?? {})
  const numeral = names.find((name) => /^(0|[1-9]\d*)$/.test(name))
  if (numeral && names.length > 1) {
    refuse('steps', `cannot keep "${numeral}" in its place; give that step a name with a letter`)
  }
}
