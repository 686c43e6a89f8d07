/* An app that is tested from this source, and from a minified bundle that includes its libraries. */
import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'

export function createApp(baseUrl) {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl }),
    endpoints: (build) => ({ item: build.query({ query: (id) => `/items/${id}` }) }),
  })
  const search = defineRequest('SEARCH', (q) => ({ url: '/search', params: { q }, timeout: 500 }))
  const found = (state = null, action) => (search.success.match(action) ? action.payload : state)
  const store = configureStore({
    reducer: { api: api.reducer, found },
    middleware: (get) => get().prepend(createRequestMiddleware({ baseUrl })).concat(api.middleware),
  })

  let lastSearchAt = 0
  function throttledSearch(q) {
    if (Date.now() - lastSearchAt < 300) return
    lastSearchAt = Date.now()
    void store.dispatch(search(q))
  }

  function glanceAt(id) {
    const subscription = store.dispatch(api.endpoints.item.initiate(id))
    void subscription.then(() => subscription.unsubscribe())
  }

  return { store, throttledSearch, glanceAt, search: (q) => void store.dispatch(search(q)) }
}
