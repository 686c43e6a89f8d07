import type { Flight } from './flight'

/** `setTimeout` fires at once for a delay from here on. */
const OVERFLOW = 2 ** 31

/** Calls back once, after `delay` or when the request ends. Returns the undo, to call afterwards too. */
export function deadline(flight: Flight, delay: number | false, callback: () => void): () => void {
  let stopWatching: (() => void) | undefined = undefined
  const timer = delay !== false && delay < OVERFLOW ? setTimeout(callback, delay) : undefined
  function cancel(): void {
    clearTimeout(timer)
    stopWatching?.()
  }
  function fire(): void {
    cancel()
    callback()
  }
  stopWatching = flight.onEnd(fire)
  return cancel
}
