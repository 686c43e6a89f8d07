import type { ActiveRequest } from '../engine/plugin'
import { findMisfit, isCount, ofType, type OptionRules } from '../values/option-rule'
import type { Fetch, HttpRequest } from '../http/http-request'
import { isFunction, isRecord, isString } from '../values/kinds'
import type { Journal } from './journal'

/** A fault to inject into each attempt that matches. */
export interface FaultRule {
  /**
   * Text or a pattern to find in `TYPE METHOD url`, a request's creator, or a predicate.
   * @default every request
   */
  match?:
    | string
    | RegExp
    | { type: string }
    | ((request: { type: string; method: string; url: string }) => boolean)
  /** Milliseconds to add before the reply. */
  delay?: number
  /** Answers with this status, and sends nothing. */
  status?: number
  /** Breaks the connection, and sends nothing. */
  fail?: boolean
  /** Keeps the reply back until `release`. The request's timeout still runs. */
  hold?: boolean
}

/** A rule that is on. */
export interface ActiveRule {
  /** Such as `500 for “expenses”`. */
  readonly label: string
  /** Turns it off, and lets go of what it holds. */
  remove(): void
}

export interface Rules {
  list(): readonly ActiveRule[]
  add(rule: FaultRule): () => void
  release(requestId?: string): void
  /** The attempt, with a `fetch` that obeys the rules that match it. */
  apply(request: ActiveRequest, http: HttpRequest): HttpRequest
}

interface Pause {
  rule: FaultRule
  requestId: string
  isHold: boolean
  resume(): void
}

export function createRules(journal: Journal): Rules {
  const rules = new Map<FaultRule, ActiveRule>()
  const pauses = new Set<Pause>()
  let list: readonly ActiveRule[] = []

  function publish(): void {
    list = [...rules.values()]
    journal.announce()
  }

  /** Waits for `delay`, or without one for a release. */
  function pause(
    rule: FaultRule,
    requestId: string,
    signal: AbortSignal,
    delay?: number,
  ): Promise<void> {
    if (signal.aborted || !rules.has(rule)) return Promise.resolve()
    const isHold = delay === undefined
    return new Promise((resolve) => {
      function resume(): void {
        clearTimeout(timer)
        signal.removeEventListener('abort', resume)
        pauses.delete(entry)
        if (isHold) journal.update(requestId, () => ({ held: false }))
        resolve()
      }
      const timer = isHold ? undefined : setTimeout(resume, delay)
      const entry = { rule, requestId, isHold, resume }
      pauses.add(entry)
      signal.addEventListener('abort', resume)
      if (isHold) journal.update(requestId, () => ({ held: true }))
    })
  }

  const obey =
    (request: ActiveRequest, signal: AbortSignal) =>
    (inner: Fetch, rule: FaultRule): Fetch =>
    async (url, init) => {
      const { delay, status, fail, hold } = rule
      request.report({ type: 'note', text: `Fault rule: ${describe(rule)}` })
      const response = status || fail ? undefined : await inner(url, init)
      if (delay) await pause(rule, request.meta.requestId, signal, delay)
      if (hold) await pause(rule, request.meta.requestId, signal)
      if (fail) throw new TypeError('connection broken by a devtools rule')
      const body = [204, 205, 304].includes(status!)
        ? null
        : '{"message":"Injected by a devtools rule."}'
      return (
        response ?? new Response(body, { status, headers: { 'content-type': 'application/json' } })
      )
    }

  return {
    list: () => list,

    add(given) {
      checkRule(given)
      const rule = { ...given }
      function remove(): void {
        rules.delete(rule)
        for (const paused of pauses) if (paused.rule === rule) paused.resume()
        publish()
      }
      rules.set(rule, { label: describe(rule), remove })
      publish()
      return remove
    },

    release(requestId) {
      for (const paused of pauses) {
        if (paused.isHold && (requestId ?? paused.requestId) === paused.requestId) paused.resume()
      }
    },

    apply(request, http) {
      const target = { type: request.action.type, method: http.init.method, url: http.url }
      const matching = [...rules.keys()].filter(({ match }) => matches(match, target))
      if (!matching.length) return http
      // Rules that answer go innermost, so that the others still slow or hold their answer.
      matching.sort(
        (a, b) => Number(Boolean(b.status ?? b.fail)) - Number(Boolean(a.status ?? a.fail)),
      )
      return { ...http, fetch: matching.reduce(obey(request, http.init.signal), http.fetch) }
    },
  }
}

function matches(
  match: FaultRule['match'] = '',
  target: { type: string; method: string; url: string },
): boolean {
  const line = `${target.type} ${target.method} ${target.url}`
  if (isString(match)) return line.toLowerCase().includes(match.toLowerCase())
  if (match instanceof RegExp) return line.search(match) >= 0
  return 'type' in match ? match.type === target.type : match(target)
}

function describe({ match, delay, status, fail, hold }: FaultRule): string {
  const effects = [
    delay && `slow by ${delay} ms`,
    hold && 'hold',
    fail ? 'break the connection' : status && `answer ${status}`,
  ]
  const target = !match
    ? 'every request'
    : isString(match) || match instanceof RegExp
      ? `“${String(match)}”`
      : 'type' in match
        ? match.type
        : 'some requests'
  return `${effects.filter(Boolean).join(', ')} for ${target}`
}

function checkRule(rule: FaultRule): void {
  const fields: OptionRules = {
    match: [
      (value) =>
        isString(value) ||
        value instanceof RegExp ||
        isFunction(value) ||
        isString(Object(value).type),
      'text, a pattern, a creator or a predicate',
    ],
    delay: [(value) => isCount(value) && value < 2 ** 31, 'milliseconds'],
    status: [
      (value) => Number.isInteger(value) && (value as number) >= 200 && (value as number) < 600,
      'a number from 200 to 599',
    ],
    fail: ofType('boolean'),
    hold: ofType('boolean'),
  }
  const name = isRecord(rule) ? findMisfit(rule, fields) : undefined
  if (name)
    throw new TypeError(
      `addRule: "${name}" ${fields[name] ? `must be ${fields[name][1]}` : 'is unknown'}.`,
    )
  if (!(rule?.delay || rule?.status || rule?.fail || rule?.hold)) {
    throw new TypeError('addRule: give the rule a delay, status, fail or hold.')
  }
}
