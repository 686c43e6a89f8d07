import { isFunction, isRecord, isString } from '../../values/kinds'
import { checkOptions, isCount, ofType, type OptionRules } from '../../values/option-rule'
import { spellingsOf, toAbsolute } from '../url-parts'

/**
 * What a rule is matched against. A `run` request has the method `RUN` and an empty `url`. A call
 * that `recordNetwork` saw has the type `fetch` or `xhr`.
 */
export interface RuleTarget {
  type: string
  method: string
  url: string
}

/** A fault to inject into each attempt that matches. */
export interface FaultRule {
  /**
   * A string or a pattern to find in `TYPE METHOD url`, a request's creator, or a predicate. The
   * URL may be written with or without its origin.
   * @default every request
   */
  match?: string | RegExp | { type: string } | ((request: RuleTarget) => boolean) | undefined
  /** Milliseconds to add before the response. */
  delay?: number | undefined
  /** Answers with this status, and sends nothing. */
  status?: number | undefined
  /** Breaks the connection, and sends nothing. */
  fail?: boolean | undefined
  /** Keeps the response back until `release`. The request's timeout still runs. */
  hold?: boolean | undefined
  /**
   * Lets responses overtake each other: each takes a random time, of up to a second or up to this
   * many milliseconds.
   */
  shuffle?: boolean | number | undefined
  /**
   * With the same seed, `shuffle` gives the same times in the same order.
   * @default 1
   */
  seed?: number | undefined
}

export const DEFAULT_SEED = 1

/** The longest time that a shuffled response takes, or 0 if the rule does not shuffle. */
export const shuffleSpan = ({ shuffle }: FaultRule): number =>
  shuffle === true ? 1000 : shuffle || 0

/** @param shownUrl The URL of the request's record, which users copy although it is redacted. */
export function matches({ match = '' }: FaultRule, target: RuleTarget, shownUrl = ''): boolean {
  if (!isString(match) && !(match instanceof RegExp))
    return 'type' in match ? match.type === target.type : match(target)
  const { type, method, url } = target
  const urls = url ? [url, ...[toAbsolute(url), shownUrl || url].flatMap(spellingsOf)] : ['']
  return urls
    .map((spelling) => `${type} ${method} ${spelling}`)
    .some((line) =>
      isString(match) ? line.toLowerCase().includes(match.toLowerCase()) : line.search(match) >= 0,
    )
}

export function describeRule(rule: FaultRule): string {
  const { match, delay, status, fail, hold, shuffle, seed = DEFAULT_SEED } = rule
  const effects = [
    shuffle && `shuffle within ${shuffleSpan(rule)} ms (seed ${seed})`,
    delay && `slow by ${delay} ms`,
    hold && 'hold',
    fail ? 'break the connection' : status && `answer ${status}`,
  ]
  return `${effects.filter(Boolean).join(', ')} for ${describeMatch(match)}`
}

function describeMatch(match: FaultRule['match']): string {
  if (!match) return 'every request'
  if (isString(match) || match instanceof RegExp) return `“${String(match)}”`
  return 'type' in match ? match.type : 'some requests'
}

const isDelay = (value: unknown): boolean => isCount(value) && value < 2 ** 31

export function checkRule(rule: FaultRule): void {
  const fields: OptionRules = {
    match: [
      (value) =>
        isString(value) ||
        value instanceof RegExp ||
        isFunction(value) ||
        isString(Object(value).type),
      'a string, a pattern, a creator or a predicate',
    ],
    delay: [isDelay, 'milliseconds'],
    status: [
      (value) => isCount(value) && Number.isInteger(value) && value >= 200 && value < 600,
      'a number from 200 to 599',
    ],
    fail: ofType('boolean'),
    hold: ofType('boolean'),
    shuffle: [(value) => typeof value === 'boolean' || isDelay(value), 'true or milliseconds'],
    seed: [Number.isInteger, 'a whole number'],
  }
  if (isRecord(rule)) checkOptions('addRule', rule, fields)
  if (!(rule?.delay || rule?.status || rule?.fail || rule?.hold || rule?.shuffle))
    throw new TypeError('addRule: give the rule a delay, status, fail or hold, or shuffle: true.')
  if (rule.seed !== undefined && !rule.shuffle)
    throw new TypeError('addRule: "seed" does nothing without shuffle: true.')
}
