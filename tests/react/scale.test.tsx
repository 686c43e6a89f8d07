// @vitest-environment jsdom
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import {
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  preloadRequest,
  resultsReducer,
  watchPlugin,
} from '@redux-courier/middleware'
import { useRequest } from '@redux-courier/middleware/react'
import { act, render } from '@testing-library/react'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { useCleanSlate } from './support'

useCleanSlate()

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')
const realSetImmediate = setImmediate

async function heapSize() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => realSetImmediate(resolve))
    gc()
  }
  return process.memoryUsage().heapUsed
}

const getRow = defineRequest('GET_ROW', (id) => ({
  run: () => ({ id, cells: Array(200).fill(id) }),
  tags: [`row ${id}`],
}))

// A harness would keep every action.
const makeStore = () =>
  createStore(
    combineReducers({
      results: resultsReducer,
      count: (count = 0, { type }) => count + (type === 'TICK'),
    }),
    applyMiddleware(createRequestMiddleware({ plugins: [watchPlugin(), cachePlugin()] })),
  )

const Row = ({ id }) => useRequest(getRow(id)).data?.id
const rows = (store, from, count) => (
  <Provider store={store}>
    {Array.from({ length: count }, (_, index) => (
      <Row key={index} id={from + index} />
    ))}
  </Provider>
)

test('after 10,000 arguments have come and gone, the store and the heap are back', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const store = makeStore()
  const start = store.getState()
  const view = render(rows(store, 0, 0))
  async function comeAndGo(from, count) {
    for (let id = from; id < from + count; id += 500) {
      await act(async () => view.rerender(rows(store, id, 500)))
      expect(view.container.lastChild.textContent).toBe(`${id + 499}`)
    }
    await act(async () => view.rerender(rows(store, 0, 0)))
    await act(() => vi.advanceTimersByTimeAsync(60_000))
  }
  await comeAndGo(0, 2000)
  const before = await heapSize()
  await comeAndGo(2000, 10_000)
  // Their data alone is 16 MB.
  expect((await heapSize()) - before).toBeLessThan(2e6)
  expect([store.getState(), vi.getTimerCount()]).toEqual([start, 0])
}, 180_000)

test('an action looks at the state as often with 200 hooks as with one', async () => {
  async function looksWith(count) {
    const real = makeStore()
    const store = { ...real, getState: vi.fn(real.getState) }
    await act(async () => render(rows(store, 0, count)))
    store.getState.mockClear()
    store.dispatch({ type: 'TICK' })
    await store.dispatch(preloadRequest(getRow(-1)))
    return store.getState.mock.calls.length
  }
  expect(await looksWith(200)).toBe(await looksWith(1))
})

test("a server's store can go as soon as its page is done", async () => {
  async function servePage() {
    const { data } = await makeStore().dispatch(preloadRequest(getRow(1)))
    return new WeakRef(data)
  }
  const data = await servePage()
  await heapSize()
  expect(data.deref()).toBeUndefined()
})
