import type { FinalAction } from '../actions/lifecycle'
import { markRequest } from '../actions/marks'
import type { ActiveRequest, PluginStore, RequestEvent } from '../engine/plugin'
import { traceAttempts, type Attempts } from './attempts'
import type { LooseAction, RequestCapture } from './capture/request-capture'
import type { Controls, Journal } from './journal'
import { traceMessages } from './messages'
import type { RequestRecord } from './record'
import { toAbsolute } from './url-parts'
import { createWriter, endWaits, MAX_ENTRIES } from './writer'

/** Progress and chunk actions beyond this are left out. The final action always has room. */
const MAX_ACTIONS = 50
/** In characters, for each action between the first and the final one. */
const INTERIM_BUDGET = 1000

/** Keeps one request's record up to date. */
export interface Trace {
  readonly capture: RequestCapture
  readonly attempts: Attempts
  /** Milliseconds since the request started. */
  age(): number
  /** Returns whether the record had room for the action. */
  dispatching(action: LooseAction, order: number): boolean
  changed(order: number, before: unknown, after: unknown): void
  hear(event: RequestEvent): void
  finish(final: FinalAction, stale: boolean): void
}

export function startTrace(
  request: ActiveRequest,
  store: PluginStore,
  journal: Journal,
  capture: RequestCapture,
): Trace {
  const writer = createWriter(request.meta.requestId, journal, capture)
  const { now, update } = writer
  const addMessages = traceMessages(writer)
  const controls: Controls = {
    abort: () => request.abort('aborted in devtools'),
    resend: resender(request, store),
  }
  let actionCount = 0

  journal.add(newRecord(request, capture), controls)
  request.onEnd(() => {
    // The request holds its reply, so the journal must let go of it.
    controls.abort = undefined
    // A final action follows, unless the app threw on STARTED and nothing was sent.
    update(({ waits }) => ({
      outcome: 'setup',
      duration: now(),
      waits: endWaits(waits, now()),
      held: false,
    }))
  })

  return {
    capture,
    age: now,

    attempts: traceAttempts(request, writer, ({ fidelity }) => {
      // Sending it again would mean keeping a body of any size.
      if (fidelity !== 'whole' && !request.spec.sensitive) controls.resend = undefined
    }),

    dispatching(action, order) {
      const isInterim = ++actionCount > 1 && !request.ended
      if (isInterim && Array.isArray(action.payload)) addMessages(action.payload)
      if (isInterim && actionCount > MAX_ACTIONS) return false
      const at = now()
      const copy = capture.action(action, isInterim ? INTERIM_BUDGET : undefined)
      update(({ actions }) => ({ actions: [...actions, { at, order, action: copy, changes: [] }] }))
      return true
    },

    changed(order, before, after) {
      if (before === after) return
      update(({ actions, changedPaths }) => {
        const changes = capture.changes(before, after)
        return {
          actions: actions.map((entry) => (entry.order === order ? { ...entry, changes } : entry)),
          changedPaths: [...new Set([...changedPaths, ...changes.map(({ path }) => path)])],
        }
      })
    },

    hear(event) {
      const { type } = event
      if (type === 'note')
        update(({ notes }) => ({ notes: [...notes, capture.note(event.text)].slice(-MAX_ENTRIES) }))
      if (type === 'queued' || type === 'joined' || type === 'superseded')
        update(() => ({ [type]: true }))
      if (type === 'queued' || type === 'backoff')
        update(({ waits }) => ({
          waits: [...endWaits(waits, now()), { kind: type, start: now() }].slice(-MAX_ENTRIES),
        }))
    },

    finish(final, stale) {
      update(({ reply }) => ({
        stale,
        outcome: final.error ? final.payload.kind : 'success',
        cached: Boolean(final.meta.cached),
        // A plugin further out may have answered without an exchange.
        reply:
          reply ??
          (final.error
            ? undefined
            : capture.reply({ ok: true, data: final.payload, reply: final.meta })),
      }))
    },
  }
}

function newRecord(request: ActiveRequest, capture: RequestCapture): RequestRecord {
  const { method, run, concurrency, types, schema, transform } = request.spec
  return {
    requestId: request.meta.requestId,
    type: request.action.type,
    key: capture.key(request.meta.key),
    ...(concurrency && { concurrency }),
    ...(types && { types: { ...types } }),
    method,
    url: run ? '' : capture.url(toAbsolute(request.fullUrl())),
    ...(run && { run: true }),
    outcome: 'pending',
    startedAt: Date.now(),
    attempts: [],
    waits: [],
    actions: [],
    changedPaths: [],
    notes: [],
    queued: false,
    joined: false,
    cached: false,
    superseded: false,
    stale: false,
    held: false,
    refined: Boolean(schema ?? transform),
  }
}

/** Apart from `startTrace`, so that its closure holds the action and not the request. */
function resender({ action }: ActiveRequest, store: PluginStore): () => void {
  return () => {
    const { signal, condition, ...spec } = action.meta.request
    // Without the marks that plugins gave it, which tie it to its first life.
    const meta = { ...Object.fromEntries(Object.entries(action.meta)), request: spec }
    void store.dispatch(markRequest({ ...action, meta }, { fresh: true }))
  }
}
