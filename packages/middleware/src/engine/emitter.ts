/*
 * Dispatches the app's own action (see `emit`) right after a lifecycle action.
 *
 * A subscriber or saga may dispatch in reaction to the lifecycle action, before that has returned.
 * The emitted action then goes first. Otherwise a reset would be followed by the old user's data.
 */
import type { RequestMeta } from '../actions/lifecycle'
import { isObject } from '../values/kinds'

type LifecycleAction = { type: string; meta: RequestMeta }

/** An action that is yet to be made and dispatched. */
export interface Emission {
  /** Whether it has been dispatched, or that was tried. */
  readonly hasRun: boolean
  /** Dispatches it, unless that has been done, and throws what the app threw on it. */
  finish(): void
  cancel(): void
}

/** There is one for each store, and it has at most one waiting emission. */
export interface Emitter {
  /** Makes `dispatchEmitted` wait for `lifecycle`, which the caller dispatches next. */
  schedule(lifecycle: LifecycleAction, dispatchEmitted: () => void): Emission
  /** Is called with each action that enters the middleware. */
  flushBefore(action: unknown): void
}

export function createEmitter(): Emitter {
  let waiting: { lifecycle: LifecycleAction; run(): void } | undefined

  function flushBefore(action: unknown): void {
    if (waiting && !isSameAction(action, waiting.lifecycle)) waiting.run()
  }

  function schedule(lifecycle: LifecycleAction, dispatchEmitted: () => void): Emission {
    flushBefore(lifecycle)
    /** The error belongs to the request, and not to whoever dispatched in reaction to it. */
    let thrown: { error: unknown } | undefined

    function run(): void {
      waiting = undefined
      emission.hasRun = true
      try {
        dispatchEmitted()
      } catch (error) {
        thrown = { error }
      }
    }

    const emission = {
      hasRun: false,
      finish(): void {
        if (!emission.hasRun) run()
        if (thrown) throw thrown.error
      },
      cancel(): void {
        waiting = undefined
      },
    }
    waiting = { lifecycle, run }
    return emission
  }

  return { schedule, flushBefore }
}

/** An earlier middleware may have replaced the action with a copy. */
const isSameAction = (action: unknown, { type, meta }: LifecycleAction): boolean =>
  isObject(action) &&
  action.type === type &&
  isObject(action.meta) &&
  action.meta.requestId === meta.requestId
