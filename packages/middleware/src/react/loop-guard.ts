/*
 * An argument that is new at every render, such as `new Date()` or an inline function, would load
 * for ever: each result causes a render, which asks for another.
 */
import type { Table } from '../state/results/table'
import { hasResult, type Target } from '../state/results/target'

/** So many results in a row that came and were never shown are no accident. */
export const MAX_UNSHOWN = 10

export const loopError = ({ action }: Target): TypeError =>
  new TypeError(
    `${action.type}: its argument or creator is new at every render, so it would load for ever. ` +
      'Keep dates, functions and creators in state, in useMemo or outside the component.',
  )

export interface LoopGuard {
  /** Notes that a target is left with its result at hand, and throws if that keeps happening. */
  leave(target: Target): void
  /** Notes what a committed render has asked for. */
  commit(targets: readonly (Target | undefined)[], table: Table): void
}

export function createLoopGuard(): LoopGuard {
  let loading: readonly (Target | undefined)[] = []
  let unshown = 0
  let hasMissed = false

  return {
    leave(target) {
      if (hasMissed || !loading.includes(target)) return
      hasMissed = true
      if (++unshown >= MAX_UNSHOWN) throw loopError(target)
    },

    commit(targets, table) {
      loading = targets.filter((target) => target && !hasResult(target.find(table)))
      if (loading.length === 0) unshown = 0
      hasMissed = false
    },
  }
}
