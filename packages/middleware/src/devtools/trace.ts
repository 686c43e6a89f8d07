import type { FinalAction } from '../actions/lifecycle'
import type { ActiveRequest, PluginStore, RequestEvent } from '../engine/plugin'
import type { HttpRequest } from '../http/http-request'
import type { Outcome } from '../http/outcome'
import type { Capture } from './capture/capture'
import type { Controls, Journal } from './journal'
import type { RecordedAttempt, RecordedWait, RequestRecord } from './record'

/** Progress actions beyond this are left out. The final action always has room. */
const MAX_ACTIONS = 50

/** Keeps one request's record up to date. */
export interface Trace {
  /** Returns the request's age. */
  dispatching(action: { type: string }, order: number): number
  changed(order: number, before: unknown, after: unknown): void
  hear(event: RequestEvent): void
  /** Returns the function that ends the attempt. */
  startAttempt(http: HttpRequest): (outcome: Outcome) => void
  finish(final: FinalAction, stale: boolean): void
}

export function startTrace(
  request: ActiveRequest,
  store: PluginStore,
  journal: Journal,
  capture: Capture,
): Trace {
  const { requestId, key } = request.meta
  const { method, url, sensitive, schema, transform } = request.spec
  const origin = performance.now()
  const now = (): number => Math.round((performance.now() - origin) * 10) / 10
  const update = (change: (record: RequestRecord) => Partial<RequestRecord>): void =>
    journal.update(requestId, change)
  const endWaits = (waits: readonly RecordedWait[]): RecordedWait[] =>
    waits.map((wait) => ({ end: now(), ...wait }))
  const controls: Controls = {
    abort: () => request.abort('aborted in devtools'),
    resend: resender(request, store),
  }

  capture.learnFrom(request)
  journal.add(
    {
      requestId,
      type: request.action.type,
      key: sensitive ? request.action.type : capture.text(key),
      method,
      url: capture.text(url),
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
    },
    controls,
  )
  request.onEnd(() => {
    // The request holds its reply, so the journal must let go of it.
    controls.abort = undefined
    // A final action follows, unless the app threw on STARTED and nothing was sent.
    update(({ waits }) => ({
      outcome: 'setup',
      duration: now(),
      waits: endWaits(waits),
      held: false,
    }))
  })

  function startAttempt(http: HttpRequest): (outcome: Outcome) => void {
    const sent: RecordedAttempt = { start: now(), request: capture.request(request, http) }
    // Sending it again would mean keeping a body of any size.
    if (sent.request.fidelity !== 'whole' && !sensitive) controls.resend = undefined
    update(({ attempts, waits }) => ({
      attempts: [...attempts, sent],
      waits: endWaits(waits),
      url: sent.request.url,
      reply: undefined,
    }))

    function end(outcome: Outcome): void {
      http.init.signal.removeEventListener('abort', onAbort)
      update(({ attempts }) => {
        if (!attempts.includes(sent)) return {}
        const reply =
          outcome.reply &&
          capture.reply(outcome.reply, outcome.ok ? outcome.data : outcome.body, sensitive)
        const ended = { ...sent, end: now(), reply, failure: outcome.ok ? undefined : outcome.kind }
        const wasSent = !(outcome.ok && outcome.meta?.cached)
        return {
          reply,
          attempts: attempts.flatMap((other) => (other !== sent ? other : wasSent ? ended : [])),
        }
      })
    }
    const onAbort = (): void => end({ ok: false, kind: request.ended ? 'aborted' : 'timeout' })
    http.init.signal.addEventListener('abort', onAbort)
    return end
  }

  return {
    startAttempt,

    dispatching(action, order) {
      const at = now()
      update(({ actions }) =>
        actions.length < MAX_ACTIONS || request.ended
          ? {
              actions: [
                ...actions,
                { at, order, action: capture.action(action, sensitive), changes: [] },
              ],
            }
          : {},
      )
      return at
    },

    changed(order, before, after) {
      if (before === after) return
      update(({ actions, changedPaths }) => {
        const changes = capture.changes(before, after, sensitive)
        return {
          actions: actions.map((entry) => (entry.order === order ? { ...entry, changes } : entry)),
          changedPaths: [...new Set([...changedPaths, ...changes.map(({ path }) => path)])],
        }
      })
    },

    hear(event) {
      const { type } = event
      if (type === 'note') update(({ notes }) => ({ notes: [...notes, capture.text(event.text)] }))
      if (type === 'queued' || type === 'joined' || type === 'superseded')
        update(() => ({ [type]: true }))
      if (type === 'queued' || type === 'backoff')
        update(({ waits }) => ({ waits: [...waits, { kind: type, start: now() }] }))
    },

    finish(final, stale) {
      update(({ reply }) => ({
        stale,
        outcome: final.error ? final.payload.kind : 'success',
        cached: Boolean(final.meta.cached),
        // A plugin further out may have answered without an exchange.
        reply:
          reply ?? (final.error ? undefined : capture.reply(final.meta, final.payload, sensitive)),
      }))
    },
  }
}

/** Apart from `startTrace`, so that its closure holds the action and not the request. */
function resender({ action }: ActiveRequest, store: PluginStore): () => void {
  return () => {
    const { signal, condition, ...spec } = action.meta.request
    const fresh = spec.cache ? { ...spec, cache: { ttl: 0 } } : spec
    void store.dispatch({ ...action, meta: { ...action.meta, request: fresh } })
  }
}
