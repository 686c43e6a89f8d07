/* An unrelated action in a development build, where Redux Toolkit's default middleware checks the state. */
import assert from 'node:assert/strict'
import {
  createRequestMiddleware,
  defineRequest,
  preloadRequest,
  resultsReducer,
  watchPlugin,
} from '@redux-courier/middleware'
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { machine, median, printTable, timeEach } from './measure'

assert.notEqual(process.env.NODE_ENV, 'production')

const BASE_URL = 'http://api.test'
const PAGES = Array.from({ length: 20 }, (_, page) => page)
const ROWS = Array.from({ length: 100 }, (_, id) => ({
  id,
  title: `The title of row number ${id}`,
  tags: ['one', 'two'],
  author: { id, name: `The author ${id}` },
}))
globalThis.fetch = async () => Response.json(ROWS)

const ticks = (count = 0, { type }: { type: string }): number => count + Number(type === 'TICK')

async function courier() {
  const getPage = defineRequest('GET_PAGE', (page: number) => ({ url: `/${page}` }))
  const requests = createRequestMiddleware({
    baseUrl: BASE_URL,
    plugins: [watchPlugin({ autoBatch: true })],
  })
  const store = configureStore({
    reducer: { results: resultsReducer, ticks },
    middleware: (getDefault) => getDefault().prepend(requests),
  })
  for (const page of PAGES) await store.dispatch(preloadRequest(getPage(page)))
  return store
}

async function rtkQuery() {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: BASE_URL }),
    endpoints: (build) => ({ getPage: build.query({ query: (page: number) => `/${page}` }) }),
  })
  const store = configureStore({
    reducer: { api: api.reducer, ticks },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  })
  for (const page of PAGES) await store.dispatch(api.endpoints.getPage.initiate(page))
  return store
}

const stores = { 'Redux Courier': await courier(), 'RTK Query': await rtkQuery() }
const contenders = Object.entries(stores).map(([name, store]) => ({
  name,
  store,
  times: [] as number[],
}))
for (let round = 0; round < 21; round++) {
  for (const { store, times } of contenders) {
    times.push(
      await timeEach(20, () => {
        for (let count = 0; count < 20; count++) store.dispatch({ type: 'TICK' })
      }),
    )
  }
}
printTable(`An unrelated action in development (${machine()})`, [
  ['', 'state, kB', 'µs'],
  ...contenders.map(({ name, store, times }) => [
    name,
    (JSON.stringify(store.getState()).length / 1000).toFixed(0),
    median(times).toFixed(1),
  ]),
])
process.exit()
