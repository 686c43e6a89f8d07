/*
 * An argument that is new at every render, such as `new Date()` or an inline function, would load
 * for ever: each result causes a render, which asks for another. Development builds say so.
 */
import type { Table } from '../query/table'
import { hasResult, type Target } from '../query/query-definition'

/** So many results in a row that came and were never shown are no accident. */
const MAX_UNSHOWN = 20

const loopError = ({ action }: Target): TypeError =>
  new TypeError(
    `${action.type}: its argument or creator is new at every render, so it would load for ever. ` +
      'Keep dates, functions and creators in state, in useMemo or outside the component.',
  )

/** Takes the targets of each committed render. */
export type LoopGuard = (targets: readonly Target[], table: Table) => void

export function createLoopGuard(): LoopGuard {
  let loading: readonly Target[] = []
  let unshown = 0

  return (targets, table) => {
    const isLoading = (target: Target): boolean => !hasResult(target.find(table))
    const wanted = new Set(targets.map(({ id }) => id))
    const left = loading.filter(({ id }) => !wanted.has(id))
    const missed = left.find((target) => !isLoading(target))
    loading = targets.filter(isLoading)
    if (missed && ++unshown >= MAX_UNSHOWN) throw loopError(missed)
    if (loading.length === 0 || (left.length > 0 && !missed)) unshown = 0
  }
}

/** The same for suspended components, which have no state of their own. It counts by type. */
export interface SuspenseLoopGuard {
  suspends(target: Target): void
  landed(target: Target): void
  shows(target: Target): void
}

export function createSuspenseLoopGuard(): SuspenseLoopGuard {
  const rounds = new Map<string, { unshown: number; hasLanded: boolean }>()

  return {
    suspends(target) {
      const { type } = target.action
      const round = rounds.get(type)
      if (round && !round.hasLanded) return
      const unshown = round ? round.unshown + 1 : 0
      if (unshown < MAX_UNSHOWN) return void rounds.set(type, { unshown, hasLanded: false })
      // Not at once, since React renders again before it gives the error to a boundary.
      setTimeout(() => rounds.delete(type))
      throw loopError(target)
    },
    landed({ action }) {
      const round = rounds.get(action.type)
      if (round) round.hasLanded = true
    },
    shows: ({ action }) => void rounds.delete(action.type),
  }
}
