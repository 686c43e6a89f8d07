// @vitest-environment jsdom
/* The hooks in the stores and builds that apps have. */
import { createRequire } from 'node:module'
import * as courier from '@redux-courier/middleware'
import { useRequest } from '@redux-courier/middleware/react'
import { configureStore } from '@reduxjs/toolkit'
import { act, render } from '@testing-library/react'
import { Provider } from 'react-redux'
import { combineReducers } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import { expect, test, vi } from 'vitest'
import { summary, useCleanSlate } from './support'

useCleanSlate()

function makeStore(library = courier, reducer = undefined, checks = {}) {
  const requests = library.createRequestMiddleware({ plugins: [library.watchPlugin()] })
  return configureStore({
    reducer: reducer ?? { results: library.resultsReducer },
    middleware: (getDefault) => getDefault(checks).prepend(requests),
  })
}

const Item = ({ action }) => summary(useRequest(action, { freshFor: Infinity }))

async function show(store, action) {
  const { container } = await act(async () =>
    render(
      <Provider store={store}>
        <Item action={action} />
      </Provider>,
    ),
  )
  return container
}

test("two stores share nothing, and Redux Toolkit's checks find no fault", async () => {
  const next = courier.defineRequest('NEXT', () => ({ run }))
  const run = vi.fn().mockReturnValueOnce('a').mockReturnValueOnce('b')
  const pages = [await show(makeStore(), next()), await show(makeStore(), next())]
  expect(pages.map(({ textContent }) => textContent)).toEqual(['success a', 'success b'])
})

test("hooks of one build find what another build's main entry has preloaded", async () => {
  const commonJs = createRequire(import.meta.url)('@redux-courier/middleware')
  expect(commonJs.defineRequest).not.toBe(courier.defineRequest)
  const run = vi.fn(() => 'one')
  const get = commonJs.defineRequest('GET', () => ({ run, sensitive: true }))
  const store = makeStore(commonJs)
  void store.dispatch(commonJs.preloadRequest(get(1)))
  expect((await show(store, get(1))).textContent).toBe('success one')
  expect(run).toHaveBeenCalledOnce()
})

test('redux-persist restores results, but neither over newer ones nor as loading', async () => {
  let version = 'saved'
  const get = courier.defineRequest('GET', (id) => ({
    run: () => (id === 'slow' ? new Promise(() => {}) : version),
  }))
  const before = makeStore()
  void before.dispatch(courier.preloadRequest(get('slow')))
  await Promise.all([1, 2].map((id) => before.dispatch(courier.preloadRequest(get(id)))))
  const saved = JSON.stringify({ results: JSON.stringify(before.getState().results) })
  before.dispatch(courier.resetRequests())

  version = 'newer'
  const storage = { getItem: async () => saved, setItem: async () => {} }
  const reducer = combineReducers({ results: courier.resultsReducer })
  const store = makeStore(courier, persistReducer({ key: 'root', storage }, reducer), {
    serializableCheck: false,
  })
  await show(store, get(1))
  await act(() => new Promise((resolve) => persistStore(store, null, resolve)))
  const results = [1, 2, 'slow'].map((id) => courier.selectResult(store.getState(), get(id)))
  expect(results.map(summary)).toEqual(['success newer', 'success saved', 'idle'])
})
