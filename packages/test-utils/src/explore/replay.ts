import type { Choose } from './run'

/**
 * `2` lands the reply to the second request, `h2` has the server handle it, and `2:500` is a fault
 * on it. `t1` is the first timer, `s1` the first step, and `s1:late` that step after a pause.
 * Requests of `setup` count apart, as `b1`, and so do timers from before the harness, as `bt1`.
 */
export const REPLAY = /^((h?b?\d+(:(500|broken|lost|timeout))?|s\d+(:late)?|b?t\d+)( |$))*$/

/** Takes each of the given choices when it is on offer, and otherwise the ordinary one. */
export function follow(ids: readonly string[]): Choose {
  const left = [...ids]
  return (options) => {
    for (const [index, id] of left.entries()) {
      const option = options.find((each) => each.id === id)
      if (!option) continue
      left.splice(index, 1)
      return option
    }
    return options[0]!
  }
}
