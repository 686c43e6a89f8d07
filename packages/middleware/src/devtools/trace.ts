import type { FinalAction } from '../actions/lifecycle'
import { markRequest } from '../actions/marks'
import type { ActiveRequest, PluginStore, RequestEvent } from '../engine/plugin'
import { isString } from '../values/kinds'
import { traceAttempts, type Attempts } from './attempts'
import type { LooseAction, RequestCapture } from './capture/request-capture'
import { isFieldName } from './capture/stand-in'
import type { Controls, Journal } from './journal'
import { traceMessages } from './messages'
import type { RecordedAction, RequestRecord, StateEffect } from './record'
import type { Reduction } from './state-diff/effects'
import { toAbsolute } from './url-parts'
import { createRecord, createWriter, endWaits, MAX_ACTIONS, MAX_ENTRIES } from './writer'
import type { Transition } from './writer'

/** In characters, for each action such as a chunk, which is neither STARTED, final nor emitted. */
const INTERIM_BUDGET = 1000
/** Hooks and `preloadRequest` put this mark on their requests. */
const QUERY_MARK = Symbol.for('courier.query')

/** Keeps one request's record up to date. */
export interface Trace {
  readonly capture: RequestCapture
  readonly attempts: Attempts
  /** Milliseconds since the request started. */
  age(): number
  /** Returns the action's `order`, unless the record has no room for it. */
  addAction(action: LooseAction, role: RecordedAction['role']): number | undefined
  addChanges(order: number, transition: Transition): void
  addEvent(event: RequestEvent): void
  finish(final: FinalAction, stale: boolean): void
}

export interface TraceContext {
  store: PluginStore
  journal: Journal
  capture: RequestCapture
  findEffects(reduction: Reduction): StateEffect[]
}

export function startTrace(request: ActiveRequest, context: TraceContext): Trace {
  const { store, journal, capture, findEffects } = context
  const { meta, spec } = request
  const writer = createWriter(meta.requestId, journal, capture)
  const { now, update } = writer
  const addMessages = traceMessages(writer)
  const controls: Controls = {
    abort: () => request.abort('aborted in devtools'),
    resend: createResend(request, store),
  }
  let interimCount = 0
  let finalAction: FinalAction | undefined

  journal.add(toRecord(request, capture), controls)
  request.onEnd(() => {
    // The request holds its response, so the journal must let go of it.
    controls.abort = undefined
    // A final action follows, unless the app threw on STARTED and nothing was sent.
    update(({ waits }) => ({
      outcome: 'setup',
      duration: now(),
      waits: endWaits(waits, now()),
      held: false,
    }))
  })

  const isShowable = (value: string | number): boolean =>
    spec.sensitive
      ? isString(value) && isFieldName(value) && value in Object(capture.standIn({ [value]: null }))
      : capture.value(value) === value

  return {
    capture,
    age: now,

    attempts: traceAttempts(request, writer, ({ fidelity }) => {
      // Sending it again would mean keeping a body of any size.
      if (fidelity !== 'whole' && !spec.sensitive) controls.resend = undefined
    }),

    addAction(action, role) {
      if (role === 'emitted') {
        const copy = capture.emitted(action)
        return writer.addAction({ action: copy, role, standIn: capture.standInAction(action) })
      }
      if (role === 'final') {
        const isRefined = !action.error && (spec.schema ?? spec.transform)
        const standIn = isRefined && { standIn: capture.standIn(action.payload) }
        return writer.addAction({ action: capture.action(action), role, ...standIn })
      }
      if (role === 'started')
        return writer.addAction({
          action: capture.action(action),
          role,
          standIn: capture.standIn(meta.arg),
        })
      if (!request.ended && Array.isArray(action.payload)) addMessages(action.payload)
      if (!request.ended && ++interimCount >= MAX_ACTIONS) return undefined
      return writer.addAction({ action: capture.action(action, INTERIM_BUDGET) })
    },

    addChanges(order, transition) {
      const { before, after } = transition
      if (before === after) return
      const { requestId } = meta
      const effects =
        finalAction &&
        findEffects({ requestId, payload: finalAction.payload, before, after, isShowable })
      writer.addChanges(order, transition, effects)
    },

    addEvent(event) {
      const { type } = event
      if (type === 'note') writer.addNote(event.text)
      if (type === 'queued' || type === 'joined' || type === 'superseded')
        update(() => ({ [type]: true }))
      if (type === 'queued' || type === 'backoff')
        update(({ waits }) => ({
          waits: [...endWaits(waits, now()), { kind: type, start: now() }].slice(-MAX_ENTRIES),
        }))
    },

    finish(final, stale) {
      finalAction = final
      update(({ reply }) => ({
        stale,
        outcome: final.error ? final.payload.kind : 'success',
        cached: Boolean(final.meta.cached),
        // A plugin further out may have answered without an exchange.
        reply:
          reply ??
          (final.error
            ? undefined
            : capture.response({ ok: true, data: final.payload, reply: final.meta })),
      }))
    },
  }
}

function toRecord(request: ActiveRequest, capture: RequestCapture): RequestRecord {
  const { method, run, concurrency, types, schema, transform, sensitive } = request.spec
  return createRecord({
    requestId: request.meta.requestId,
    type: request.action.type,
    key: capture.key(request.meta.key),
    ...(concurrency && { concurrency }),
    ...(types && { types: { ...types } }),
    method,
    url: run ? '' : capture.url(toAbsolute(request.fullUrl())),
    ...(run && { run: true }),
    ...(sensitive && { sensitive }),
    ...(Boolean(request.marks[QUERY_MARK]) && { query: true }),
    refined: Boolean(schema ?? transform),
  })
}

/** It is a function of its own, so that its closure holds the action and not the request. */
function createResend({ action }: ActiveRequest, store: PluginStore): () => void {
  return () => {
    const { signal, condition, ...spec } = action.meta.request
    // The marks that plugins gave it belong to the first time that it was sent.
    const meta = { ...withoutMarks(action.meta), request: spec }
    void store.dispatch(markRequest({ ...action, meta }, { fresh: true }))
  }
}

/** Other symbols stay, such as the one that carries `emit`. */
const withoutMarks = (meta: object): object => ({
  ...meta,
  [Symbol.for('courier.marks')]: undefined,
})
