import { createRequestMiddleware } from '@redux-courier/middleware'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { startServer } from '../../../middleware/test/support/server'

/** The `dispatch` of a real store. */
export function connect(baseUrl, options = {}) {
  const middleware = createRequestMiddleware({ baseUrl, ...options })
  return createStore(() => null, applyMiddleware(middleware)).dispatch
}

/** A store and a loopback server. `send` resolves with what the server received. */
export async function startClient(options = {}) {
  const server = await startServer(({ response }) => void response.writeHead(204).end())
  const dispatch = connect(server.url, options)
  async function send(action) {
    await dispatch(action).unwrap()
    return server.exchanges.at(-1)
  }
  return { server, dispatch, send }
}

/** The parts of a multipart exchange: `[name, text]`, or `[name, text, type, filename]` for a file. */
export async function partsOf({ body, headers }) {
  const form = await new Response(body, {
    headers: { 'content-type': headers['content-type'] },
  }).formData()
  return Promise.all(
    Array.from(form, async ([name, part]) =>
      typeof part === 'string' ? [name, part] : [name, await part.text(), part.type, part.name],
    ),
  )
}
