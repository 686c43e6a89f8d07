import { WATCH_REQUEST } from '../adapters/courier'
import type { AnyDispatch } from './thunks'

export interface WatcherRegistry {
  watch(next: AnyDispatch): AnyDispatch
  stopAll(): void
}

/** Keeps the function that stops each `watchRequest`, whose timer would otherwise outlive the test. */
export function createWatcherRegistry(): WatcherRegistry {
  const stops = new Set<() => void>()
  return {
    watch:
      (next) =>
      (action, ...rest) => {
        const result = next(action, ...rest)
        if ((action as { type?: string } | undefined)?.type === WATCH_REQUEST)
          stops.add(result as () => void)
        return result
      },
    stopAll: () => stops.forEach((stop) => stop()),
  }
}
