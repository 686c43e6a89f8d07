/* Timers that run in real time, even when the test has installed fake ones. */
import timers from 'node:timers'
import { within } from '../context/async-context'

// These are saved at load, because fake timers replace the members of this module too.
const { setImmediate, setTimeout, clearTimeout } = timers

let isOwn = false

/** Whether the timer that is being set belongs to this package, and not to the app. */
export const isSettingOwnTimer = (): boolean => isOwn

function own<Handle>(set: () => Handle): Handle {
  isOwn = true
  try {
    return set()
  } finally {
    isOwn = false
  }
}

/** Turns the event loop, so that promise callbacks and stream reads run. */
export const turn = (): Promise<void> =>
  new Promise((resolve) => own(() => setImmediate(() => own(() => setImmediate(resolve)))))

export const sleep = (delay: number): Promise<void> =>
  new Promise((resolve) => own(() => setTimeout(resolve, delay)))

/** A span of real time. */
export interface Deadline {
  hasPassed: boolean
  passed: Promise<void>
  clear(): void
}

export function startDeadline(timeout: number): Deadline {
  let timer: NodeJS.Timeout
  const deadline: Deadline = {
    hasPassed: false,
    passed: new Promise((resolve) => {
      function pass(): void {
        deadline.hasPassed = true
        resolve()
      }
      timer = within({}, () => own(() => setTimeout(pass, Math.min(timeout, 2 ** 31 - 1))))
    }),
    clear: () => clearTimeout(timer),
  }
  return deadline
}
