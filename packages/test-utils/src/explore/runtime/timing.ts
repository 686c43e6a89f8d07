/*
 * Which timers can fire next? A step may come at any moment and a response at any moment within its
 * latency, so a run fixes the order of its events but not their times: a 300 ms timer that a step
 * sets may fire before or after a 500 ms one that was set earlier.
 *
 * So for all that waits (timers, and requests in flight) this keeps only how much older one can be
 * than another. It is the difference-bound matrix by which timed automata are checked.
 */

/** A timer, which fires at exactly `limit` milliseconds of age, or a request, which is answered by then. */
export interface Waiter {
  limit: number
  /** Of timers that are due together, the one with the lower number fires first. */
  timerNumber?: number
}

export interface Timing {
  /** Adds what is new, at the age that `ageOf` gives, and forgets what has gone. */
  update(waiters: ReadonlySet<Waiter>, ageOf: (waiter: Waiter) => number): void
  forgetAll(): void
  canFire(timer: Waiter): boolean
  /** Lets time pass until the next event, which is this timer's firing if one is given. */
  advance(timer?: Waiter): void
}

export function createTiming(): Timing {
  /** Something whose age is always 0, against which the others' bounds are their own ages. */
  const zero: Waiter = { limit: Infinity }
  /** The most by which the first can be older than the second. */
  const bounds = new Map<Waiter, Map<Waiter, number>>([[zero, new Map([[zero, 0]])]])
  const bound = (a: Waiter, b: Waiter): number => bounds.get(a)!.get(b)!
  const waiting = (): Waiter[] => [...bounds.keys()].filter((each) => each !== zero)

  function limitOf({ limit, timerNumber = Infinity }: Waiter, firing?: Waiter): number {
    return timerNumber < (firing?.timerNumber ?? 0) ? limit - 1 : limit
  }

  /** The greatest age that `waiter` can reach before anything is overdue. */
  const oldest = (waiter: Waiter, firing?: Waiter): number =>
    Math.min(...waiting().map((other) => bound(waiter, other) + limitOf(other, firing)))

  /** Closes the matrix after the bounds from and to zero have narrowed. */
  function tighten(): void {
    for (const [a, row] of bounds) {
      for (const [b, value] of row) row.set(b, Math.min(value, bound(a, zero) + bound(zero, b)))
    }
  }

  function remove(waiter: Waiter): void {
    bounds.delete(waiter)
    for (const row of bounds.values()) row.delete(waiter)
  }

  function add(waiter: Waiter, age: number): void {
    for (const row of bounds.values()) row.set(waiter, row.get(zero)! - age)
    const row = new Map([...bounds.get(zero)!].map(([other, value]) => [other, value + age]))
    bounds.set(waiter, row.set(waiter, 0))
  }

  return {
    update(waiters, ageOf) {
      for (const waiter of waiting()) if (!waiters.has(waiter)) remove(waiter)
      for (const waiter of waiters) {
        if (!bounds.has(waiter)) add(waiter, Math.max(0, Math.min(ageOf(waiter), waiter.limit)))
      }
    },
    forgetAll: () => waiting().forEach(remove),

    canFire: (timer) =>
      waiting().every((other) => -bound(zero, other) <= limitOf(other, timer)) &&
      oldest(timer, timer) >= timer.limit,

    advance(timer) {
      for (const waiter of waiting()) bounds.get(waiter)!.set(zero, oldest(waiter, timer))
      tighten()
      if (!timer) return
      const fromZero = bounds.get(zero)!
      for (const waiter of waiting()) {
        fromZero.set(waiter, Math.min(bound(zero, waiter), bound(timer, waiter) - timer.limit))
      }
      tighten()
    },
  }
}
