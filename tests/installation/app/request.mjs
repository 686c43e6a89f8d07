import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import { createDevtools } from '@redux-courier/middleware/devtools'
import { mountInspector } from '@redux-courier/middleware/inspector'
import { callRequest } from '@redux-courier/middleware/saga'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'

const devtools = createDevtools()
mountInspector(devtools)
const store = createStore(
  (types = [], { type }) => (type.startsWith('@@') ? types : [...types, type]),
  applyMiddleware(
    createRequestMiddleware({ baseUrl: process.argv[2], plugins: [devtools.plugin] }),
  ),
)
const getUser = defineRequest('GET_USER', (id) => ({ url: '/users/:id', path: { id } }))

const { payload } = await store.dispatch(getUser(7))
const types = store.getState()
const records = devtools.records().length
console.log(JSON.stringify({ payload, types, records, callRequest: typeof callRequest }))
