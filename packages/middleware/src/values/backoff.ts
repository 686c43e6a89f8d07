/** The wait that starts at `first` milliseconds and doubles with each earlier wait, up to `longest`. */
export const exponentialBackoff = (earlierWaits: number, first = 300, longest = 30_000): number =>
  Math.min(first * 2 ** earlierWaits, longest)

/** A random time between half of `delay` and all of it, so that clients do not all return at once. */
export const withJitter = (delay: number): number => (delay * (1 + Math.random())) / 2
