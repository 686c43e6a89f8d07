import type { FailureKind, ReplyHead } from '../../http/outcome'
import { parseBody } from '../../http/parse'
import { byteLength } from '../../values/byte-length'
import type { BodyDetails, RawRequest } from '../capture/request-capture'
import { isolate } from '../journal'
import type { RecordedAttempt, RequestRecord } from '../record'
import type { RecorderContext } from '../recorder'
import type { Interceptor } from '../rules/rules'
import { createRecord, createWriter, MAX_ACTIONS, type Transition } from '../writer'
import type { NearbyActions, TimedAction } from './nearby-actions'

/** In characters. A longer body is kept as an excerpt, since parsing it would hold up the app. */
export const MAX_PARSED_LENGTH = 1_000_000

/** The body of a response, as far as it is known. */
export interface Body extends BodyDetails {
  data?: unknown
}

/** Keeps the record of one call of `fetch` or `XMLHttpRequest` up to date. No method throws. */
export interface CallTrace {
  /** Set if a fault rule matches the call. */
  intercept: Interceptor | undefined
  /** Completes a request whose body could not be read at once. */
  setRequestBody(body: unknown): void
  /** Ends the call. It is called again when more is known of the body. */
  respond(head: ReplyHead & { redirected?: boolean }, body: Body): void
  fail(kind: FailureKind): void
  /** Says that the app is about to be given the response, its body or an error. */
  deliver(): void
}

/** Starts the record of a call as it is sent. It returns nothing if the call has a record already. */
export type StartCall = (call: Call) => CallTrace | undefined

/** Is called as the app begins a call, which a client may then take a while to send. */
export type PrepareCall = () => StartCall

export interface Call extends RawRequest {
  source: NonNullable<RequestRecord['source']>
  signal?: AbortSignal | null | undefined
  /** Set if `setRequestBody` will be called. */
  hasLateBody?: boolean
}

export function toBody(text: string, { headers }: ReplyHead): Body {
  const size = byteLength(text)
  if (text.length > MAX_PARSED_LENGTH) return { data: text, size, isText: true }
  const { data, problem } = parseBody(text, headers['content-type'] ?? '', {})
  return { data, size, isText: problem !== undefined }
}

export function traceCall(
  call: Call,
  previous: TimedAction | undefined,
  context: RecorderContext,
  nearby: NearbyActions,
): CallTrace {
  const { journal, rules, facts, ownCalls } = context
  const { source, url, init } = call
  const sensitive = ownCalls.findSensitive()
  const capture = sensitive ?? context.capture
  const requestId = `${source}-${journal.nextNumber()}`
  const writer = createWriter(requestId, journal, capture)
  const startTime = performance.now()
  const request = capture.request(call)
  let actionCount = 0

  journal.add(
    createRecord({
      requestId,
      source,
      type: source,
      key: source,
      method: init.method,
      url: request.url,
      attempts: [{ start: 0, request }],
      notes: sensitive ? ['Redacted, because a sensitive request may have made this call.'] : [],
    }),
    {},
  )
  if (!call.hasLateBody) addActionBefore()

  /** It waits for the request's body, whose secrets the action may hold under other names. */
  function addActionBefore(): void {
    if (!previous) return
    const redact = facts.get(previous.action)?.redact ?? capture.action
    const at = Math.round(previous.time - startTime)
    writer.update(() => ({ actionBefore: { at, action: redact(previous.action) } }))
  }

  function addActionAfter(transition: Transition): void {
    // The actions of the middleware's requests are in the records of those.
    if (facts.has(transition.action) || ++actionCount > MAX_ACTIONS) return
    writer.addChanges(writer.addAction({ action: capture.action(transition.action) }), transition)
  }

  function amend(fields: Partial<RecordedAttempt>, more?: Partial<RequestRecord>): void {
    writer.update(({ attempts }) => ({ attempts: [{ ...attempts[0]!, ...fields }], ...more }))
  }

  function end(failure: FailureKind | undefined, fields: Partial<RecordedAttempt> = {}): void {
    const duration = writer.now()
    const reply = fields.reply && { reply: fields.reply }
    amend(
      { ...fields, failure, end: duration },
      { outcome: failure ?? 'success', duration, ...reply },
    )
  }

  return {
    intercept: isolate(() =>
      rules.intercept({
        requestId,
        type: source,
        method: init.method,
        url,
        addNote: writer.addNote,
      }),
    ),

    setRequestBody: (body) =>
      isolate(() => {
        const complete = capture.request({ url, init: { ...init, body } })
        amend({ request: complete }, { url: complete.url })
        addActionBefore()
      }),

    respond: ({ status, headers, redirected }, { data, ...details }) =>
      isolate(() => {
        const reply = capture.response({ ok: true, data, reply: { status, headers } }, details)
        end(status >= 400 ? 'http' : undefined, { reply, ...(redirected && { redirected }) })
      }),

    fail: (kind) => isolate(() => end(kind)),
    deliver: () => nearby.follow(addActionAfter),
  }
}
