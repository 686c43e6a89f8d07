import type { HttpRequest } from '../../http/http-request'
import type { Outcome } from '../../http/outcome'
import type { RecordedAction, RecordedReply, SentRequest, StateChange } from '../record'

/** An action of any shape. */
export interface LooseAction {
  type: string
  payload?: unknown
  meta?: unknown
  error?: unknown
}

/** Copies the parts of one request. */
export interface RequestCapture {
  value(value: unknown, budget?: number): unknown
  key(key: string): string
  url(url: string): string
  note(text: string): string
  request(http: HttpRequest): SentRequest
  /** Nothing, if the outcome has no reply. */
  reply(outcome: Outcome): RecordedReply | undefined
  action(action: LooseAction, budget?: number): RecordedAction['action']
  changes(before: unknown, after: unknown): StateChange[]
}
