import { combineReducers } from 'redux'
import { expect, test } from 'vitest'
import { defineRequest, requestsReducer, selectPending, selectRequest } from '../../src'
import { createTestStore } from '../support/store'

const load = defineRequest('LOAD', (status) => ({ url: `/${status}` }))
const save = defineRequest('SAVE', (id) => ({ url: '/200', key: `item/${id}` }))

function setUp() {
  const fetch = async (url) => new Response('', { status: Number(url.slice(1)) })
  const store = createTestStore({ fetch }, combineReducers({ requests: requestsReducer }))
  return {
    ...store,
    statusOf: (target) => selectRequest(store.getState(), target),
    pendingOf: (creator) => selectPending(store.getState(), creator),
  }
}

test('a lane is loading while anything in it is in flight, then shows how it ended', async () => {
  const { dispatch, statusOf, getState } = setUp()
  expect(statusOf(load)).toEqual({ status: 'idle' })
  const [first, second] = [dispatch(load(200)), dispatch(load(500))]
  first.abort()
  expect(statusOf('LOAD')).toEqual({ status: 'loading' })
  const { payload } = await second
  expect(statusOf(load)).toEqual({ status: 'failure', error: payload })
  expect(JSON.parse(JSON.stringify(getState()))).toEqual(getState())
  await dispatch(load(200))
  expect(statusOf(load)).toEqual({ status: 'success' })
})

test.each([
  [200, 'success'],
  [500, 'idle'],
])('an abort after a %i is no error', async (earlier, status) => {
  const { dispatch, statusOf } = setUp()
  await dispatch(load(earlier))
  dispatch(load(200)).abort()
  expect(statusOf(load)).toEqual({ status })
})

test('a creator finds its requests in any lane, and a key only its own', () => {
  const { dispatch, statusOf, pendingOf } = setUp()
  const handles = [3, 1, 2].map((id) => dispatch(save(id)))
  handles[1].abort()
  expect([save, 'item/3', 'item/1', load].map((target) => statusOf(target).status)).toEqual([
    'loading',
    'loading',
    'idle',
    'idle',
  ])
  expect(pendingOf(save)).toEqual([3, 2])
})

test('results keep their identity while other requests come and go', async () => {
  const { dispatch, statusOf, pendingOf, send } = setUp()
  await dispatch(load(500))
  dispatch(save(1))
  const read = () => [statusOf(load), statusOf(save), pendingOf(save), pendingOf(load)]
  const before = read()
  send({ url: '/200' }).abort()
  read().forEach((result, index) => expect(result).toBe(before[index]))
  dispatch(save(2))
  expect(pendingOf(save)).toEqual([1, 2])
})

test('only the 200 lanes that finished last are kept', async () => {
  const { dispatch, statusOf, getState } = setUp()
  for (let id = 1; id <= 201; id++) await dispatch(save(id))
  expect([statusOf('item/1').status, statusOf('item/2').status]).toEqual(['idle', 'success'])
  expect(getState().requests.pending).toEqual([])
})

test('a reducer that is not mounted is named', () => {
  expect(() => selectRequest({}, load)).toThrow('Mount requestsReducer at "requests"')
})

test.each([selectRequest, selectPending])(
  'an action in place of its creator is named',
  (select) => {
    const state = { requests: requestsReducer(undefined, { type: '' }) }
    expect(() => select(state, load(200))).toThrow(
      'creator, such as listExpenses without parentheses',
    )
  },
)
