/** Calls `onAbort` when the signal aborts, and returns the function that stops watching. */
export type WatchSignal = (signal: AbortSignal, onAbort: () => void) => () => void

/** Puts one listener on a signal however many requests share it: Node warns from the eleventh. */
export function createSignalWatcher(): WatchSignal {
  const watched = new WeakMap<AbortSignal, [callbacks: Set<() => void>, listener: () => void]>()

  return (signal, onAbort) => {
    const [callbacks, listener] = watched.get(signal) ?? [
      new Set<() => void>(),
      (): void => callbacks.forEach((callback) => callback()),
    ]
    watched.set(signal, [callbacks.add(onAbort), listener])
    // Adding the same listener again changes nothing.
    signal.addEventListener('abort', listener)

    return () => {
      callbacks.delete(onAbort)
      if (!callbacks.size) signal.removeEventListener('abort', listener)
    }
  }
}
