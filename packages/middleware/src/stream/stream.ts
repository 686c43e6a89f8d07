/*
 * One streaming request, across its connections. Every message reaches the store through here:
 *
 * - They arrive in the order in which they were sent. All those before a bad one are delivered.
 * - None arrives after its attempt was aborted or timed out.
 * - The first one marks the request as `spent`, so that no plugin sends it again.
 */
import { refine } from '../actions/refine'
import type { ActiveRequest } from '../engine/plugin'
import { failed, type Outcome, type ReplyHead } from '../http/outcome'
import { isString } from '../values/kinds'
import { chunkType, type StreamSpec } from './options'
import type { ServerSentEvent } from './sse'

/** One attempt, from the moment that its response's headers have arrived. */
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
  /** How many of its connections were answered with a stream. */
  openCount: number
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

  function markAsSpent(): void {
    request.marks.spent = true
    if (request.marks.read || request.marks.skipsLine) return
    // The server has this write, so the writes queued behind it need not wait for the stream to end.
    request.marks.skipsLine = true
    request.report({ type: 'marked' })
  }

  async function deliver(
    messages: unknown[],
    { reply, signal }: Connection,
  ): Promise<Outcome | undefined> {
    if (messages.length === 0) return undefined
    markAsSpent()
    warnOfRounding?.(request.action.type, messages)
    const { accepted, ending } = await check(messages, spec, reply)
    if (signal.aborted) return failed('aborted')
    try {
      if (accepted.length > 0) request.dispatch({ type, payload: accepted, meta: request.meta })
    } catch (error) {
      // A bug in the app is logged with its stack. Continuing would leave a gap in the state.
      console.error(error)
      return failed('invalid', { reply, reason: `the app threw on ${type}` })
    }
    return ending
  }

  return { request, spec, lastEventId: '', reconnectionTime: undefined, openCount: 0, deliver }
}

/** The outcome of a stream that has ended as it should. */
export const completed = (reply: ReplyHead): Outcome => ({ ok: true, data: null, reply })

/** Passes each message through `failWhen`, `until`, `events`, `schema` and `transform`, in order. */
async function check(messages: unknown[], spec: StreamSpec, reply: ReplyHead): Promise<Checked> {
  const accepted: unknown[] = []
  for (const message of messages) {
    // The format says what its parser has made.
    const event = spec.stream === 'sse' ? (message as ServerSentEvent) : undefined
    const data = event ? event.data : message
    const ending = endingAt(message, data, spec, reply)
    const isWanted = ending ? ending.ok && spec.includeLast : isListed(event, spec)

    if (isWanted && (spec.schema || spec.transform)) {
      const refined = await refine(spec, { ok: true, data, reply })
      if (!refined.ok) return { accepted, ending: refined }
      accepted.push(event ? { ...event, data: refined.data } : refined.data)
    } else if (isWanted) {
      accepted.push(message)
    }
    if (ending) return { accepted, ending }
  }
  return { accepted }
}

const isListed = (event: ServerSentEvent | undefined, { events }: StreamSpec): boolean =>
  !event || !events || events.includes(event.event)

/** The stream's outcome, if `failWhen` or `until` ends it at this message. */
function endingAt(
  message: unknown,
  data: unknown,
  { failWhen, until }: StreamSpec,
  reply: ReplyHead,
): Outcome | undefined {
  try {
    const problem = failWhen?.(message)
    if (!problem) return until?.(message) ? completed(reply) : undefined
    const reason = isString(problem) ? problem : 'the server sent an error in the stream'
    return failed('invalid', { reply, reason, body: data })
  } catch (error) {
    return failed('invalid', { reply, reason: error })
  }
}
