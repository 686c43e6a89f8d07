import type { ActiveRequest } from './plugin'

/** `setTimeout` fires at once for a delay from here on. */
const OVERFLOW = 2 ** 31

/** `setTimeout`, except that a delay which is `false` or too long to count never passes. */
export function startTimer(
  callback: () => void,
  delay: number | false,
): ReturnType<typeof setTimeout> | undefined {
  return delay !== false && delay < OVERFLOW ? setTimeout(callback, delay) : undefined
}

/** Resolves after `delay`, or as soon as the request ends. It leaves no timer behind. */
export function pause(request: ActiveRequest, delay: number): Promise<void> {
  if (request.ended) return Promise.resolve()
  return new Promise((resolve) => {
    const timer = startTimer(finish, delay)
    const stopWatching = request.onEnd(finish)
    function finish(): void {
      clearTimeout(timer)
      stopWatching()
      resolve()
    }
  })
}
