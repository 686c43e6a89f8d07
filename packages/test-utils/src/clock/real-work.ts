/*
 * Work that no fake clock has a hold on: React's scheduler, a `setTimeout` that a module kept as it
 * loaded, a file being read, a digest. A flow is not at rest while it waits for one of these.
 */
import { createHook } from 'node:async_hooks'
import { isSettingOwnTimer } from './real'

/** What Node has long kept on its timers and jobs, with no public way to ask. */
interface Resource {
  _destroyed?: boolean
  _idleTimeout?: number
  _repeat?: number | null
  hasRef?(): boolean
  ondone?: unknown
}

export interface RealWork {
  /** Whether something is about to go on. Timers of over `patience` milliseconds do not count. */
  isBusy(patience: number): boolean
  /** The delay of a real timer that was more than a yield to the event loop, if there was one. */
  escapedDelay(): number | undefined
  /** Whether it has opened a real connection. */
  hasConnected(): boolean
  stop(): void
}

/** The delay that Node gives to `setTimeout(callback)`. */
const YIELD = 1

const CONNECTING = ['GETADDRINFOREQWRAP', 'TCPCONNECTWRAP', 'PIPECONNECTWRAP']

const isFileWork = (type: string): boolean => /^(FSREQ|FILEHANDLECLOSE)/.test(type)
const isCryptoWork = (type: string): boolean => type.endsWith('REQUEST') && !type.startsWith('HTTP')

export function watchRealWork(isWatched: () => boolean): RealWork {
  const timers = new Set<Resource>()
  const jobs = new Map<number, { type: string; resource: Resource }>()
  let escapedDelay: number | undefined
  let hasConnected = false
  let hasNewPort = false

  // A hook on every callback is costly, so it is on only once there is a job to wait for.
  const endings = createHook({ after: (id) => void jobs.delete(id) })
  const beginnings = createHook({
    init(id, type, _, resource: Resource) {
      if (type === 'PROMISE' || isSettingOwnTimer()) return
      if (type === 'Timeout' || type === 'Immediate') {
        if (isWatched()) timers.add(resource)
      } else if (type === 'MESSAGEPORT') {
        hasNewPort ||= isWatched()
      } else if (CONNECTING.includes(type)) {
        hasConnected ||= isWatched()
      } else if ((isFileWork(type) || isCryptoWork(type)) && isWatched()) {
        jobs.set(id, { type, resource })
        endings.enable()
      }
    },
  }).enable()

  return {
    isBusy(patience) {
      // A channel that is made to yield to the event loop delivers within a turn.
      let isBusy = hasNewPort
      hasNewPort = false
      for (const timer of timers) {
        const delay = timer._idleTimeout ?? 0
        if (delay > YIELD && timer.hasRef?.()) escapedDelay ??= delay
        if (timer._destroyed) timers.delete(timer)
        else if (!timer._repeat && delay <= Math.max(patience, YIELD)) isBusy = true
      }
      // A crypto job without a callback was synchronous.
      return (
        isBusy ||
        [...jobs.values()].some(({ type, resource }) => isFileWork(type) || resource.ondone)
      )
    },
    escapedDelay: () => escapedDelay,
    hasConnected: () => hasConnected,
    stop() {
      beginnings.disable()
      endings.disable()
    },
  }
}
