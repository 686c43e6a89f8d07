import type { AnyDispatch } from './thunks'

export interface PollWatcher {
  watch(next: AnyDispatch): AnyDispatch
  stopAll(): void
}

/** Keeps the `stop` of each `watchRequest`, whose timer would otherwise outlive the test. */
export function createPollWatcher(): PollWatcher {
  const stops = new Set<() => void>()
  return {
    watch:
      (next) =>
      (action, ...rest) => {
        const result = next(action, ...rest)
        if ((action as { type?: string } | undefined)?.type === 'courier/watchRequest')
          stops.add(result as () => void)
        return result
      },
    stopAll: () => stops.forEach((stop) => stop()),
  }
}
