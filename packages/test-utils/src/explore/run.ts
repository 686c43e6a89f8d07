/* The record of one run: what the scheduler writes, and what searching, shrinking and reporting read. */

/** One of the ways that a run can go on. */
export interface Option {
  /** Its word in a `replay` value. Unique within a run. */
  id: string
  isFault?: boolean
}

/** Picks a way to go on, of two or more. The first is always the ordinary one. */
export type Choose = (options: readonly Option[]) => Option

export interface Decision {
  options: readonly Option[]
  chosen: Option
}

/** A request, as a report names it. */
export interface Sent {
  name: string
  /** Its place in the order of sending, from 1. */
  number: number
}

/** Something that can happen next. */
export type Happening =
  | { kind: 'start' }
  | { kind: 'step'; name: string; pause?: number }
  | { kind: 'timer'; name: string; delay: number; limitOf?: Sent }
  | { kind: 'handle'; request: Sent }
  | { kind: 'land'; request: Sent; status?: number; fault?: string }

/** Something that did happen. */
export interface Moment {
  happening: Happening
  /** What would have happened in the ordinary order, if that is something else. */
  insteadOf?: Happening
  /** The requests that it led to. */
  sends: (Sent & { fault?: string })[]
  changesState: boolean
}

export interface Run {
  decisions: Decision[]
  /** The words that play this run again. */
  replay: string[]
  moments: Moment[]
  requests: number
  /** Why there may be more to this flow than was offered to choose from. */
  gaps: Set<string>
  /** Whether the app's own code asked for the time. */
  readsTime?: boolean
  /** The app's store, and its state once `setup` was done. */
  start?: { store: WeakRef<object>; state: unknown }
  /** The state that it settled in. */
  state?: unknown
  failure?: {
    error: unknown
    /** It ran out of real time, so each further try would cost as much. */
    isStuck?: boolean
    /** The ordinary run, when the failure is to end in another state than that. */
    comparedWith?: Run
  }
}

export const isDeparture = ({ options, chosen }: Decision): boolean => chosen.id !== options[0]!.id

export const countDepartures = ({ decisions }: Run): number => decisions.filter(isDeparture).length

export const countFaults = ({ decisions }: Run): number =>
  decisions.filter(({ chosen }) => chosen.isFault).length
