import { sleep } from '../../engine/timers'
import type { Journal } from '../journal'

/** A rule keeping an attempt waiting. */
export interface Pause {
  rule: object
  requestId: string
  signal: AbortSignal
  /** Without one, it lasts until it is released. */
  delay?: number
}

export interface Pauses {
  /** Resolves when the pause is over, or its attempt is. */
  wait(pause: Pause): Promise<void>
  resume(isPicked: (pause: Pause) => boolean): void
}

export function createPauses(journal: Journal): Pauses {
  const waiting = new Map<Pause, () => void>()

  async function wait(pause: Pause): Promise<void> {
    const { requestId, signal, delay } = pause
    if (signal.aborted) return
    const isHold = delay === undefined
    const sleeping = sleep(delay ?? false, (interrupt) => {
      function resume(): void {
        if (waiting.delete(pause) && isHold) journal.update(requestId, () => ({ held: false }))
        interrupt()
      }
      waiting.set(pause, resume)
      signal.addEventListener('abort', resume)
      return () => {
        waiting.delete(pause)
        signal.removeEventListener('abort', resume)
      }
    })
    if (isHold) journal.update(requestId, () => ({ held: true }))
    await sleeping
  }

  return {
    wait,
    resume(isPicked) {
      for (const [pause, resume] of waiting) if (isPicked(pause)) resume()
    },
  }
}
