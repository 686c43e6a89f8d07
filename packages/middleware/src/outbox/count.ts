import { isolate } from '../values/isolate'

/** The number of waiting writes, and those who watch it. */
export interface Count {
  /** Calls the listener at once, and returns the undo. */
  watch(listener: (waiting: number) => void): () => void
  /** Tells the listeners, if the number has changed. */
  announce(): void
}

export function createCount(read: () => number): Count {
  /** Each in a box, so that one function may watch twice. */
  const watchers = new Set<{ listener(waiting: number): void }>()
  let announced = 0

  return {
    watch(listener) {
      listener(announced)
      const watcher = { listener }
      watchers.add(watcher)
      return () => void watchers.delete(watcher)
    },
    announce() {
      if (read() === announced) return
      announced = read()
      for (const { listener } of Array.from(watchers)) isolate(() => listener(announced))
    },
  }
}
