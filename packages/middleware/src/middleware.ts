import type { Middleware } from 'redux'
import { hasRequest, type RequestAction, type RequestDispatch } from './actions/request-action'
import { RESET } from './actions/reset'
import { checkNotCreator } from './actions/creator-checks'
import { checkMiddlewareOptions } from './checks/middleware-options'
import { COMMAND, type RunnableCommand } from './engine/commands'
import { createEngine } from './engine/engine'
import type { RequestMiddlewareOptions } from './engine/options'
import type { PluginStore } from './engine/plugin'
import { isPutBySaga } from './engine/reset'
import { createSignalWatcher } from './engine/signals'
import { registryOf } from './engine/store-registry'
import { isObject } from './values/kinds'
import { withRole } from './values/roles'

/** What `createRequestMiddleware` returns. It does not depend on the type of the state. */
export type RequestMiddleware = Middleware<RequestDispatch>

/**
 * Creates the middleware that turns each request action into STARTED, then SUCCESS or FAILURE.
 * One value can serve many stores; each gets its own lanes and plugins.
 *
 * @example
 * const store = configureStore({
 *   reducer,
 *   middleware: (getDefault) => getDefault().prepend(createRequestMiddleware({ baseUrl: '/api' })),
 * })
 */
export function createRequestMiddleware<State = unknown>(
  options: RequestMiddlewareOptions<State> = {},
): RequestMiddleware {
  if (process.env.NODE_ENV !== 'production') checkMiddlewareOptions(options)
  const watchSignal = createSignalWatcher()

  return withRole<RequestMiddleware>('middleware', (store: PluginStore) => {
    const engine = createEngine(store, options, watchSignal)
    const registry = registryOf(store.getState)
    const isRequest = (action: unknown): action is RequestAction =>
      hasRequest(action) && engine.isSpec(action.meta.request) && !options.ignore?.(action)

    return (next) => {
      function route(action: unknown): unknown {
        if (isRequest(action)) return engine.start(action)
        if (isCommand(action)) return action.meta.run(registry, action.payload)
        if (isObject(action) && action.type === RESET) engine.resetter.reset()
        return next(action)
      }

      const handle = engine.plugins.reduceRight<typeof route>(
        (inner, { dispatch }) => (dispatch ? (action) => dispatch(action, inner) : inner),
        route,
      )

      return (action) => {
        if (process.env.NODE_ENV !== 'production') checkNotCreator(action)
        engine.emitter.flushBefore(action)
        if (isPutBySaga(action)) return engine.resetter.duringSagaPut(() => handle(action))
        return handle(action)
      }
    }
  })
}

const isCommand = (action: unknown): action is RunnableCommand =>
  isObject(action) && isObject(action.meta) && action.meta.request === COMMAND
