/** Calls `onAbort` when the signal aborts, and returns an unsubscribe function. */
export type WatchSignal = (signal: AbortSignal, onAbort: () => void) => () => void

interface Watch {
  callbacks: Set<() => void>
  listener(): void
}

/** Puts one listener on a signal however many requests share it: Node warns from the eleventh. */
export function createSignalWatcher(): WatchSignal {
  const watches = new WeakMap<AbortSignal, Watch>()

  function startWatch(signal: AbortSignal): Watch {
    const callbacks = new Set<() => void>()
    const watch = { callbacks, listener: (): void => callbacks.forEach((callback) => callback()) }
    watches.set(signal, watch)
    signal.addEventListener('abort', watch.listener)
    return watch
  }

  return (signal, onAbort) => {
    const { callbacks, listener } = watches.get(signal) ?? startWatch(signal)
    callbacks.add(onAbort)
    return () => {
      callbacks.delete(onAbort)
      if (callbacks.size > 0) return
      watches.delete(signal)
      signal.removeEventListener('abort', listener)
    }
  }
}
