import { combineReducers } from 'redux'
import { expect, test } from 'vitest'
import {
  createResource,
  defineRequest,
  preloadRequest,
  requestsReducer,
  resultsReducer,
  updateResult,
  watchPlugin,
} from '../../src'
import { setUpDevtools } from './support'

const changesOf = ({ actions }) =>
  actions.flatMap(({ changes }) => changes.map(({ path, before, after }) => [path, before, after]))

const getTodo = defineRequest('GET_TODO', (id) => ({
  url: '/todo',
  params: { id: JSON.stringify(id) },
}))

const setUpResults = (handle) =>
  setUpDevtools(handle, {
    options: { plugins: [watchPlugin()] },
    reducer: combineReducers({ results: resultsReducer, requests: requestsReducer }),
  })

test("a hook's request shows the result that changed, and the status of its lane", async () => {
  const { dispatch, last } = await setUpResults((exchange, index) =>
    exchange.json({ id: 7, title: index ? 'New' : 'Old' }),
  )
  await dispatch(preloadRequest(getTodo(7)))
  expect(changesOf(last())).toEqual([
    ['requests: GET_TODO', 'idle', 'loading'],
    ['requests: GET_TODO', 'loading', 'success'],
    ['results: GET_TODO(7)', undefined, { id: 7, title: 'Old' }],
  ])
  await dispatch(preloadRequest(getTodo(7)))
  expect(changesOf(last()).at(-1)).toEqual(['results: GET_TODO(7).title', 'Old', 'New'])
  expect(last().query).toBe(true)
})

test('a failure shows as the error of its result, without the secrets of the argument', async () => {
  const { dispatch, last } = await setUpResults((exchange) => exchange.json('No', 404))
  await dispatch(preloadRequest(getTodo({ id: 1, pin: '4321' })))
  expect(changesOf(last()).slice(1)).toEqual([
    ['requests: GET_TODO', 'loading', 'failure (404)'],
    [
      'results: error of GET_TODO({"id":1,"pin":"[redacted]"})',
      undefined,
      expect.objectContaining({ status: 404 }),
    ],
  ])
})

test('an optimistic update shows as a change of the result', async () => {
  const { dispatch, last } = await setUpResults((exchange) => exchange.json({ title: 'Old' }))
  await dispatch(preloadRequest(getTodo(7)))
  const optimistic = [updateResult(getTodo(7), () => ({ title: 'New' }))]
  await dispatch({ type: 'RENAME', meta: { request: { method: 'PUT', url: '/todo', optimistic } } })
  expect(changesOf(last())).toContainEqual(['results: GET_TODO(7).title', 'Old', 'New'])
})

test('a resource shows its items by id', async () => {
  const todos = createResource({ name: 'TODO', url: '/todos' })
  const rows = [7, 8].map((id) => ({ id, done: false }))
  const { dispatch, last } = await setUpDevtools(
    (exchange, index) => exchange.json(index ? { id: 8, done: true } : rows),
    { reducer: combineReducers({ todos: todos.reducer }) },
  )
  await dispatch(todos.list())
  expect(changesOf(last())).toContainEqual(['todos: list', 'loading', 'success'])
  await dispatch(todos.update({ id: 8, done: true }))
  expect(changesOf(last())).toContainEqual(['todos: item(8).done', false, true])
})

test.each([
  [{ shelves: {}, count: 0 }, { shelves: {}, count: 1 }, 'slice.count'],
  [
    { shelves: { a: { books: [] } } },
    { shelves: { a: { books: ['Emma'] } } },
    'slice.shelves.a.books.0',
  ],
  [{ pending: [], finished: [], page: 1 }, { pending: [], finished: [], page: 2 }, 'slice.page'],
])("an app's slice that only resembles ours is shown as it is: %#", async (before, after, path) => {
  const reducer = (state = { slice: before }, { type }) =>
    type === 'X_SUCCESS' ? { slice: after } : state
  const { send, last } = await setUpDevtools((exchange) => exchange.json(null), { reducer })
  await send()
  expect(last().changedPaths).toEqual([path])
})
