/* The record of one run, which the runtime writes and the search, the oracle and the report read. */
import type { Decision, Effect, Outcome } from '../search/decisions'

/** A request, as a report names it. */
export interface SentRequest {
  name: string
  /** Its place in the order of sending, from 1. */
  number: number
  body: unknown
  /** Whether it is a call through `asRequest`. */
  isCall: boolean
}

/** Something that can happen next. */
export type FlowEvent =
  | { kind: 'start' }
  | { kind: 'step'; name: string; pause: number }
  | { kind: 'timer'; name: string; delay: number; timeoutOf?: SentRequest; origin?(): string }
  | { kind: 'handle'; request: SentRequest }
  | {
      kind: 'response'
      request: SentRequest
      status?: number
      fault?: string
      isRejected?: boolean
    }

/** Something that did happen. */
export interface TraceEntry {
  event: FlowEvent
  /** What would have happened in the ordinary order, if that is something else. */
  insteadOf?: { id: string; event: FlowEvent }
  /** The requests that it led to. */
  sends: (SentRequest & { fault?: string })[]
  changesState: boolean
}

/** One state of the store, and how it came about. */
export interface StateChange {
  state: unknown
  /** Unknown if the store lacks the probe's enhancer. */
  actionType?: string
  during: TraceEntry
}

export interface Failure {
  error: unknown
  isStuck?: boolean
  /** Set if the test's set-up is to blame, and not the order. It names the cause and the fix. */
  setupCause?: string
  /** Set if the run ended in another state than the ordinary one, which differs at these paths. */
  comparison?: { ordinary: Run; paths: string[][] }
}

export interface Run extends Outcome {
  decisions: Decision[]
  effects: Effect[]
  /** The ids of the choices that repeat this run. */
  replay: string[]
  trace: TraceEntry[]
  history: StateChange[]
  /** How many requests the app sent, and how many of those `only` let through. */
  requests: { sent: number; explored: number }
  stepsTaken: number
  /** The step that the run ended without, and what its `when` last threw, if it did. */
  blockedStep?: { name: string; error?: unknown }
  /** Why there may be more to this flow than was offered to choose from. */
  gaps: Set<string>
  /** Whether any code of the run asked for the time. */
  readsTime?: boolean
  /** The app's store, with its state after `setup` and after `dispose()`. */
  store?: { ref: WeakRef<{ getState(): unknown }>; first: unknown; last?: unknown }
  /** Set once the flow has settled without a failure. */
  settled?: { state: unknown }
  failure?: Failure
}

/** How many requests each event led to. Two runs of one order agree on this. */
export const sendsOf = ({ trace }: Run): string =>
  trace.flatMap(({ sends }) => sends.length || []).join()
