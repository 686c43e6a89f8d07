import { isFailure, isStarted, isSuccess } from '../actions/lifecycle'
import { PLACES } from '../engine/places'
import type { ActiveRequest, Plugin, RequestEvent } from '../engine/plugin'
import { createRequestsByKey } from '../engine/requests-by-key'
import type { Outcome } from '../http/outcome'
import type { OpenAttempt } from './attempts'
import type { Capture } from './capture/capture'
import type { LooseAction, RequestCapture } from './capture/request-capture'
import { isolate, type Journal } from './journal'
import type { OwnCalls } from './network/own-calls'
import type { Rules } from './rules/rules'
import { applyToExchange, applyToRun } from './rules/own-requests'
import { createEffectFinder } from './state-diff/effects'
import { startTrace, type Trace } from './trace'

/** For each action of a request, what cannot be seen from the action alone. */
export type ActionFacts = WeakMap<
  object,
  { redact: RequestCapture['action']; duration?: number | undefined }
>

/** The parts of one devtools instance that both recorders use. */
export interface RecorderContext {
  journal: Journal
  capture: Capture
  rules: Rules
  facts: ActionFacts
  ownCalls: OwnCalls
}

interface Lane {
  /** The position, in the order of starting, of the newest request that has succeeded. */
  newestSuccess: number
}

/** The plugin that records the middleware's requests. It only listens, unless a fault rule is on. */
export function createRecorder({
  journal,
  capture,
  rules,
  facts,
  ownCalls,
}: RecorderContext): Plugin {
  return (store) => {
    const traces = new WeakMap<ActiveRequest, { trace: Trace; lane: Lane; position: number }>()
    /** What plugins reported of a request before its STARTED. */
    const early = new WeakMap<ActiveRequest, RequestEvent[]>()
    const lanes = createRequestsByKey<Lane>(() => ({ newestSuccess: 0 }))
    const findEffects = createEffectFinder(store.getState())
    /** The action that is on its way through the store. */
    let current: { trace: Trace; order: number; action: LooseAction; before: unknown } | undefined

    function begin(request: ActiveRequest): void {
      const lane = lanes.add(request)
      const trace = startTrace(request, {
        store,
        journal,
        findEffects,
        capture: capture.of(request.action),
      })
      traces.set(request, { trace, lane, position: journal.nextNumber() })
      early.get(request)?.forEach(trace.addEvent)
    }

    /** It is also called when a subscriber starts a request, whose changes are then its own. */
    function closeCurrent(): void {
      if (!current) return
      const { trace, order, action, before } = current
      current = undefined
      trace.addChanges(order, { action, before, after: store.getState() })
    }

    function dispatching(request: ActiveRequest, action: LooseAction, isEmitted = false): void {
      closeCurrent()
      if (!traces.has(request)) begin(request)
      const { trace, lane, position } = traces.get(request)!
      const isFinal = request.ended && !isEmitted && (isSuccess(action) || isFailure(action))
      facts.set(action, {
        redact: isEmitted ? trace.capture.emitted : trace.capture.action,
        duration: isFinal ? trace.age() : undefined,
      })
      const role = isEmitted
        ? 'emitted'
        : isFinal
          ? 'final'
          : isStarted(action)
            ? 'started'
            : undefined
      const order = trace.addAction(action, role)
      if (isFinal) trace.finish(action, !action.error && lane.newestSuccess > position)
      if (isFinal && !action.error) lane.newestSuccess = Math.max(lane.newestSuccess, position)
      if (order !== undefined) current = { trace, order, action, before: store.getState() }
    }

    function observe(request: ActiveRequest, event: RequestEvent): void {
      if (event.type === 'dispatching') dispatching(request, event.action, event.emitted)
      else if (event.type === 'dispatched') closeCurrent()
      else if (traces.has(request)) traces.get(request)?.trace.addEvent(event)
      else early.set(request, [...(early.get(request) ?? []), event])
    }

    const sensitiveCaptureOf = (request: ActiveRequest): RequestCapture | undefined =>
      request.spec.sensitive ? traces.get(request)?.trace.capture : undefined

    return {
      // It is innermost, so that it records what is really sent.
      place: PLACES.devtools,
      observe,

      exchange(request, next, http) {
        const attempt = isolate(() => traces.get(request)?.trace.attempts.startExchange(http))
        const watched = attempt?.http ?? http
        const own = { signal: http.init.signal, http, sensitive: sensitiveCaptureOf(request) }
        const faulty = isolate(() => applyToExchange(rules, request, watched))
        return endWith(
          ownCalls.send(own, () => next(faulty ?? watched)),
          attempt,
        )
      },

      run(request, next, signal) {
        const attempt = isolate(() => traces.get(request)?.trace.attempts.startRun(signal))
        const run = isolate(() => applyToRun(rules, request, next, signal)) ?? next
        return endWith(
          ownCalls.send({ signal, sensitive: sensitiveCaptureOf(request) }, run),
          attempt,
        )
      },
    }
  }
}

/** The request neither waits for the recorder nor fails with it. */
function endWith(outcome: Promise<Outcome>, attempt?: OpenAttempt): Promise<Outcome> {
  outcome.then(
    (result) => isolate(() => attempt?.end(result)),
    (reason) => isolate(() => attempt?.end({ ok: false, kind: 'setup', reason })),
  )
  return outcome
}
