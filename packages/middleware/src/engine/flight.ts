/*
 * One request, from STARTED to its final action. This file keeps the guarantee:
 *
 * - It ends once. The first outcome wins, and later ones are dropped.
 * - Its cleanups run before the final action, which therefore cannot leave anything behind.
 * - If it ends before STARTED is dispatched, no action is dispatched at all.
 * - An error from a reducer or subscriber is a bug in the app, and goes to the caller. Even so,
 *   whatever STARTED put in the state is followed by an action that ends it.
 * - Each lifecycle action is followed by its `emit`, whose errors count as a reducer's do.
 */
import { emitOf, type EmitOptions } from '../actions/emit'
import { lifecycleType, type FinalAction, type StartedAction } from '../actions/lifecycle'
import { unreduced } from '../actions/unreduced'
import { warnOfSameType } from '../checks/spec-warnings'
import type { HttpRequest } from '../http/http-request'
import { failed, type Failed, type Outcome, type ReplyHead } from '../http/outcome'
import { buildUrl, joinUrl } from '../http/url'
import { isolate } from '../values/isolate'
import type { Emission, Emitter } from './emitter'
import { toFailure, toFinalAction } from './final-action'
import type { ActiveRequest, PluginStore, RequestEvent } from './plugin'
import type { Prepared } from './prepare'

/** A request as the engine sees it. */
export interface Flight extends ActiveRequest {
  /** The final action. Rejects only for a bug in the app. */
  readonly result: Promise<FinalAction>
  /** How many handles still want the result: more than one under `dedupe`. */
  callers: number
  http?: HttpRequest
  ended: boolean
  /** The response whose body is being read. */
  response?: ReplyHead
  /** The timeout of the current attempt. */
  timeout?: { restart(): void }
  /** Its neighbours in its lane. */
  older?: Flight
  newer?: Flight
  /** Sends it, once the older requests of its `queue` have ended. */
  onTurn?: () => void
  /** Dispatches STARTED. If the app throws, the request ends unsent and the error passes on. */
  start(): void
  abortFor(abortedBy: NonNullable<Failed['abortedBy']>, reason?: string): void
}

/** What a flight needs of its engine. */
export interface FlightHost {
  store: PluginStore
  emitter: Emitter
  observers: readonly ((request: ActiveRequest, event: RequestEvent) => void)[]
  askCache(flight: Flight): Promise<Outcome | undefined>
  flagForSagas(action: object): void
}

export function createFlight(
  { store, emitter, observers, askCache, flagForSagas }: FlightHost,
  { action, spec, meta, marks, ownOrigin }: Prepared,
): Flight {
  const emit = emitOf(action)
  const cleanups = new Set<(outcome: Outcome) => void>()
  let lastOutcome: Outcome | undefined
  let hasStarted = false
  let resolve: (action: FinalAction) => void
  let reject: (error: unknown) => void
  const result = new Promise<FinalAction>((onResolve, onReject) => {
    resolve = onResolve
    reject = onReject
  })

  function start(): void {
    const started = { type: lifecycleType(action.type, 'started', spec.types), meta }
    const emission = emit && scheduleEmit(started, () => emit.started?.(action.payload))
    const before = store.getState()
    hasStarted = true
    try {
      dispatch(started)
      emission?.finish()
    } catch (error) {
      // A reducer that throws leaves the state as it was. A subscriber throws after the change.
      hasStarted = store.getState() !== before || Boolean(emission?.hasRun)
      if (hasStarted) finishAfterError(emission, error)
      else emission?.cancel()
      // The first caller gets the error thrown, and has no handle to be rejected.
      result.catch(() => {})
      reject(error)
      end(failed('setup', { reason: error }))
      throw error
    }
  }

  function end(outcome: Outcome): void {
    if (flight.ended) return
    const final = toFinalAction(flight, outcome)
    flight.ended = true
    lastOutcome = outcome
    for (const cleanup of cleanups) isolate(() => cleanup(outcome))
    cleanups.clear()
    if (hasStarted) deliver(final)
    else resolve(final)
  }

  function deliver(final: FinalAction): void {
    const emission = emit && scheduleEmit(final, () => emittedFor(final, emit, action.payload))
    const before = store.getState()
    try {
      dispatch(final)
      emission?.finish()
      resolve(final)
    } catch (error) {
      reject(error)
      const wasReduced = store.getState() !== before || emission?.hasRun
      finishAfterError(emission, error)
      if (wasReduced) return
      const reason = `the app threw on ${final.type}`
      const failure = final.error ? final.payload : toFailure(flight, failed('invalid', { reason }))
      isolate(() => store.dispatch(unreduced(meta.requestId, failure)))
    }
  }

  function scheduleEmit(
    lifecycle: StartedAction | FinalAction,
    makeAction: () => { type: string } | undefined,
  ): Emission {
    return emitter.schedule(lifecycle, () => {
      const emitted = makeAction()
      if (!emitted) return
      if (process.env.NODE_ENV !== 'production') warnOfSameType(action.type, lifecycle, emitted)
      dispatch(emitted, true)
    })
  }

  function dispatch(own: { type: string }, isEmitted?: true): void {
    report({ type: 'dispatching', action: own, ...(isEmitted && { emitted: true }) })
    flagForSagas(own)
    store.dispatch(own)
    report({ type: 'dispatched', action: own })
  }

  function report(event: RequestEvent): void {
    for (const observe of observers) isolate(() => observe(flight, event))
  }

  function onEnd(cleanup: (outcome: Outcome) => void): () => void {
    if (lastOutcome) cleanup(lastOutcome)
    else cleanups.add(cleanup)
    return () => cleanups.delete(cleanup)
  }

  const flight: Flight = {
    action,
    spec,
    meta,
    marks,
    ownOrigin,
    result,
    ended: false,
    callers: 1,
    start,
    end,
    onEnd,
    dispatch,
    report,
    abortFor: (abortedBy, reason) =>
      end(failed('aborted', { reply: flight.response, reason, abortedBy })),
    abort: (reason) => flight.abortFor('plugin', reason),
    askCache: () => askCache(flight),
    restartTimeout: () => flight.timeout?.restart(),
    fullUrl: () => flight.http?.url ?? plannedUrl(spec),
  }
  return flight
}

const emittedFor = (
  final: FinalAction,
  emit: EmitOptions,
  arg: unknown,
): { type: string } | undefined =>
  final.error ? emit.failure?.(final.payload, arg) : emit.success?.(final.payload, arg)

/** The caller gets the first error only, so a different one from the emission is logged. */
function finishAfterError(emission: Emission | undefined, firstError: unknown): void {
  try {
    emission?.finish()
  } catch (error) {
    if (error !== firstError) console.error(error)
  }
}

function plannedUrl(spec: Flight['spec']): string {
  try {
    return buildUrl(spec)
  } catch {
    return joinUrl(spec.baseUrl, spec.url)
  }
}
