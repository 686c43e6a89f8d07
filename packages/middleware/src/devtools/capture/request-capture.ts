import type { Outcome } from '../../http/outcome'
import type { RecordedAction, RecordedResponse, SentRequest, StateChange } from '../record'

/** An action of any shape. */
export interface LooseAction {
  type: string
  payload?: unknown
  meta?: unknown
  error?: unknown
}

/** The arguments of a call of `fetch`. */
export interface RawRequest {
  url: string
  init: { method: string; headers: Headers; body?: unknown; redirect?: RequestRedirect }
}

/** What an outcome does not say about the body of its response. */
export interface BodyDetails {
  /** In bytes, if they were counted. */
  size?: number
  /** It was read as a stream, so the outcome does not hold it. */
  isStream?: boolean
  /** It was not parsed, whatever its content type is. */
  isText?: boolean
}

/** Copies the parts of one request. */
export interface RequestCapture {
  value(value: unknown, budget?: number): unknown
  /** A copy for an exported test to run on, in which each secret is a stand-in of its type. */
  standIn(value: unknown): unknown
  standInAction(action: LooseAction): unknown
  key(key: string): string
  url(url: string): string
  note(text: string): string
  request(request: RawRequest): SentRequest
  /** Returns nothing if the outcome has no response. */
  response(outcome: Outcome, details?: BodyDetails): RecordedResponse | undefined
  action(action: LooseAction, budget?: number): RecordedAction['action']
  /** The same for an action of the app's own, from `emit`. */
  emitted(action: LooseAction, budget?: number): RecordedAction['action']
  changes(before: unknown, after: unknown, action: LooseAction): StateChange[]
}
