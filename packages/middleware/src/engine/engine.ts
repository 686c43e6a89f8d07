import type { RequestAction, RequestHandle } from '../actions/request-action'
import { checkHooks } from '../checks/middleware-options'
import { createNameCheck, createValueCheck, isOption, type AddedOptions } from '../checks/spec'
import { failed, type Failed } from '../http/outcome'
import { tagOf } from '../values/kinds'
import { createDuplicateFinder } from './duplicates'
import { createEmitter, type Emitter } from './emitter'
import { createFlight, type Flight, type FlightHost } from './flight'
import { createHandle } from './handle'
import { createLanes, enterLane, supersedeOlder } from './lanes'
import type { RequestMiddlewareOptions } from './options'
import { createPipeline } from './pipeline'
import type { PluginHooks, PluginStore } from './plugin'
import { createPreparer } from './prepare'
import { createResetter, type Resetter } from './reset'
import type { WatchSignal } from './signals'
import { registryOf } from './store-registry'

/** The requests of one middleware in one store. */
export interface Engine {
  readonly emitter: Emitter
  readonly resetter: Resetter
  /** Outermost first. */
  readonly plugins: readonly PluginHooks[]
  /** Whether an action's `meta.request` is meant as a spec, and is not another library's data. */
  isSpec(request: object): boolean
  start(action: RequestAction): RequestHandle
}

export function createEngine(
  store: PluginStore,
  options: RequestMiddlewareOptions,
  watchSignal: WatchSignal,
): Engine {
  const plugins = setUpPlugins(store, options, (mayFinish) => resetter.reset(mayFinish))
  const added: AddedOptions = Object.assign({}, ...plugins.map((hooks) => hooks.options))
  const check =
    process.env.NODE_ENV === 'production' ? createNameCheck(added) : createValueCheck(added)
  const settings = { options, getState: store.getState }
  const registry = registryOf(store.getState)
  const prepare = createPreparer(options, store.getState, registry.nextRequestId)
  const findDuplicate = createDuplicateFinder(settings, plugins)
  const { send, askCache } = createPipeline(settings, plugins)
  const observers = plugins.flatMap((hooks) => hooks.observe ?? [])
  const lanes = createLanes()
  registry.engines.push({ lanes, plugins })
  const emitter = createEmitter()
  const resetter = createResetter(lanes, plugins)
  const { flagForSagas } = resetter
  const host: FlightHost = { store, emitter, observers, askCache, flagForSagas }

  function start(action: RequestAction): RequestHandle {
    check(action)
    const prepared = prepare(action)
    const flight = createFlight(host, prepared)
    const { condition, concurrency, signal } = flight.spec
    const handleOf = (target: Flight): RequestHandle => createHandle(target, signal, watchSignal)

    if (resetter.forbids(action)) flight.abortFor('reset')
    else if (condition && !condition(store.getState())) flight.end(failed('skipped'))
    if (flight.ended) return handleOf(flight)

    const duplicate = concurrency === 'dedupe' ? findDuplicate(flight) : undefined
    if (duplicate) {
      duplicate.callers++
      duplicate.report({ type: 'joined' })
      return handleOf(duplicate)
    }

    enterLane(lanes, flight)
    const fault = prepared.fault ?? runStartHooks(flight)
    if (concurrency === 'latest') supersedeOlder(flight)
    if (!flight.ended) flight.start()
    if (fault) flight.end(fault)

    const handle = handleOf(flight)
    if (concurrency === 'queue' && flight.older && !flight.marks.skipsLane) {
      flight.report({ type: 'queued' })
      flight.onTurn = () => send(flight)
    } else {
      void send(flight)
    }
    return handle
  }

  /** Returns the failure, if a plugin refuses the request. */
  function runStartHooks(flight: Flight): Failed | undefined {
    try {
      for (const hooks of plugins) hooks.start?.(flight)
      return undefined
    } catch (error) {
      return failed('setup', { reason: error })
    }
  }

  function isSpec(request: object): boolean {
    for (const name in request) if (isOption(name, added)) return !isPlatformObject(request)
    // An empty spec is a mistake, which `check` explains.
    return Object.keys(request).length === 0 && !isPlatformObject(request)
  }

  return { emitter, resetter, plugins, isSpec, start }
}

/** Such as a `Request` or an `XMLHttpRequest`, which have fields with the names of our options. */
const isPlatformObject = (value: object): boolean => tagOf(value) !== 'Object'

function setUpPlugins(
  { dispatch, getState }: PluginStore,
  { plugins = [] }: RequestMiddlewareOptions,
  reset: Resetter['reset'],
): PluginHooks[] {
  const holdings: PluginStore['holdings'] = () => all.flatMap((hooks) => hooks.holdings?.() ?? [])
  function subscribeToReconnect(onReconnect: () => void): () => void {
    const unsubscribes = all.map((hooks) => hooks.subscribeToReconnect?.(onReconnect))
    return () => unsubscribes.forEach((unsubscribe) => unsubscribe?.())
  }
  const all = plugins.map((plugin) =>
    plugin({ dispatch, getState, holdings, subscribeToReconnect, reset }),
  )
  if (process.env.NODE_ENV !== 'production') all.forEach(checkHooks)
  return all.sort((a, b) => (a.place ?? 0) - (b.place ?? 0))
}
