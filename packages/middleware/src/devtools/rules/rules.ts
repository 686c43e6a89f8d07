import type { Journal } from '../journal'
import {
  checkRule,
  DEFAULT_SEED,
  describeRule,
  matches,
  shuffleSpan,
  type FaultRule,
  type RuleTarget,
} from './fault-rule'
import { createPauses } from './pauses'
import { createRandom } from './random'

/** A rule that is on. */
export interface ActiveRule {
  /** A description, such as `answer 500 for “expenses”`. */
  readonly label: string
  /** Turns it off, and releases what it holds. */
  remove(): void
}

export interface Rules {
  list(): readonly ActiveRule[]
  add(rule: FaultRule): () => void
  release(requestId?: string): void
  /** Returns the function that makes the attempt under the rules that match it, if any do. */
  intercept(subject: Subject): Interceptor | undefined
}

/** The request that an attempt belongs to. */
export interface Subject extends RuleTarget {
  requestId: string
  addNote(text: string): void
}

/** One attempt, in the terms of the transport that makes it. */
export interface Transport<Result> {
  signal: AbortSignal
  send(): Promise<Result>
  /** Gives the result of a rule with `fail`, or else with `status`, in place of sending. */
  inject(rule: FaultRule): Result
}

export type Interceptor = <Result>(transport: Transport<Result>) => Promise<Result>

type OwnRule = FaultRule & { random(): number }

export function createRules(journal: Journal): Rules {
  const rules = new Map<OwnRule, ActiveRule>()
  const pauses = createPauses(journal)
  let list: readonly ActiveRule[] = []

  function publish(): void {
    list = [...rules.values()]
    journal.announce()
  }

  async function obey<Result>(
    matched: OwnRule[],
    { requestId, addNote }: Subject,
    { signal, send, inject }: Transport<Result>,
  ): Promise<Result> {
    const pause = async (rule: OwnRule, delay?: number): Promise<void> =>
      rules.has(rule) ? pauses.wait({ rule, requestId, signal, delay }) : undefined

    for (const rule of matched) addNote(`Fault rule: ${describeRule(rule)}`)
    // These pauses start before the request is sent, so that the seed and not the server decides the order.
    const shuffled = matched
      .filter(({ shuffle }) => shuffle)
      .map((rule) => pause(rule, Math.round(rule.random() * shuffleSpan(rule))))

    const answering = matched.find(({ status, fail }) => status || fail)
    const sent = answering ? { answering } : { result: await send() }
    await Promise.all(shuffled)
    for (const rule of matched) {
      if (rule.delay) await pause(rule, rule.delay)
      if (rule.hold) await pause(rule)
    }
    return sent.answering ? inject(sent.answering) : sent.result
  }

  return {
    list: () => list,

    add(given) {
      checkRule(given)
      const rule = { ...given, random: createRandom(given.seed ?? DEFAULT_SEED) }
      function remove(): void {
        rules.delete(rule)
        pauses.resume((pause) => pause.rule === rule)
        publish()
      }
      rules.set(rule, { label: describeRule(rule), remove })
      publish()
      return remove
    },

    release: (wanted) =>
      pauses.resume(
        ({ delay, requestId }) => delay === undefined && (wanted ?? requestId) === requestId,
      ),

    intercept(subject) {
      if (!rules.size) return undefined
      const { type, method, url, requestId } = subject
      const shownUrl = journal.get(requestId)?.url
      const matched = [...rules.keys()].filter((rule) =>
        matches(rule, { type, method, url }, shownUrl),
      )
      return matched.length ? (transport) => obey(matched, subject, transport) : undefined
    },
  }
}
