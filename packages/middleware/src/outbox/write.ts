import type { ActiveRequest } from '../engine/plugin'
import type { Outcome } from '../http/outcome'
import type { Obstacle } from './problem'
import { unsendable } from './rebuild'

/** A request of this tab that stands for an entry. */
export interface Write {
  readonly request: ActiveRequest
  readonly key: string
  readonly since: number
  /** Whether it was made from its entry, and so has no caller who could make it again. */
  readonly isRebuilt: boolean
  /** Resolves once it is stored and every earlier write is done, or it has ended. */
  readonly turn: Promise<void>
  /** Set if it could not be stored. */
  refusal?: Outcome
  serverErrors: number
  saveServerErrors(): Promise<void>
  /** Only the first call counts. It never rejects. */
  settle(fate: Fate): Promise<void>
}

/** What becomes of an entry when its request ends. */
export type Fate =
  | { type: 'remove' }
  /** It keeps its place. */
  | { type: 'rest' }
  /** It stays stored, and later writes go past it. */
  | { type: 'pass'; why: Obstacle }

export function fateOf({ request, isRebuilt }: Write, outcome: Outcome): Fate {
  if (outcome.ok) return { type: 'remove' }
  const { kind, abortedBy, reason } = outcome
  if (abortedBy === 'command' || abortedBy === 'reset') return { type: 'rest' }
  // A new write that never left is its caller's mistake. Any other was good once, and may be again.
  if (kind === 'setup' && (isRebuilt || request.http)) {
    return { type: 'pass', why: unsendable(request.action.type, reason) }
  }
  return { type: 'remove' }
}

export function note(request: ActiveRequest, text: string): void {
  request.report({ type: 'note', text: `Outbox: ${text}` })
}
