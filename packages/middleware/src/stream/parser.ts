import type { Failed } from '../http/outcome'

/** Takes the text of one connection, in pieces that may be cut anywhere. */
export type Parser = (text: string, isLast: boolean) => Parsed

/** The messages and fields that one piece completed. */
export interface Parsed {
  messages: unknown[]
  /** What was wrong with the message after these. */
  failure?: Failed | undefined
  /** From `id:` lines: where to resume once these messages are delivered. */
  lastEventId?: string
  /** From `retry:` lines, in milliseconds. */
  reconnectionTime?: number | undefined
}
