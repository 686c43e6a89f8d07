// @vitest-environment jsdom
/* The hooks in the stores and builds that apps have. */
import { createRequire } from 'node:module'
import * as courier from '@redux-courier/middleware'
import { usePages, useRequest } from '@redux-courier/middleware/react'
import { combineSlices, configureStore } from '@reduxjs/toolkit'
import { act, render } from '@testing-library/react'
import { memo, startTransition, useLayoutEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import { expect, test, vi } from 'vitest'
import saved from '../../packages/middleware/test/fixtures/state-0.2.json'
import { createApp, flush, getList } from './manual'
import { Boundary, forgiveCaughtErrors, Show, summary, useCleanSlate } from './support'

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

test.each([
  ['preloadedState', saved, undefined],
  ['redux-persist', undefined, { type: 'persist/REHYDRATE', payload: saved }],
])('state that 0.2 saved opens whole, by %s', async (_, preloadedState, rehydrate) => {
  const { defineRequest, selectRequest, updateResult } = courier
  const getTodo = defineRequest('GET_TODO', (id) => ({
    url: '/todos/:id',
    path: { id },
    tags: ['todos'],
  }))
  const listTodos = defineRequest('LIST_TODOS', (params) => ({
    url: '/todos',
    params,
    tags: ['todos'],
  }))
  const listFeed = defineRequest('LIST_FEED', (params) => ({ url: '/feed', params }))
  const expenses = courier.createResource({ name: 'EXPENSE', url: '/expenses', optimistic: true })
  const motd = { type: 'MOTD', meta: { request: { url: '/motd' } } }
  const app = createApp({
    preloadedState,
    reducers: { requests: courier.requestsReducer, expenses: expenses.reducer },
  })
  const resultOf = (action) => courier.selectResult(app.getState(), action)
  if (rehydrate) await app.dispatch(rehydrate)
  else expect(app.getState()).toEqual(saved)

  expect(
    [getTodo(1), listTodos({ show: 'open' }), motd].map((action) => resultOf(action).data),
  ).toEqual([{ id: 1, title: 'Milk' }, [{ id: 1, title: 'Milk' }], 'Hello'])
  expect(resultOf(getTodo(2)).error.status).toBe(404)
  expect(selectRequest(app.getState(), listTodos).status).toBe('success')
  await app.dispatch(updateResult(listTodos, (todos, { show }) => [...todos, show]))
  expect(resultOf(listTodos({ show: 'open' })).data[1]).toBe('open')

  let feed
  function Feed() {
    const options = { next: (page) => page.next, items: (page) => page.items, freshFor: Infinity }
    feed = usePages((cursor) => listFeed({ cursor }), options)
    return feed.items.map(({ id }) => id).join()
  }
  await app.show([<Feed key="feed" />, <Show key="todo" action={getTodo(3)} />])
  await flush(() => feed.loadMore())
  expect([app.text(), app.open()]).toEqual(['a,bloading;', ['GET /todos/3', 'GET /feed?cursor=c']])
  expect(expenses.selectAll(app.getState().expenses)).toEqual([{ id: 1, name: 'Lunch' }])
})

const one = courier.defineRequest('ONE', () => ({ run: () => 1 }))
const withPlugin = (options = undefined) =>
  courier.createRequestMiddleware({ plugins: [courier.watchPlugin(options)] })

test('the reducer may be injected lazily, with no action before the first hook', async () => {
  const reducer = combineSlices({ other: () => 0 })
  const store = makeStore(courier, reducer)
  reducer.inject({ reducerPath: 'results', reducer: courier.resultsReducer })
  expect((await show(store, one())).textContent).toBe('success 1')
})

test.each([
  ['everything', [], /createRequestMiddleware[^]*cachePlugin\(\)[^]*resultsReducer/],
  [
    'the plugins and the reducer',
    [courier.createRequestMiddleware()],
    /watchPlugin[^]*cachePlugin[^]*resultsReducer/,
  ],
  [
    'an earlier middleware that returns nothing',
    [() => (next) => (action) => void next(action), withPlugin()],
    /Make it return next\(action\)/,
  ],
])('one error names %s', async (_, middleware, message) => {
  const store = createStore(() => ({}), applyMiddleware(...middleware))
  const { container } = render(
    <Provider store={store}>
      <Boundary>
        <Item action={getList('a')} />
      </Boundary>
    </Provider>,
  )
  expect(container.textContent).toMatch(message)
  forgiveCaughtErrors()
})

test('two middlewares in one store share its results, its updates and its wipes', async () => {
  const isOfSecond = ({ type }) => type.startsWith('SECOND')
  const second = courier.defineRequest('SECOND', () => ({ run: () => 2 }))
  const never = courier.defineRequest('SECOND_SLOW', () => ({
    method: 'GET',
    run: () => new Promise(() => {}),
  }))
  const write = courier.defineRequest('SECOND_WRITE', () => ({
    run: () => new Promise(() => {}),
    optimistic: [courier.updateResult(second, (count) => count + 1)],
  }))
  const first = courier.createRequestMiddleware({
    ignore: isOfSecond,
    plugins: [courier.watchPlugin()],
  })
  const app = createApp({ before: [first], reducers: { requests: courier.requestsReducer } })
  const { result } = await app.dispatch(never())
  await app.show([one(), second()].map((action) => <Show key={action.type} action={action} />))
  await app.dispatch(write())
  expect([app.text(), courier.selectRequest(app.getState(), never).status]).toEqual([
    'success 1;success 3;',
    'loading',
  ])
  await app.dispatch({ type: 'LOGOUT' })
  expect((await result).payload.kind).toBe('aborted')
})

test('with autoBatch, many loads notify the store a few times, and still join duplicates', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame'] })
  const run = vi.fn(() => 1)
  const get = courier.defineRequest('GET', () => ({ run, concurrency: 'dedupe' }))
  const store = configureStore({
    reducer: { results: courier.resultsReducer },
    middleware: (getDefault) => getDefault().prepend(withPlugin({ autoBatch: true })),
  })
  const subscriber = vi.fn()
  store.subscribe(subscriber)
  const preloads = Array.from({ length: 50 }, (_, id) =>
    store.dispatch(courier.preloadRequest(get(id))),
  )
  await Promise.all([...preloads, store.dispatch(get(0))])
  await vi.advanceTimersByTimeAsync(1000)
  expect([run.mock.calls.length, subscriber.mock.calls.length]).toEqual([50, 1])
})

test('a refetch that arrives during a transition tears no commit', async () => {
  let version = 1
  const get = courier.defineRequest('GET', () => ({ run: () => version }))
  const store = makeStore()
  await store.dispatch(courier.preloadRequest(get()))
  const container = document.createElement('div')
  const commits = new Set()
  const Value = memo(() => {
    useLayoutEffect(() => void commits.add(container.textContent))
    return useRequest(get(), { freshFor: Infinity }).data
  })
  /** It takes long enough for React to yield, and the refetch arrives then. */
  function Slow() {
    if (version === 1) queueMicrotask(() => store.dispatch(courier.preloadRequest(get())))
    version = 2
    for (const start = performance.now(); performance.now() - start < 10;);
    return null
  }
  let open
  function Page() {
    const [isOpen, setOpen] = useState(false)
    open = () => startTransition(() => setOpen(true))
    return [<Value key="a" />, isOpen && [<Slow key="slow" />, <Value key="b" />]]
  }
  const root = createRoot(container)
  await act(async () =>
    root.render(
      <Provider store={store}>
        <Page />
      </Provider>,
    ),
  )
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  open()
  await vi.waitUntil(() => container.textContent === '22', 20_000)
  root.unmount()
  expect([...commits].filter((text) => /12|21/.test(text))).toEqual([])
})
