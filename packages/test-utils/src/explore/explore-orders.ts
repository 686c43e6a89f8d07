import { redactText } from '../redact'
import { paragraphs, section } from '../report'
import { createExplorer, follow } from './choices'
import { play, type Flow, type Run } from './play'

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
}

/** How much was explored. */
export interface Exploration {
  runs: number
  /** Whether every order was run. */
  exhaustive: boolean
}

/**
 * Reruns a flow for every order in which its replies can land, follow-up requests included. It
 * rejects with the first order that fails, in words; the error's `replay` runs that order again.
 *
 * @example
 * await exploreOrders({
 *   setup: () => createHarness({ reducer }),
 *   respond: ({ params }) => ({ body: [params.q] }),
 *   run: (h) => ['a', 'ab'].forEach((text) => h.dispatch(search(text))),
 *   check: (h) => expect(h.getState()).toEqual(['ab']),
 * })
 */
export async function exploreOrders<AnyHarness extends { dispose(): Promise<void> }>(
  options: ExploreOptions<AnyHarness>,
): Promise<Exploration> {
  checkOptions(options)
  const { maxRuns = 500, seed = 1, replay } = options
  if (replay !== undefined) return replayOrder(options, replay)

  const explorer = createExplorer(seed)
  let runs = 0
  while (runs < maxRuns && !explorer.isExplored()) {
    const run = await explorer.walk((choose) => play(options, choose))
    runs++
    if (run.failure) throw toError(await withFewestFaults(options, run))
  }
  return { runs, exhaustive: explorer.isExplored() && explorer.isRepeatable() }
}

async function replayOrder<AnyHarness extends { dispose(): Promise<void> }>(
  flow: Flow<AnyHarness>,
  replay: string,
): Promise<Exploration> {
  const choices = replay.split(' ').filter(Boolean)
  const run = await play({ ...flow, faults: true }, follow(choices))
  if (run.failure) throw toError(run)
  // A fixed flow may send other requests, so an order that no longer exists is no failure.
  return { runs: 1, exhaustive: false }
}

/** Drops each fault that the failure does not need. */
async function withFewestFaults<AnyHarness extends { dispose(): Promise<void> }>(
  flow: Flow<AnyHarness>,
  failed: Run,
): Promise<Run> {
  let simplest = failed
  for (const fault of failed.choices.filter((choice) => choice.includes(':'))) {
    const run = await play(flow, follow(simplest.choices.filter((choice) => choice !== fault)))
    if (run.failure) simplest = run
  }
  return simplest
}

function toError({ landed, choices, failure }: Run): Error {
  const replay = choices.join(' ')
  const cause = failure?.error
  const order = landed.map(({ exchange, number, status, fault }, index) => {
    const outcome =
      fault === 'broken' ? 'loses its connection' : `gets ${fault ? 'an injected ' : ''}${status}`
    return `${index + 1}. ${exchange.name} (sent ${ordinal(number)}) ${outcome}`
  })
  const message = paragraphs(
    section('The flow fails when its replies land in this order:', order) ||
      'The flow fails before any reply lands.',
    redactText(cause instanceof Error ? cause.message : String(cause)),
    `To run this order alone, pass replay: '${replay}'`,
  )
  return Object.assign(new Error(message, { cause }), { replay })
}

function ordinal(number: number): string {
  const suffixes: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' }
  return `${number}${suffixes[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th'}`
}

function checkOptions(options: object): void {
  const isFunction = (value: unknown): boolean => typeof value === 'function'
  const optional = (test: (value: unknown) => boolean) => (value: unknown) =>
    value === undefined || test(value)
  const rules: Record<string, [(value: unknown) => boolean, string]> = {
    setup: [isFunction, 'a function'],
    respond: [isFunction, 'a function'],
    run: [isFunction, 'a function'],
    check: [isFunction, 'a function'],
    faults: [optional((value) => typeof value === 'boolean'), 'true or false'],
    timeout: [optional((value) => (value as number) > 0), 'milliseconds above 0'],
    maxRuns: [optional((value) => (value as number) >= 1), 'at least 1'],
    seed: [optional(Number.isInteger), 'a whole number'],
    replay: [
      optional((value) => typeof value === 'string' && /^(\d+(:500|:broken)?( |$))*$/.test(value)),
      "the value that a failure printed, such as '2 1'",
    ],
  }
  for (const name of Object.keys({ ...rules, ...options })) {
    const [accepts, expected] = rules[name] ?? []
    if (accepts?.((options as Record<string, unknown> | undefined)?.[name])) continue
    const fix = expected
      ? `must be ${expected}`
      : `is unknown; use one of ${Object.keys(rules).join(', ')}`
    throw new TypeError(`exploreOrders: option "${name}" ${fix}.`)
  }
}
