/*
 * Work that a fake clock does not control: React's scheduler, a `setTimeout` that a module saved as
 * it loaded, a file being read, a digest. A flow is not idle while it waits for one of these.
 */
import { createHook } from 'node:async_hooks'
import {
  isAsyncCrypto,
  isCompressing,
  kindOfResource,
  readTimer,
  type Resource,
} from '../adapters/node-resources'
import { isSettingOwnTimer } from './real'

export interface RealWork {
  /** Whether a file, crypto or compression job is running. */
  hasJobs(): boolean
  /** Whether a job is running, or a real timer of at most `longestDelay` milliseconds is pending. */
  isBusy(longestDelay: number): boolean
  /** The delay of a real timer that was more than a yield to the event loop, if there was one. */
  escapedDelay(): number | undefined
  /** Whether the watched code has opened a real connection. */
  hasConnected(): boolean
  stop(): void
}

/** The delay that Node gives to `setTimeout(callback)`. */
const YIELD = 1

/** Watches the work that starts while `isWatched` returns true. */
export function watchRealWork(isWatched: () => boolean): RealWork {
  const timers = new Set<Resource>()
  /** For each async id, whether that job is running. */
  const jobs = new Map<number, () => boolean>()
  const zlibStreams: Resource[] = []
  let escapedDelay: number | undefined
  let hasConnected = false
  let hasNewPort = false

  // A hook on every callback is costly, so it is enabled only once there is a job to wait for.
  const endHook = createHook({ after: (id) => void jobs.delete(id) })
  const startHook = createHook({
    init(id, type, _, resource: Resource) {
      const kind = kindOfResource(type)
      if (!kind || isSettingOwnTimer() || !isWatched()) return
      if (kind === 'timer') timers.add(resource)
      else if (kind === 'port') hasNewPort = true
      else if (kind === 'connection') hasConnected = true
      else if (kind === 'compression') zlibStreams.push(resource)
      else {
        jobs.set(id, () => kind === 'file' || isAsyncCrypto(resource))
        endHook.enable()
      }
    },
  }).enable()

  const hasJobs = (): boolean =>
    [...jobs.values()].some((isRunning) => isRunning()) || zlibStreams.some(isCompressing)

  return {
    hasJobs,
    isBusy(longestDelay) {
      // A channel that is made to yield to the event loop delivers its message within a turn.
      let isBusy = hasNewPort
      hasNewPort = false
      for (const timer of timers) {
        const { delay, repeats, isOver, keepsProcessAlive } = readTimer(timer)
        if (delay > YIELD && keepsProcessAlive) escapedDelay ??= delay
        if (isOver) timers.delete(timer)
        else if (!repeats && delay <= Math.max(longestDelay, YIELD)) isBusy = true
      }
      return isBusy || hasJobs()
    },
    escapedDelay: () => escapedDelay,
    hasConnected: () => hasConnected,
    stop() {
      startHook.disable()
      endHook.disable()
    },
  }
}
