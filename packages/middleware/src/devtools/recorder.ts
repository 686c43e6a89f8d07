import { isFailure, isSuccess } from '../actions/lifecycle'
import { PLACES } from '../engine/places'
import type { ActiveRequest, Plugin, RequestEvent } from '../engine/plugin'
import { createRequestsByKey } from '../engine/requests-by-key'
import type { Outcome } from '../http/outcome'
import type { OpenAttempt } from './attempts'
import type { Capture } from './capture/capture'
import type { RequestCapture } from './capture/request-capture'
import { isolate, type Journal } from './journal'
import type { Rules } from './rules/rules'
import { startTrace, type Trace } from './trace'

/** What the logger cannot tell from an action alone. */
export type ActionFacts = WeakMap<object, { capture: RequestCapture; duration?: number }>

interface Lane {
  /** The place in line of the newest request that has succeeded. */
  newestSuccess: number
}

/** The plugin that writes the journal. It only listens, unless a fault rule is on. */
export function createRecorder(
  journal: Journal,
  capture: Capture,
  rules: Rules,
  facts: ActionFacts,
): Plugin {
  let order = 0

  return (store) => {
    const traces = new WeakMap<ActiveRequest, { trace: Trace; lane: Lane; place: number }>()
    /** What plugins said of a request before its STARTED. */
    const early = new WeakMap<ActiveRequest, RequestEvent[]>()
    const lanes = createRequestsByKey<Lane>(() => ({ newestSuccess: 0 }))
    /** The action that is on its way through the store. */
    let passing: { trace: Trace; order: number; before: unknown } | undefined

    function begin(request: ActiveRequest): void {
      const lane = lanes.add(request)
      const trace = startTrace(request, store, journal, capture.of(request.action))
      traces.set(request, { trace, lane, place: ++order })
      early.get(request)?.forEach(trace.hear)
    }

    /** Also called when a subscriber dispatches in between, whose changes are then its own. */
    function closePassing(): void {
      const closed = passing
      passing = undefined
      closed?.trace.changed(closed.order, closed.before, store.getState())
    }

    function dispatching(request: ActiveRequest, action: { type: string }): void {
      closePassing()
      if (!traces.has(request)) begin(request)
      const { trace, lane, place } = traces.get(request)!
      const isKept = trace.dispatching(action, ++order)
      const isFinal = request.ended && (isSuccess(action) || isFailure(action))
      // Most chunks of a long stream need no entry.
      if (isKept || request.spec.sensitive)
        facts.set(action, { capture: trace.capture, duration: isFinal ? trace.age() : undefined })
      if (isFinal) trace.finish(action, !action.error && lane.newestSuccess > place)
      if (isFinal && !action.error) lane.newestSuccess = Math.max(lane.newestSuccess, place)
      if (isKept) passing = { trace, order, before: store.getState() }
    }

    function observe(request: ActiveRequest, event: RequestEvent): void {
      if (event.type === 'dispatching') dispatching(request, event.action)
      else if (event.type === 'dispatched') closePassing()
      else if (traces.has(request)) traces.get(request)?.trace.hear(event)
      else early.set(request, [...(early.get(request) ?? []), event])
    }

    return {
      // Innermost, so that it records what is really sent.
      place: PLACES.devtools,
      observe,

      exchange(request, next, http) {
        const attempt = isolate(() => traces.get(request)?.trace.attempts.startExchange(http))
        const watched = attempt?.http ?? http
        const outcome = next(isolate(() => rules.applyToExchange(request, watched)) ?? watched)
        return endWith(outcome, attempt)
      },

      run(request, next, signal) {
        const attempt = isolate(() => traces.get(request)?.trace.attempts.startRun(signal))
        const run = isolate(() => rules.applyToRun(request, next, signal)) ?? next
        return endWith(run(), attempt)
      },
    }
  }
}

/** A side branch, so that the request neither waits for the recorder nor fails with it. */
function endWith(outcome: Promise<Outcome>, attempt?: OpenAttempt): Promise<Outcome> {
  outcome.then(
    (result) => isolate(() => attempt?.end(result)),
    (reason) => isolate(() => attempt?.end({ ok: false, kind: 'setup', reason })),
  )
  return outcome
}
