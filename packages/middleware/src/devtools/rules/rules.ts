import type { ActiveRequest } from '../../engine/plugin'
import type { HttpRequest } from '../../http/http-request'
import type { Outcome } from '../../http/outcome'
import { hasNoBody, isSuccessful } from '../../http/statuses'
import type { Journal } from '../journal'
import {
  checkRule,
  DEFAULT_SEED,
  describeRule,
  matches,
  shuffleSpan,
  type FaultRule,
} from './fault-rule'
import { createPauses } from './pauses'
import { createRandom } from './random'

const BROKEN = 'connection broken by a devtools rule'
const INJECTED = { message: 'Injected by a devtools rule.' }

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
  applyToExchange(request: ActiveRequest, http: HttpRequest): HttpRequest
  /** The same for the attempt of a `run` request. */
  applyToRun(
    request: ActiveRequest,
    run: () => Promise<Outcome>,
    signal: AbortSignal,
  ): () => Promise<Outcome>
}

type OwnRule = FaultRule & { random(): number }

/** One attempt, in the terms of whatever carries it. */
interface Carrier<Reply> {
  request: ActiveRequest
  signal: AbortSignal
  send(): Promise<Reply>
  /** What a rule with `fail`, or else with `status`, gives in place of sending. */
  inject(rule: FaultRule): Reply
}

export function createRules(journal: Journal): Rules {
  const rules = new Map<OwnRule, ActiveRule>()
  const pauses = createPauses(journal)
  let list: readonly ActiveRule[] = []

  function publish(): void {
    list = [...rules.values()]
    journal.announce()
  }

  function matching({ action, spec }: ActiveRequest, url = '', method = spec.method): OwnRule[] {
    return [...rules.keys()].filter((rule) => matches(rule, { type: action.type, method, url }))
  }

  async function obey<Reply>(matched: OwnRule[], carrier: Carrier<Reply>): Promise<Reply> {
    const { request, signal, send, inject } = carrier
    const { requestId } = request.meta
    const pause = async (rule: OwnRule, delay?: number): Promise<void> =>
      rules.has(rule) ? pauses.wait({ rule, requestId, signal, delay }) : undefined

    for (const rule of matched)
      request.report({ type: 'note', text: `Fault rule: ${describeRule(rule)}` })
    // Drawn and counted from the sending, so that the seed decides the order, and not the server.
    const shuffled = matched
      .filter(({ shuffle }) => shuffle)
      .map((rule) => pause(rule, Math.round(rule.random() * shuffleSpan(rule))))

    const answering = matched.find(({ status, fail }) => status || fail)
    const sent = answering ? { answering } : { reply: await send() }
    await Promise.all(shuffled)
    for (const rule of matched) {
      if (rule.delay) await pause(rule, rule.delay)
      if (rule.hold) await pause(rule)
    }
    return sent.answering ? inject(sent.answering) : sent.reply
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

    applyToExchange(request, http) {
      const matched = matching(request, http.url, http.init.method)
      if (!matched.length) return http
      const {
        fetch,
        init: { signal },
      } = http
      return {
        ...http,
        fetch: (url, init) =>
          obey(matched, { request, signal, send: () => fetch(url, init), inject: injectResponse }),
      }
    },

    applyToRun(request, run, signal) {
      const matched = matching(request)
      if (!matched.length) return run
      return () => obey(matched, { request, signal, send: run, inject: injectOutcome })
    },
  }
}

function injectResponse({ fail, status = 200 }: FaultRule): Response {
  if (fail) throw new TypeError(BROKEN)
  return new Response(hasNoBody(status) ? null : JSON.stringify(INJECTED), {
    status,
    headers: { 'content-type': 'application/json' },
  })
}

function injectOutcome({ fail, status = 200 }: FaultRule): Outcome {
  if (fail) return { ok: false, kind: 'network', reason: BROKEN }
  const reply = { status, headers: {} }
  const body = hasNoBody(status) ? null : { ...INJECTED }
  return isSuccessful(status)
    ? { ok: true, reply, data: body }
    : { ok: false, kind: 'http', reply, reason: `status ${status}`, body }
}
