import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery, retry } from '@reduxjs/toolkit/query'
import { expect } from 'vitest'
import { createHarness } from '../../../src/vitest'
import { race } from '../../support/race'

const baseQuery = fetchBaseQuery({ baseUrl: '/api' })

const harnessFor = (api, slices = {}) =>
  createHarness({
    baseUrl: '/api',
    store: () =>
      configureStore({
        reducer: { api: api.reducer, ...slices },
        middleware: (get) => get().concat(api.middleware),
      }),
  })

race('a read that undoes an optimistic edit', '"rename" before the response to GET', (isFixed) => {
  const api = createApi({
    baseQuery,
    tagTypes: ['name'],
    endpoints: (build) => ({
      name: build.query({ query: () => '/name', providesTags: ['name'] }),
      rename: build.mutation({
        query: (name) => ({ url: '/name', method: 'PUT', body: { name } }),
        invalidatesTags: isFixed ? ['name'] : [],
        onQueryStarted: (name, { dispatch }) =>
          void dispatch(api.util.updateQueryData('name', undefined, () => ({ name }))),
      }),
    }),
  })
  let saved
  return {
    setup: () => ((saved = { name: 'old' }), harnessFor(api)),
    respond: ({ body }) => ({ body: (saved = body ?? saved) }),
    steps: {
      open: (h) => h.dispatch(api.endpoints.name.initiate()),
      rename: (h) => h.dispatch(api.endpoints.rename.initiate('new')),
    },
    check: (h) => expect(api.endpoints.name.select()(h.getState()).data).toEqual({ name: 'new' }),
  }
})

race('a mutation that is retried after a lost response', 'but its response is lost', (isFixed) => {
  const api = createApi({
    baseQuery: retry(baseQuery, { maxRetries: 1 }),
    endpoints: (build) => ({
      pay: build.mutation({
        query: (key) => ({ url: '/pay', method: 'POST', headers: isFixed ? { key } : {} }),
      }),
    }),
  })
  let payments
  return {
    setup: () => ((payments = new Set()), harnessFor(api)),
    respond: ({ headers }) => (payments.add(headers.key ?? payments.size), { body: {} }),
    run: (h) => h.dispatch(api.endpoints.pay.initiate('k1')),
    check: () => expect(payments.size).toBeLessThan(2),
    faults: 'all',
  }
})
