/* The timers that one flow has set. They stay on their clock, and are only recorded here. */
import { roleOf } from '../adapters/courier'
import { currentContext, extendContext, within, type AsyncContext } from '../context/async-context'
import { testClock, timeOn, type FakeClock } from './fake'
import { captureOrigin } from './timer-origin'

declare module '../context/async-context' {
  interface AsyncContext {
    timers?: Timers
    /** The timeout of the attempt that our middleware is making. */
    timeLimit?: Timer
  }
}

/** One wait. An interval is a new one each time it has fired. */
export interface Timer {
  /** Counts from 1, in the order of setting. */
  readonly number: number
  readonly delay: number
  readonly repeats: boolean
  readonly callback: (...args: never[]) => unknown
  /** Where it was set, such as `at src/search.ts:12`, or `''` if that is unknown. */
  readonly origin: () => string
  /** The context that set it. */
  readonly context: AsyncContext
  /** The fake clock that it is on, if any. */
  readonly clock: FakeClock | undefined
  /** Milliseconds until it is due. */
  left(): number
  /** Calls it, and leaves the clock alone. */
  run(): void
  cancel(): void
}

/** A call of `setTimeout` or a similar function. */
export interface TimerCall {
  callback: (...args: unknown[]) => unknown
  args(): unknown[]
  delay: number
  repeats: boolean
  start(onDue: () => void): unknown
  stop(handle: unknown): void
}

export interface Timers {
  readonly pending: ReadonlySet<Timer>
  /** Each is notified of a new timer, and may return what to call when it is over. */
  readonly listeners: Set<(timer: Timer) => void | (() => void)>
  /** How many have been set. */
  count(): number
  /** The fake clock that new timers go on. */
  clock(): FakeClock | undefined
  /** On real timers, time is taken to pass only as they fire. */
  now(): number
  /** Returns the handle for the app, and the way to forget the timer once the app clears it. */
  set(call: TimerCall, onGone: () => void): { handle: unknown; cancel(): void }
  /** Moves the fake clock on without firing any of these timers. */
  skip(milliseconds: number): void
}

/** Whether it is the timeout of an attempt of our middleware. */
export const isTimeLimit = ({ callback }: Timer): boolean => roleOf(callback) === 'timeout'

export const byDueTime = (a: Timer, b: Timer): number => a.left() - b.left() || a.number - b.number

export const describeTimer = ({ delay, callback }: Timer): string =>
  `a ${delay} ms timer${/^\w+$/.test(callback.name) ? ` (${callback.name})` : ''}`

/** `ownClock` takes the timers when the test has no fake clock. */
export function createTimers(ownClock?: FakeClock): Timers {
  const pending = new Set<Timer>()
  const listeners: Timers['listeners'] = new Set()
  const currentClock = (): FakeClock | undefined => testClock() ?? ownClock
  let count = 0
  let realTime = 0
  let isSkipping = false

  const timers: Timers = {
    pending,
    listeners,
    count: () => count,
    clock: currentClock,
    now() {
      const clock = currentClock()
      return clock ? timeOn(clock) : realTime
    },
    set,
    skip(milliseconds) {
      isSkipping = true
      try {
        currentClock()?.tick(milliseconds)
      } finally {
        isSkipping = false
      }
    },
  }

  function set(call: TimerCall, onGone: () => void): { handle: unknown; cancel(): void } {
    const { callback, delay, repeats } = call
    // A stack trace is costly, and a request's timeout is named by its request instead.
    const origin = roleOf(callback) === 'timeout' ? () => '' : captureOrigin()
    const context = { timers, ...currentContext() }
    const clock = currentClock()
    const now = (): number => (clock ? timeOn(clock) : realTime)
    let timer: Timer
    let onOver: (void | (() => void))[] = []

    function arm(): void {
      const due = now() + delay
      const left = (): number => due - now()
      timer = {
        number: ++count,
        delay,
        repeats,
        callback,
        origin,
        context,
        clock,
        left,
        run,
        cancel,
      }
      pending.add(timer)
      onOver = Array.from(listeners, (listener) => listener(timer))
    }
    function disarm(): void {
      if (pending.delete(timer)) onOver.forEach((finish) => finish?.())
    }
    function cancel(): void {
      disarm()
      stop(handle)
      onGone()
    }
    function run(): void {
      if (!clock) realTime += Math.max(0, timer.left())
      disarm()
      if (repeats) arm()
      else if (clock) cancel()
      else onGone()
      within(context, () => callback.apply(handle, call.args()))
    }

    const onDue = (): void => void (isSkipping || run())
    const isOnOwnClock = clock !== undefined && clock === ownClock
    const stop = isOnOwnClock ? clock.clearTimeout : call.stop
    const handle = isOnOwnClock ? clock.setTimeout(onDue, delay) : call.start(onDue)
    arm()
    // Node's timers can be started over, which some debouncers do.
    const { refresh } = Object(handle) as { refresh?(): unknown }
    if (refresh) {
      Reflect.set(handle as object, 'refresh', () => (disarm(), arm(), refresh.call(handle)))
    }
    if (context.host && isTimeLimit(timer!)) extendContext({ timeLimit: timer! })
    return { handle, cancel }
  }

  return timers
}
