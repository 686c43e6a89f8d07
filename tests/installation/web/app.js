import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import { createDevtools } from '@redux-courier/middleware/devtools'
import { mountInspector } from '@redux-courier/middleware/inspector'
import { defineStream, streamPlugin } from '@redux-courier/middleware/stream'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import entries from './entries.js'

const getUser = defineRequest('GET_USER', (id) => ({ url: '/users/{id}', path: { id } }))
const follow = defineStream('FOLLOW', () => ({ url: '/lines', stream: 'ndjson' }))

async function main() {
  const devtools = createDevtools()
  mountInspector(devtools)
  const middleware = createRequestMiddleware({
    baseUrl: '/api',
    plugins: [streamPlugin(), devtools.plugin],
  })
  const store = createStore(
    (lines = [], action) => (follow.chunk.match(action) ? [...lines, ...action.payload] : lines),
    applyMiddleware(middleware),
  )
  const user = await store.dispatch(getUser(7)).unwrap()
  await store.dispatch(follow()).unwrap()
  return {
    user,
    lines: store.getState(),
    records: devtools.records().length,
    exports: entries.map((entry) => Object.keys(entry).sort()),
  }
}

window.result = main()
