/* All that the search knows of a program: the choices that one run of it made, and their effects. */

/** One of the ways in which a run can go on. */
export interface Option {
  /** Unique within a run. */
  id: string
  /** The id of the event that this is a variant of, such as the event that a fault strikes. */
  variantOf?: string
  isFault?: boolean
}

/** Picks one of two or more options. The first is always the ordinary one. */
export type Choose = (options: readonly Option[]) => Option

export interface Decision {
  options: readonly Option[]
  chosen: Option
}

/** What one event did. This only guides the order of the search, and never prunes it. */
export interface Effect {
  id: string
  /** The event that made this one possible. */
  cause?: string
  /** Whether it came from outside the program, as a user's action does. */
  isInput?: boolean
  /** The names of the things that it changed. */
  touches: readonly string[]
}

export interface Outcome {
  decisions: readonly Decision[]
  effects: readonly Effect[]
  /** `isStuck` says that the run timed out, so that each repeat of it would be slow too. */
  failure?: { isStuck?: boolean }
}

/** Runs the program once. It resolves with nothing if there is no time left to do so. */
export type Execute<Run extends Outcome> = (choose: Choose) => Promise<Run | undefined>

export const eventOf = ({ id, variantOf = id }: Option): string => variantOf

export const isDeviation = ({ options, chosen }: Decision): boolean => chosen.id !== options[0]!.id

export const countDeviations = ({ decisions }: Outcome): number =>
  decisions.filter(isDeviation).length

export const countFaults = ({ decisions }: Outcome): number =>
  decisions.filter(({ chosen }) => chosen.isFault).length
