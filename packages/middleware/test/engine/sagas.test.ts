import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { call, put, select, takeEvery } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'
import { describe, expect, test, vi } from 'vitest'
import { createRequestMiddleware, defineRequest, resetRequests, whenIdle } from '../../src'
import { callRequest } from '../../src/saga'
import { startServer } from '../support/server'

const load = defineRequest('LOAD', (url) => ({ url }))
const post = defineRequest('POST', (url) => ({ method: 'POST', url }))

async function setUp({ throwOn, sagasFirst, plugins }: Record<string, unknown> = {}) {
  const server = await startServer(({ url, json }) => url === '/hang' || json(url))
  const onError = vi.fn()
  const sagas = createSagaMiddleware({ onError })
  const courier = createRequestMiddleware({ baseUrl: server.url, plugins })
  const store = createStore(
    (count = 0, { type }) => {
      if (type === throwOn) throw new Error(`bug in ${type}`)
      return count + 1
    },
    applyMiddleware(...(sagasFirst ? [sagas, courier] : [courier, sagas]), thunk),
  )
  return {
    ...store,
    server,
    run: sagas.run,
    reported: () => onError.mock.calls.map(([error]) => error.message),
    async posted() {
      await store.dispatch(whenIdle())
      return server.exchanges.flatMap(({ method, url }) => (method === 'POST' ? url : [])).sort()
    },
  }
}

describe.each([false, true])('a reset that a saga puts (sagas first: %s)', (sagasFirst) => {
  const handWritten = { type: 'POST', meta: { request: { method: 'POST', url: '/reaction' } } }

  test.each([
    ['put', () => put(post('/reaction'))],
    ['callRequest', () => call(callRequest, post('/reaction'))],
    ['callRequest of a hand-written action', () => call(callRequest, handWritten)],
  ])("aborts another saga's reaction by %s, and not what follows the reset", async (_, react) => {
    const { dispatch, run, posted } = await setUp({ sagasFirst })
    run(function* () {
      yield takeEvery(load.failure, function* () {
        yield select()
        try {
          yield react()
        } catch {
          // An error that left this task would end the watcher.
        }
      })
      yield takeEvery(resetRequests, function* () {
        yield put(post('/on-reset'))
      })
    })
    dispatch(load('/hang'))
    dispatch(load('/hang'))
    run(function* () {
      yield put(resetRequests())
      yield put(post('/next'))
    })
    expect(await posted()).toEqual(['/next', '/on-reset'])
  })

  test('does so too when the saga puts a thunk that resets', async () => {
    const { dispatch, run, posted } = await setUp({ sagasFirst })
    run(function* () {
      yield takeEvery(load.failure, function* () {
        yield put(post('/reaction'))
      })
    })
    dispatch(load('/hang'))
    run(function* () {
      yield put((dispatch) => dispatch(resetRequests()))
    })
    expect(await posted()).toEqual([])
  })

  test('does not forbid that action for good', async () => {
    const { dispatch, run, posted } = await setUp({ sagasFirst })
    let action
    run(function* () {
      yield takeEvery(load.failure, () => (action = post('/later')))
    })
    dispatch(load('/hang'))
    run(function* () {
      yield put(resetRequests())
    })
    await dispatch(whenIdle())
    run(callRequest, action)
    expect(await posted()).toEqual(['/later'])
  })
})

describe("an app's error around callRequest", () => {
  test.each(['LOAD_STARTED', 'LOAD_SUCCESS'])(
    'is not reported when the saga catches it: %s',
    async (throwOn) => {
      const { run, reported } = await setUp({ throwOn })
      const task = run(function* () {
        try {
          yield* callRequest(load('/a'))
        } catch ({ message }) {
          return message
        }
      })
      expect(await task.toPromise()).toBe(`bug in ${throwOn}`)
      expect(reported()).toEqual([])
    },
  )

  test('is reported once when the saga does not catch it', async () => {
    const { run, reported } = await setUp({ throwOn: 'LOAD_STARTED' })
    await expect(run(callRequest, load('/a')).toPromise()).rejects.toThrow('bug in')
    expect(reported()).toEqual(['bug in LOAD_STARTED'])
  })

  test('is reported once when it is thrown on the FAILURE of a cancelled task', async () => {
    const { run, dispatch, reported } = await setUp({ throwOn: 'LOAD_FAILURE' })
    run(callRequest, load('/hang')).cancel()
    await dispatch(whenIdle())
    expect(reported()).toEqual(['bug in LOAD_FAILURE'])
  })
})

test("plugins can tell a cancelled saga from the app's own abort", async () => {
  const causes = []
  const listening = () => ({
    start: (request) => request.onEnd((end) => causes.push(end.abortedBy)),
  })
  const { run, dispatch } = await setUp({ plugins: [listening] })
  run(callRequest, load('/hang')).cancel()
  dispatch(load('/hang')).abort(new Event('click'))
  expect(causes).toEqual(['saga', 'caller'])
})
