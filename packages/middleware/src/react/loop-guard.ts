/*
 * An argument that is new at every render, such as `new Date()` or an inline function, would load for
 * ever: each result causes a render, which asks for another. Development builds throw instead.
 */
import type { QueryDefinition } from '../query/query-definition'
import type { QueryObserver } from './query-observer'

/** This many results in a row that caused a render, and were not shown by it, are no accident. */
const MAX_UNSHOWN = 20

const loopError = ({ action }: QueryDefinition): TypeError =>
  new TypeError(
    `${action.type}: its argument or creator is new at every render, so it would load for ever. ` +
      'Keep dates, functions and creators in state, in useMemo or outside the component.',
  )

/** Watches one mounted hook. */
export class LoopGuard {
  private unshown = 0

  /** Takes the observers that a commit has dropped. */
  check(dropped: readonly QueryObserver[]): void {
    const missed = dropped.find(({ firstResult }) => firstResult === 'arrived')?.definition
    if (missed && ++this.unshown >= MAX_UNSHOWN) throw loopError(missed)
    if (dropped.length > 0 && !missed) this.unshown = 0
  }

  onCommit(observers: readonly QueryObserver[]): void {
    if (observers.every(({ firstResult }) => firstResult === 'shown')) this.unshown = 0
  }
}

/** Watches suspended components. They have no state of their own, so it counts by action type. */
export class SuspenseLoopGuard {
  private readonly rounds = new Map<string, { unshown: number; hasArrived: boolean }>()

  onSuspend(definition: QueryDefinition): void {
    const { type } = definition.action
    const round = this.rounds.get(type)
    if (round && !round.hasArrived) return
    const unshown = round ? round.unshown + 1 : 0
    if (unshown < MAX_UNSHOWN) return void this.rounds.set(type, { unshown, hasArrived: false })
    // This is deferred, since React renders again before it gives the error to a boundary.
    setTimeout(() => this.rounds.delete(type))
    throw loopError(definition)
  }

  onArrival({ action }: QueryDefinition): void {
    const round = this.rounds.get(action.type)
    if (round) round.hasArrived = true
  }

  onShow({ action }: QueryDefinition): void {
    this.rounds.delete(action.type)
  }
}
