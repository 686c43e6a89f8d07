/** When a watched request is sent again. */
export interface WatchOptions {
  /**
   * Polls, with this many milliseconds from the end of one request to the next. Polling pauses while
   * the page is hidden.
   * @default 0, which does not poll
   */
  every?: number | undefined
  /**
   * Refetches when the user returns to the page, at most once in five seconds.
   * @default false
   */
  onFocus?: boolean | undefined
  /**
   * Refetches when the connection is back.
   * @default false
   */
  onReconnect?: boolean | undefined
}

/** Counts a poller's subscribers by what they ask for, so that no step has to visit them all. */
export class Subscribers {
  count = 0
  onFocus = 0
  onReconnect = 0
  private intervals: Map<number, number> | undefined

  /** Counts a subscriber that comes (1) or goes (-1). */
  change({ every, onFocus, onReconnect }: WatchOptions, amount: 1 | -1): void {
    this.count += amount
    if (onFocus) this.onFocus += amount
    if (onReconnect) this.onReconnect += amount
    if (!every) return
    this.intervals ??= new Map()
    const count = (this.intervals.get(every) ?? 0) + amount
    if (count > 0) this.intervals.set(every, count)
    else this.intervals.delete(every)
  }

  /** It is `Infinity` if nobody polls. */
  shortestInterval(): number {
    return Math.min(...(this.intervals?.keys() ?? []))
  }
}
