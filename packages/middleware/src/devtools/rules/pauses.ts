import type { Journal } from '../journal'

/** Who keeps which attempt waiting. */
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

  function wait(pause: Pause): Promise<void> {
    const { requestId, signal, delay } = pause
    if (signal.aborted) return Promise.resolve()
    const isHold = delay === undefined
    return new Promise((resolve) => {
      function resume(): void {
        clearTimeout(timer)
        signal.removeEventListener('abort', resume)
        waiting.delete(pause)
        if (isHold) journal.update(requestId, () => ({ held: false }))
        resolve()
      }
      const timer = isHold ? undefined : setTimeout(resume, delay)
      waiting.set(pause, resume)
      signal.addEventListener('abort', resume)
      if (isHold) journal.update(requestId, () => ({ held: true }))
    })
  }

  return {
    wait,
    resume(isPicked) {
      for (const [pause, resume] of waiting) if (isPicked(pause)) resume()
    },
  }
}
