import type { Middleware } from 'redux'
import type { RequestAction, RequestDispatch } from './actions/request-action'
import { checkMiddlewareOptions } from './checks/explain'
import { COMMAND, type RunnableCommand } from './engine/commands'
import { createEngine, type Context, type RequestMiddlewareOptions } from './engine/engine'
import type { PluginStore } from './engine/plugin'
import { createSignalWatcher } from './engine/signals'
import { isObject } from './values/kinds'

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
): Middleware<RequestDispatch> {
  if (process.env.NODE_ENV !== 'production') checkMiddlewareOptions(options)
  const { headers, credentials, plugins: given = [], ...defaults } = options
  const watchSignal = createSignalWatcher()

  // test-utils knows it by this name.
  return function courierMiddleware(store: PluginStore) {
    const plugins = given.map((plugin) => plugin(store))
    const context: Context = { store, options, defaults, plugins, lanes: Object.create(null) }
    const start = createEngine(context, watchSignal)

    return (next) => (action) => {
      const request = (action as { meta?: { request?: unknown } } | undefined)?.meta?.request
      if (isObject(request)) return start(action as RequestAction)
      if (request !== COMMAND) return next(action)
      return (action as RunnableCommand).meta.run(context, action as RunnableCommand)
    }
  }
}
