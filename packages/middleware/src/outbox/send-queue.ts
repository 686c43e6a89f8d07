/* The writes of one tab that have not ended. One at a time has the turn, until its final action. */
import { sleep, type Interruption } from '../engine/timers'
import { subscribeToReconnect } from '../values/page-events'
import type { Write } from './write'

export interface Turns {
  readonly size: number
  all(): Write[]
  /** Keeps the write until it ends. */
  enter(write: Write): void
  /** Does nothing while another write has the turn. */
  give(write: Write): void
  /** Resolves when the write has the turn, or has ended. */
  wait(write: Write): Promise<void>
  /**
   * Holds up the write that has the turn. Resolves with whether that was cut short: by its end or,
   * if `mayWake`, by `wake` or the browser's `online` event.
   */
  pause(write: Write, delay: number, mayWake: boolean): Promise<boolean>
  wake(): void
  /** Lets other requests by until this turn ends, such as the sign-in that it is waiting for. */
  leaveOfflineLine(): void
}

/** @param onFree Called when a turn has ended. */
export function createTurns(onFree: () => void): Turns {
  const waiting = new Map<Write, { turn: Promise<void>; go(): void }>()
  let sending: Write | undefined
  let wake: (() => void) | undefined
  let hasLeftLine = false

  function leave(write: Write): void {
    waiting.get(write)?.go()
    waiting.delete(write)
    if (sending !== write) return
    sending = undefined
    hasLeftLine = false
    // Deferred, so that the next write reads the state after this final action.
    void Promise.resolve().then(onFree)
  }

  const onWake: Interruption = (interrupt) => {
    wake = interrupt
    return () => (wake = undefined)
  }

  return {
    get size() {
      return waiting.size
    },
    all: () => Array.from(waiting.keys()),
    wait: async (write) => waiting.get(write)?.turn,
    wake: () => wake?.(),

    enter(write) {
      let go = (): void => {}
      const turn = new Promise<void>((resolve) => (go = resolve))
      waiting.set(write, { turn, go })
      if (hasLeftLine) write.request.marks.skipsLine = true
      write.request.onEnd(() => leave(write))
    },

    give(write) {
      if (sending || !waiting.has(write)) return
      sending = write
      waiting.get(write)?.go()
    },

    pause({ request }, delay, mayWake) {
      return mayWake
        ? sleep(delay, request.onEnd, onWake, subscribeToReconnect)
        : sleep(delay, request.onEnd)
    },

    leaveOfflineLine() {
      if (hasLeftLine) return
      hasLeftLine = true
      for (const { request } of waiting.keys()) {
        request.marks.skipsLine = true
        request.report({ type: 'marked' })
      }
    },
  }
}
