/* Runs an app before and after its migration against the same server, with the same reducer. */
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { thunk } from 'redux-thunk'
import { startServer } from '../support/server'

export const RESPONSES = {
  'a 200': ({ json }) => json({ items: [{ id: 1 }], total: 1 }),
  'a 400': ({ json }) => json({ message: 'Unknown topic', fields: { topic: 'unknown' } }, 400),
  "a proxy's 502": ({ send }) => send('<html>Bad Gateway</html>', 'text/html', 502),
  'a broken connection': ({ response }) => response.destroy(),
}

/** Returns each distinct state that the store went through, and each request that the server saw. */
export async function runApp({ reducer, respond, middleware, act }) {
  const server = await startServer(respond)
  const store = createStore(reducer, applyMiddleware(...middleware(server.url), thunk))
  const states = [store.getState()]
  store.subscribe(() => store.getState() !== states.at(-1) && states.push(store.getState()))
  await act(store.dispatch, server.url)
  const requests = server.exchanges.map(({ method, url, headers, body }) => ({
    method,
    url,
    type: headers['content-type'],
    authorization: headers.authorization,
    body: String(body),
  }))
  return { states, requests }
}
