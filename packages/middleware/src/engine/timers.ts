/** `setTimeout` fires at once for a delay of this length or more. */
const OVERFLOW = 2 ** 31

/** `setTimeout`, except that a delay which is `false` or too long to count never passes. */
export function startTimer(
  callback: () => void,
  delay: number | false,
): ReturnType<typeof setTimeout> | undefined {
  return delay !== false && delay < OVERFLOW ? setTimeout(callback, delay) : undefined
}

/** Subscribes to something that cuts a sleep short, and returns an unsubscribe function. */
export type Interruption = (interrupt: () => void) => () => void

/**
 * Resolves with `false` after `delay`, or with `true` at the first interruption. It leaves no timer
 * or subscription behind.
 *
 * @example await sleep(delay, request.onEnd)
 */
export async function sleep(
  delay: number | false,
  ...interruptions: Interruption[]
): Promise<boolean> {
  let finish: (wasInterrupted: boolean) => void
  const finished = new Promise<boolean>((resolve) => (finish = resolve))
  const timer = startTimer(() => finish(false), delay)
  const unsubscribes = interruptions.map((subscribe) =>
    subscribe(() => {
      clearTimeout(timer)
      finish(true)
    }),
  )
  const wasInterrupted = await finished
  for (const unsubscribe of unsubscribes) unsubscribe()
  return wasInterrupted
}
