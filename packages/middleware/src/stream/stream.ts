/*
 * One streaming request, across its connections. Messages reach the store through here alone:
 *
 * - They arrive in the order in which they were sent. All those before a bad one are delivered.
 * - None arrives after its attempt was aborted or timed out.
 * - The first one spends the request, so that no plugin sends it again.
 */
import { refine } from '../actions/refine'
import type { ActiveRequest } from '../engine/plugin'
import { failed, type Outcome, type ReplyHead } from '../http/outcome'
import { chunkType, type StreamSpec } from './options'
import type { ServerSentEvent } from './sse'

/** One attempt, from the moment that the head of its reply has come. */
export interface Connection {
  response: Response
  reply: ReplyHead
  signal: AbortSignal
}

export interface Stream {
  readonly request: ActiveRequest
  /** The options as the user gave them. */
  readonly spec: StreamSpec
  /** Where to resume: every message up to this id has been delivered. */
  lastEventId: string
  /** The milliseconds that the server's last `retry:` line asked for. */
  reconnectionTime: number | undefined
  /** Dispatches messages that arrived together. Resolves with an outcome if they end the attempt. */
  deliver(messages: unknown[], connection: Connection): Promise<Outcome | undefined>
}

/** The messages to dispatch, and how the stream ends after them, if it does. */
interface Checked {
  accepted: unknown[]
  ending?: Outcome
}

export function openStream(
  request: ActiveRequest,
  spec: StreamSpec,
  warnOfRounding?: (type: string, data: unknown) => void,
): Stream {
  const type = chunkType(request.action.type)

  function spend(): void {
    request.marks.spent = true
    if (request.marks.read || request.marks.skipsLine) return
    // The server has this write, and those behind it must not wait for a reply without end.
    request.marks.skipsLine = true
    request.report({ type: 'marked' })
  }

  async function deliver(
    messages: unknown[],
    { reply, signal }: Connection,
  ): Promise<Outcome | undefined> {
    if (messages.length === 0) return undefined
    spend()
    warnOfRounding?.(request.action.type, messages)
    const { accepted, ending } = await check(messages, spec, reply)
    if (signal.aborted) return failed('aborted')
    try {
      if (accepted.length > 0) request.dispatch({ type, payload: accepted, meta: request.meta })
    } catch (error) {
      // A bug in the app must show with its stack. To go on would leave a gap in the state.
      console.error(error)
      return failed('invalid', { reply, reason: `the app threw on ${type}` })
    }
    return ending
  }

  return { request, spec, lastEventId: '', reconnectionTime: undefined, deliver }
}

/** Passes each message through `until`, then `schema` and `transform`. */
async function check(messages: unknown[], spec: StreamSpec, reply: ReplyHead): Promise<Checked> {
  const accepted: unknown[] = []
  for (const message of messages) {
    try {
      if (spec.until?.(message)) return { accepted, ending: { ok: true, data: null, reply } }
    } catch (error) {
      return { accepted, ending: failed('invalid', { reply, reason: error }) }
    }
    if (spec.schema || spec.transform) {
      // The format says what its parser has made.
      const event = spec.stream === 'sse' ? (message as ServerSentEvent) : undefined
      const refined = await refine(spec, { ok: true, data: event ? event.data : message, reply })
      if (!refined.ok) return { accepted, ending: refined }
      accepted.push(event ? { ...event, data: refined.data } : refined.data)
    } else {
      accepted.push(message)
    }
  }
  return { accepted }
}
