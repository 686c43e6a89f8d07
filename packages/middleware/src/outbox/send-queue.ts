/* The unfinished writes of one tab. One at a time may be sent, until its final action. */
import { sleep, type Interruption } from '../engine/timers'
import type { Write } from './write'

export interface SendQueue {
  readonly size: number
  /** The write that may be sent now. */
  readonly current: Write | undefined
  all(): Write[]
  /** Keeps the write until it ends. */
  add(write: Write): void
  /** Makes it the current write, unless there is one already. */
  start(write: Write): void
  /** Resolves when the write is the current one, or has ended. */
  wait(write: Write): Promise<void>
  /**
   * Waits between two tries of a write. Resolves with whether the wait was cut short: by the
   * write's end or, if `mayWake`, by `wake` or a reconnect.
   */
  pause(write: Write, delay: number, mayWake: boolean): Promise<boolean>
  wake(): void
}

/** @param onFree Called when the current write has ended. */
export function createSendQueue(onFree: () => void, reconnects: Interruption[]): SendQueue {
  const waiting = new Map<Write, { started: Promise<void>; start(): void }>()
  const sleepers = new Set<() => void>()
  let current: Write | undefined

  function remove(write: Write): void {
    waiting.get(write)?.start()
    waiting.delete(write)
    if (current !== write) return
    current = undefined
    // Deferred, so that the next write reads the state after this final action.
    void Promise.resolve().then(onFree)
  }

  const onWake: Interruption = (interrupt) => {
    sleepers.add(interrupt)
    return () => sleepers.delete(interrupt)
  }

  return {
    get size() {
      return waiting.size
    },
    get current() {
      return current
    },
    all: () => Array.from(waiting.keys()),
    wait: async (write) => waiting.get(write)?.started,
    wake: () => sleepers.forEach((interrupt) => interrupt()),

    add(write) {
      let start = (): void => {}
      const started = new Promise<void>((resolve) => (start = resolve))
      waiting.set(write, { started, start })
      write.request.onEnd(() => remove(write))
    },

    start(write) {
      if (current || !waiting.has(write)) return
      current = write
      waiting.get(write)?.start()
    },

    pause: ({ request }, delay, mayWake) =>
      sleep(delay, request.onEnd, ...(mayWake ? [onWake, ...reconnects] : [])),
  }
}
