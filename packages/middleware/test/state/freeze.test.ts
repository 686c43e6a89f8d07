import { configureStore } from '@reduxjs/toolkit'
import { describe, expect, test, vi } from 'vitest'
import {
  createRequestMiddleware,
  defineRequest,
  preloadRequest,
  requestsReducer,
  resultsReducer,
  selectPending,
  selectResult,
  watchPlugin,
} from '../../src'
import { defineExpenses } from './support'

const expenses = defineExpenses({
  requests: { list: () => ({ fetch: async () => Response.json([{ id: 1, tags: [] }]) }) },
})
const echo = defineRequest('ECHO', (value) => ({ run: () => value }))
const reducer = { results: resultsReducer, requests: requestsReducer, expenses: expenses.reducer }

const makeStore = (preloadedState?, checks = {}) =>
  configureStore({
    reducer,
    preloadedState,
    middleware: (getDefault) =>
      getDefault(checks).prepend(createRequestMiddleware({ plugins: [watchPlugin()] })),
  })

const isDeeplyFrozen = (value) =>
  typeof value !== 'object' ||
  value === null ||
  (Object.isFrozen(value) && Object.values(value).every(isDeeplyFrozen))

describe('in development', () => {
  test('the three slices are frozen copies, also when preloaded, and payloads are not frozen', async () => {
    const store = makeStore()
    const value = { rows: [{ id: 1 }] }
    const preload = store.dispatch(preloadRequest(echo(value)))
    expect(selectPending(store.getState(), echo)[0]).toBe(value)
    expect(isDeeplyFrozen(store.getState().requests)).toBe(true)
    await preload
    const { payload } = await store.dispatch(expenses.list())

    const preloaded = JSON.parse(JSON.stringify(store.getState()))
    for (const state of [store.getState(), makeStore(preloaded).getState()]) {
      expect(Object.values(state).map(isDeeplyFrozen)).toEqual([true, true, true])
    }
    expect([value.rows, payload[0], preloaded.results].map(Object.isFrozen)).toEqual([
      false,
      false,
      false,
    ])
  })

  test('other objects stay themselves, and circular or very deep data does no harm', async () => {
    const store = makeStore(undefined, { serializableCheck: false, immutableCheck: false })
    let deep = []
    for (let depth = 0; depth < 100_000; depth++) deep = [deep]
    const value = {
      date: new Date(0),
      bytes: new Uint8Array(1),
      deep,
      ...JSON.parse('{"__proto__":{"a":1}}'),
    }
    value.self = value
    const get = defineRequest('GET', () => ({ run: () => value }))
    await store.dispatch(preloadRequest(get()))
    const { data } = selectResult(store.getState(), get())
    expect([
      data.date === value.date,
      data.bytes === value.bytes,
      data.self === data,
      data.a,
    ]).toEqual([true, true, true, undefined])
  })

  test('requestsReducer warns once of a request that no middleware took', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    for (const id of [1, 2]) requestsReducer(undefined, echo(id))
    expect(warn.mock.calls).toEqual([[expect.stringContaining('ECHO reached the reducers')]])
  })
})

test.each([
  { shelves: { 0: { 0: 'books' } } },
  { shelves: { 1: { 2: [null, { title: 'Emma' }] } } },
  { shelves: { top: 3 } },
  { name: 'EXPENSE', items: 3 },
  { name: 'EXPENSE', items: [{ id: 9 }], listed: true },
  { pending: [], finished: [{ key: 1, result: {} }] },
  { pending: ['a'], finished: [] },
])("an app's own saved slice %j is not taken for one of ours", async (library) => {
  const source = makeStore()
  await source.dispatch(preloadRequest(echo(1)))
  await source.dispatch(expenses.list())
  const store = makeStore()
  store.dispatch({ type: 'persist/REHYDRATE', payload: { library, ...source.getState() } })
  expect(store.getState()).toEqual(source.getState())
})
