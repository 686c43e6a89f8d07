import type { RequestHandle } from '../actions/request-action'
import type { ActiveRequest } from '../engine/plugin'
import type { Outcome } from '../http/outcome'
import { unsendable, type Obstacle } from './problem'
import type { Release } from './tabs'

/** What this tab knows of a stored entry. */
export interface Place {
  readonly number: number
  readonly key: string
  /** Set while this tab has the entry's lock. */
  release?: Release | undefined
  /** Its request, if that is this tab's. */
  write?: Write | undefined
  /** This tab ended its request, and does not start it again without cause. */
  isResting?: boolean
  /** This tab is in line for its lock. */
  isAwaited?: boolean
}

/** A request of this tab that stands for an entry. */
export interface Write {
  readonly request: ActiveRequest
  readonly key: string
  readonly since: number
  /** Whether it was made from its entry, and so has no caller who could make it again. */
  readonly isRebuilt: boolean
  serverErrors: number
  /** Set once it is stored. */
  place?: Place
  /** Set for a rebuilt write, for `resumeOutbox` to give out. */
  handle?: RequestHandle
  /** Set once its fate is decided. */
  settled?: Promise<void>
}

/** What becomes of an entry when its request ends. */
export type Fate =
  | { type: 'remove' }
  /** It keeps its place. */
  | { type: 'rest' }
  /** It stays stored, and later writes go past it. */
  | { type: 'pass'; why: Obstacle }

export const OWNER_LEFT = 'its owner has left'

export function fateOf({ request, isRebuilt }: Write, outcome: Outcome): Fate {
  if (outcome.ok) return { type: 'remove' }
  const { kind, abortedBy, reason } = outcome
  if (abortedBy === 'command' || abortedBy === 'reset' || reason === OWNER_LEFT) {
    return { type: 'rest' }
  }
  // A new write that never left is its caller's mistake. Any other was good once, and may be again.
  if (kind === 'setup' && (isRebuilt || request.http)) {
    return { type: 'pass', why: unsendable(request.action.type, reason) }
  }
  return { type: 'remove' }
}

export function note(request: ActiveRequest, text: string): void {
  request.report({ type: 'note', text: `Outbox: ${text}` })
}
