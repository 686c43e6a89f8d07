import { isolate } from '../values/isolate'

/** Publishes the number of waiting writes to its subscribers. */
export interface Count {
  /** Calls the listener at once, and returns an unsubscribe function. */
  watch(listener: (waiting: number) => void): () => void
  /** Notifies the listeners if the number has changed. */
  announce(): void
}

export function createCount(read: () => number): Count {
  /** Each listener is wrapped in an object, so that one function can subscribe twice. */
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
