const { createRequestMiddleware, defineRequest } = require('@redux-courier/middleware')
const { createDevtools } = require('@redux-courier/middleware/devtools')
const { mountInspector } = require('@redux-courier/middleware/inspector')
const { callRequest } = require('@redux-courier/middleware/saga')
const { applyMiddleware, legacy_createStore: createStore } = require('redux')

const devtools = createDevtools()
mountInspector(devtools)
const store = createStore(
  (types = [], { type }) => (type.startsWith('@@') ? types : [...types, type]),
  applyMiddleware(
    createRequestMiddleware({ baseUrl: process.argv[2], plugins: [devtools.plugin] }),
  ),
)
const getUser = defineRequest('GET_USER', (id) => ({ url: '/users/:id', path: { id } }))

store.dispatch(getUser(7)).then(({ payload }) => {
  const types = store.getState()
  const records = devtools.records().length
  console.log(JSON.stringify({ payload, types, records, callRequest: typeof callRequest }))
})
