import type { Store } from 'redux'
import { describeTimer, type Timer } from '../../clock/timers'
import { GAPS } from '../gaps'
import { canRace, isGarbageCollection } from './library-timers'
import type { Recorder } from './recorder'
import type { Sandbox } from './sandbox'
import type { SimulatedNetwork } from './simulated-network'

const MAX_LATE_TIMERS = 50

interface Parts {
  recorder: Recorder
  sandbox: Sandbox
  network: SimulatedNetwork
  store: Store
  latency: number
  shouldStop(): boolean
  /** Whether the final state is checked, and not just each state for itself. */
  isFinalStateChecked: boolean
}

/**
 * Timers beyond `latency` are still pending when the flow has settled. Firing them shows whether
 * that was really its end, and lets a debouncer that outlives the run start the next one afresh.
 */
export async function fireLateTimers(parts: Parts): Promise<void> {
  const { recorder, sandbox, network, store, latency, shouldStop, isFinalStateChecked } = parts
  const { run } = recorder
  const lengths = { trace: run.trace.length, history: run.history.length }
  const next = (): Timer | undefined =>
    sandbox.findTimers((timer) => canRace(timer) && !isGarbageCollection(timer))[0]

  for (let fired = 1, timer = next(); timer; fired++, timer = next()) {
    const { delay, origin } = timer
    const name = describeTimer(timer)
    const before: unknown = store.getState()
    // If the invariant fails now, the report must show what led to that.
    if (!run.failure) recorder.beginEvent({ event: { kind: 'timer', name, delay, origin } })
    sandbox.fire(timer)
    await sandbox.waitUntilIdle(shouldStop)

    let effect: string | undefined
    if (network.hasNewRequests) effect = 'sends a request'
    else if (isFinalStateChecked && store.getState() !== before) effect = 'changes the state'
    else if (fired === MAX_LATE_TIMERS) effect = 'keeps coming back'
    if (!effect) continue
    // A run that failed midway has left its timers for that reason alone.
    if (!run.settled) break
    // One within `latency` was left only because it keeps coming back.
    run.gaps.add(delay > latency ? GAPS.lateTimer(name, effect, origin()) : GAPS.polling(origin()))
    break
  }
  if (run.failure) return
  run.trace.length = lengths.trace
  run.history.length = lengths.history
}
