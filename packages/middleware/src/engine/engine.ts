import { identify } from '../actions/identify'
import type { RequestAction, RequestHandle } from '../actions/request-action'
import type { RequestDefaults } from '../actions/spec'
import { failed } from '../http/outcome'
import { createSpecCheck } from '../checks/explain'
import { checkNames } from '../checks/names'
import { createFlight, type Flight } from './flight'
import { createHandle } from './handle'
import { enterLane, type Lanes } from './lanes'
import { createPipeline } from './pipeline'
import type { Plugin, PluginHooks, PluginStore } from './plugin'
import type { WatchSignal } from './signals'

/** The options of `createRequestMiddleware`. */
export interface RequestMiddlewareOptions<State = unknown> extends RequestDefaults<State> {
  /** Put in front of every `url` that is not absolute. */
  baseUrl?: string
  /** Each is set up once for each store. */
  plugins?: readonly Plugin[]
}

/** What all requests of one store have in common. */
export interface Context {
  store: PluginStore
  options: RequestMiddlewareOptions
  /** The options that every spec inherits, wherever it goes. */
  defaults: RequestDefaults
  plugins: PluginHooks[]
  lanes: Lanes
}

/** Returns the function that starts a request in one store. */
export function createEngine(
  context: Context,
  watchSignal: WatchSignal,
): (action: RequestAction) => RequestHandle {
  const check =
    process.env.NODE_ENV === 'production' ? checkNames : createSpecCheck(context.plugins)
  const send = createPipeline(context)
  const joinable = new Map<string | undefined, Flight>()
  // Keeps ids apart from those of another store, or of state that was saved earlier.
  const idPrefix = Math.random().toString(36).slice(2, 8)
  let idCount = 0

  return (action) => {
    check(action, context.plugins)
    const flight = createFlight(context, action, `${idPrefix}-${++idCount}`)
    const { condition, concurrency, signal } = flight.spec
    const identity = concurrency === 'dedupe' ? identify(action) : undefined
    const twin = joinable.get(identity)

    if (condition && !condition(context.store.getState())) {
      flight.end(failed('skipped'))
      return createHandle(flight, signal, watchSignal)
    }
    if (twin) {
      twin.callers++
      twin.report({ type: 'joined' })
      return createHandle(twin, signal, watchSignal)
    }
    if (identity) {
      joinable.set(identity, flight)
      flight.onEnd(() => joinable.delete(identity))
    }

    enterLane(context.lanes, flight)
    // Newest first. Each FAILURE runs app code, which may supersede this request in turn.
    while (concurrency === 'latest' && flight.older) {
      flight.older.report({ type: 'superseded' })
      flight.older.abort('superseded')
    }
    if (!flight.ended) flight.start()

    const handle = createHandle(flight, signal, watchSignal)
    if (concurrency === 'queue' && flight.older) {
      flight.report({ type: 'queued' })
      flight.onTurn = () => send(flight)
    } else {
      void send(flight)
    }
    return handle
  }
}
