import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { createRequestMiddleware, type RequestMiddlewareOptions } from '../../src'
import { startServer } from './server'

/** A real store that records what reaches its reducer. */
export function createTestStore(
  options: RequestMiddlewareOptions = {},
  reducer = (state = {}, _) => (void _, state),
) {
  const actions = []
  const store = createStore(
    (state, action) => {
      const next = reducer(state, action)
      if (!action.type.startsWith('@@')) actions.push(action)
      return next
    },
    applyMiddleware(createRequestMiddleware(options)),
  )
  return {
    ...store,
    actions,
    types: () => actions.map((action) => action.type),
    /** Dispatches a hand-written request action of type X. */
    send: (spec = {}, arg?) =>
      store.dispatch({ type: 'X', payload: arg, meta: { request: { url: '/x', ...spec } } }),
  }
}

/** A store whose requests go to a new loopback server. */
export async function setUp(
  handle?: Parameters<typeof startServer>[0],
  options?: RequestMiddlewareOptions,
  reducer?,
) {
  const server = await startServer(handle)
  return { server, ...createTestStore({ baseUrl: server.url, ...options }, reducer) }
}

/** Lets every pending promise step run. It also works under fake timers. */
export const turn = (
  (realSetImmediate) => () =>
    new Promise((resolve) => realSetImmediate(resolve))
)(setImmediate)
