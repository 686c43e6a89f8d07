import type { Store } from 'redux'
import { describeTimer, type Timer, type Timers } from '../clock/timers'
import { byDueTime } from './alarms'
import { GAPS } from './gaps'
import { canRace, isGarbageCollection } from '../adapters/library-timers'
import type { Run } from './run'
import type { Wire } from './wire'

const MAX_LATE_TIMERS = 50

interface Parts {
  timers: Timers
  wire: Wire
  store: Store
  rest(): Promise<unknown>
  /** Whether the last state counts, and not just each state for itself. */
  isStateJudged: boolean
}

/**
 * Timers beyond `latency` are left when the flow has settled. Firing them shows whether that was
 * its end, and lets a debouncer that outlives the run start the next one afresh.
 */
export async function lookBeyond(run: Run, parts: Parts): Promise<void> {
  const { timers, wire, store, rest, isStateJudged } = parts
  const { length } = run.moments
  const hadFailed = Boolean(run.failure)
  const next = (): Timer | undefined =>
    [...timers.pending]
      .filter((timer) => canRace(timer) && !isGarbageCollection(timer))
      .sort(byDueTime)[0]

  for (let fired = 1, timer = next(); timer; fired++, timer = next()) {
    const name = describeTimer(timer)
    const before: unknown = store.getState()
    // If the invariant fails now, the report must show what led to that.
    if (!run.failure)
      run.moments.push({
        happening: { kind: 'timer', name, delay: timer.delay },
        sends: [],
        changesState: false,
      })
    timers.skip(Math.max(0, timer.left()))
    timer.run()
    await rest()

    let effect: string | undefined
    if (wire.hasNews()) effect = 'sends a request'
    else if (isStateJudged && store.getState() !== before) effect = 'changes the state'
    else if (fired === MAX_LATE_TIMERS) effect = 'keeps coming back'
    if (!effect) continue
    // A run that failed midway has left its timers for no fault of theirs.
    if (!hadFailed || 'state' in run) run.gaps.add(GAPS.lateTimer(name, effect))
    break
  }
  if (!run.failure) run.moments.length = length
}
