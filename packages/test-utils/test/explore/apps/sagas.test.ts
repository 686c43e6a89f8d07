import { configureStore } from '@reduxjs/toolkit'
import createSagaMiddleware from 'redux-saga'
import * as effects from 'redux-saga/effects'
import { expect, vi } from 'vitest'
import { createHarness } from '../../../src/vitest'
import { fetchJson, race, sleep } from '../../support/race'

const { call, debounce, delay, fork, put, take, takeEvery, takeLatest } = effects

const reducer = (state = null, { type, payload }) => (type === 'SHOW' ? payload : state)

function* show(url) {
  yield put({ type: 'SHOW', payload: yield call(fetchJson, url) })
}

const searching = (isFixed) =>
  function* () {
    const search = ({ q }) => show(`/search?q=${q}`)
    if (!isFixed) return yield debounce(300, 'TYPED', search)
    yield takeLatest('TYPED', function* (action) {
      yield delay(300)
      yield search(action)
    })
  }

const search = {
  respond: ({ params }) => ({ body: [params.q] }),
  check: (h) => expect(h.getState()).toEqual(['ab']),
}
const type = (q) => (h) => h.dispatch({ type: 'TYPED', q })
const STALE =
  'the response to GET /search?q=ab arrives before the response to GET /search?q=a arrives'

race('a debounce that does not cancel, in one run that sleeps', STALE, (isFixed) => ({
  ...search,
  setup: () => createHarness({ reducer, saga: searching(isFixed) }),
  async run(h) {
    type('a')(h)
    await sleep(400)
    type('ab')(h)
  },
}))

race('the same by steps, in a store that knows no probe', STALE, (isFixed) => ({
  ...search,
  setup: () =>
    createHarness({
      store() {
        const sagas = createSagaMiddleware()
        const store = configureStore({ reducer, middleware: (get) => get().concat(sagas) })
        sagas.run(searching(isFixed))
        return store
      },
    }),
  steps: { 'type a': type('a'), 'type b': type('ab') },
}))

function* boot(isFixed) {
  const task = yield fork(show, '/cart')
  yield take('ADD')
  if (isFixed) yield effects.cancel(task)
  yield call(show, '/cart/add')
}

const cart = {
  steps: { add: (h) => h.dispatch({ type: 'ADD' }) },
  check: (h) => expect(h.getState()).toEqual(['tea']),
}

race('a fetch at boot', 'before the response to GET /cart arrives', (isFixed) => ({
  ...cart,
  setup: () => createHarness({ reducer, saga: () => boot(isFixed) }),
  respond: ({ path }) => ({ body: path === '/cart' ? [] : ['tea'] }),
}))

race(
  'a fetch at boot that a mock answers',
  'before the response to GET /cart arrives',
  (isFixed) => ({
    ...cart,
    setup() {
      const h = createHarness({ reducer, saga: () => boot(isFixed) })
      h.api.get('/cart').reply(200, [])
      return h
    },
    respond: () => ({ body: ['tea'] }),
  }),
)

race('navigating in mid-flight', 'GET /posts/2 arrives before', (isFixed) => ({
  setup: () =>
    createHarness({
      reducer: { post: reducer, id: (state = 0, { id }) => id ?? state },
      *saga() {
        yield (isFixed ? takeLatest : takeEvery)('OPEN', ({ id }) => show(`/posts/${id}`))
      },
    }),
  respond: ({ path }) => ({ body: { path } }),
  steps: {
    'open 1': (h) => h.dispatch({ type: 'OPEN', id: 1 }),
    'open 2': (h) => h.dispatch({ type: 'OPEN', id: 2 }),
  },
}))

race('a failure that ends the root saga', 'A saga crashed: fetch failed', (isFixed) => ({
  setup: () => (
    vi.spyOn(console, 'error').mockImplementation(() => {}),
    createHarness({
      *saga() {
        try {
          yield call(show, '/me')
        } catch (error) {
          if (!isFixed) throw error
        }
      },
    })
  ),
  respond: () => ({ body: {} }),
  run() {},
  faults: ['broken'],
}))
