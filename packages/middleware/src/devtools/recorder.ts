import { isFailure, isSuccess } from '../actions/lifecycle'
import type { ActiveRequest, Plugin, RequestEvent } from '../engine/plugin'
import type { Capture } from './capture/capture'
import { isolate, type Journal } from './journal'
import type { Rules } from './rules'
import { startTrace, type Trace } from './trace'

/** What the logger cannot tell from an action alone. */
export type ActionFacts = WeakMap<object, { sensitive?: boolean; duration?: number }>

interface Lane {
  open: number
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
    const lanes = new Map<string, Lane>()
    /** The action that is on its way through the store. */
    let passing: { trace: Trace; order: number; before: unknown } | undefined

    function begin(request: ActiveRequest): void {
      const { key } = request.meta
      const lane = lanes.get(key) ?? { open: 0, newestSuccess: 0 }
      lanes.set(key, lane)
      lane.open++
      request.onEnd(() => --lane.open || lanes.delete(key))
      traces.set(request, {
        trace: startTrace(request, store, journal, capture),
        lane,
        place: ++order,
      })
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
      const duration = trace.dispatching(action, ++order)
      const isFinal = request.ended && (isSuccess(action) || isFailure(action))
      facts.set(action, {
        sensitive: request.spec.sensitive,
        duration: isFinal ? duration : undefined,
      })
      if (isFinal) trace.finish(action, !action.error && lane.newestSuccess > place)
      if (isFinal && !action.error) lane.newestSuccess = Math.max(lane.newestSuccess, place)
      passing = { trace, order, before: store.getState() }
    }

    function observe(request: ActiveRequest, event: RequestEvent): void {
      if (event.type === 'dispatching') dispatching(request, event.action)
      else if (event.type === 'dispatched') closePassing()
      else traces.get(request)?.trace.hear(event)
    }

    return {
      observe,
      exchange(request, next, http) {
        const finish = isolate(() => traces.get(request)?.trace.startAttempt(http))
        const outcome = next(isolate(() => rules.apply(request, http)))
        // A side branch, so that the request neither waits for the recorder nor fails with it.
        outcome.then(
          (result) => isolate(() => finish?.(result)),
          () => {},
        )
        return outcome
      },
    }
  }
}
