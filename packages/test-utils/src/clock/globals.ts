/*
 * While a harness or a run is open, the global timers, dates and random numbers ask the async context
 * who is calling. For code that belongs to neither, they behave as they did before.
 */
import { createPatches, intercept } from '../context/patch'
import { currentContext, within } from '../context/async-context'
import { testClock } from './fake'
import type { TimerCall, Timers } from './timers'
import { watchVirtualTime } from './virtual-time'

const FRAME = 16
const LONGEST_DELAY = 2 ** 31 - 1

const patches = createPatches()
const open = new Set<Timers>()
/** By the handle's number. Animation frames count apart, and are kept under the negative. */
const cancels = new Map<number, () => void>()
let isPassingOn = false
let isConnecting = false

/** Returns the function that ends the watch. */
export function watchTimers(timers: Timers): () => void {
  open.add(timers)
  renewTimerWatch()
  return () => {
    open.delete(timers)
    if (open.size) return
    patches.undo()
    cancels.clear()
  }
}

/** Watches again, in case the test has switched fake timers on or off since. */
export function renewTimerWatch(): void {
  if (!open.size) return
  watchPair('setTimeout', 'clearTimeout')
  watchPair('setInterval', 'clearInterval')
  watchPair('requestAnimationFrame', 'cancelAnimationFrame')
  patches.wrap(AbortSignal, 'timeout', watchAbortTimeout)
  if (currentContext().virtualTime) watchVirtualTime(patches)
}

/** As a socket connects, axios sets a timer of 0 to mean none. That is not an event of the flow. */
export function whileConnecting<Result>(code: () => Result): Result {
  isConnecting = true
  try {
    return code()
  } finally {
    isConnecting = false
  }
}

function ownerOfTimers(): Timers | undefined {
  // A component's event handler runs outside any dispatch, yet its timers are the app's.
  const isPageOfOne = open.size === 1 && typeof document !== 'undefined'
  const { timers, virtualTime } = currentContext()
  if (timers || virtualTime || !isPageOfOne) return timers
  return [...open].find((only) => only.clock() === testClock())
}

function watchPair(
  set: 'setTimeout' | 'setInterval' | 'requestAnimationFrame',
  clear: 'clearTimeout' | 'clearInterval' | 'cancelAnimationFrame',
): void {
  const isFrame = set === 'requestAnimationFrame'
  const keyOf = (handle: unknown): number => (isFrame ? -1 : 1) * Number(handle)
  const innerClear = globalThis[clear] as (handle: unknown) => void

  patches.wrap(globalThis, set, (inner) =>
    intercept(inner, (args, proceed) => {
      const [callback, delay, ...rest] = args
      const isTransports = isConnecting && !toDelay(delay)
      const timers = isPassingOn || isTransports ? undefined : ownerOfTimers()
      if (!timers || typeof callback !== 'function') return proceed(...args)
      const { handle, cancel } = timers.set(
        {
          callback: callback as TimerCall['callback'],
          args: () => (isFrame ? [timeOfFrame()] : rest),
          delay: isFrame ? FRAME : toDelay(delay),
          repeats: set === 'setInterval',
          start: (onDue) => passOn(() => proceed(onDue, ...args.slice(1))),
          stop: (handle) => passOn(() => innerClear(handle)),
        },
        () => cancels.delete(keyOf(handle)),
      )
      cancels.set(keyOf(handle), cancel)
      return handle
    }),
  )
  patches.wrap(globalThis, clear, (inner) =>
    intercept(inner, ([handle], proceed) => {
      const cancel = !isPassingOn && cancels.get(keyOf(handle))
      return cancel ? cancel() : proceed(handle)
    }),
  )
}

/** A wrapper of ours may lie beneath a spy, and must not record the timer a second time. */
function passOn(call: () => unknown): unknown {
  isPassingOn = true
  try {
    return call()
  } finally {
    isPassingOn = false
  }
}

/** Read apart from the run, so that it does not count as the app asking for the time. */
const timeOfFrame = (): number =>
  within({ virtualTime: currentContext().virtualTime }, () => performance.now())

function toDelay(given: unknown): number {
  const delay = Math.floor(Number(given))
  return delay > 0 && delay <= LONGEST_DELAY ? delay : 0
}

/** The platform's own keeps real time under any fake clock. */
const watchAbortTimeout = (inner: typeof AbortSignal.timeout): typeof AbortSignal.timeout =>
  intercept(inner, ([delay], proceed) => {
    if (!open.size || !(currentContext().timers?.clock() ?? testClock())) return proceed(delay)
    const controller = new AbortController()
    const reason = new DOMException('The operation was aborted due to timeout', 'TimeoutError')
    setTimeout(function abortSignalTimeout() {
      controller.abort(reason)
    }, Number(delay))
    return controller.signal
  })
