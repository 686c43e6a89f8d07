import { callRequest } from '@redux-courier/middleware/saga'
import { configureStore, prepareAutoBatched } from '@reduxjs/toolkit'
import {
  all,
  call,
  cancel,
  delay,
  fork,
  put,
  race,
  retry,
  select,
  take,
  takeEvery,
} from 'redux-saga/effects'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses, lunch, messageOf, reducer } from '../support/app'

afterEach(() => vi.useRealTimers())

const ownStore = ({ enhancer }) =>
  configureStore({ reducer, enhancers: (get) => get().concat(enhancer) })

describe.each([
  ['a store that the harness builds', { reducer }],
  ["the app's own store", { store: ownStore }],
])('runSaga, in %s,', (_, options) => {
  test('starts at once, and resolves with the result', async () => {
    const h = createHarness(options)
    const result = h.runSaga(
      function* (a, b) {
        yield put({ type: 'SUM', payload: a + b })
        return yield select()
      },
      1,
      2,
    )
    expect(h.types).toEqual(['SUM'])
    expect(await result).toBe(3)
  })

  test('is awaited by settle(), with the tasks that it forks', async () => {
    vi.useFakeTimers()
    const h = createHarness(options)
    const result = h.runSaga(function* () {
      yield fork(function* () {
        yield delay(60_000)
        yield put({ type: 'FORKED' })
      })
      return 'done'
    })
    await h.settle()
    expect([h.types, await result]).toEqual([['FORKED'], 'done'])
  })

  test('takes later actions, also from thunks and batched ones, but no earlier one', async () => {
    const h = createHarness(options)
    const batched = (payload) => ({ type: 'GO', ...prepareAutoBatched()(payload) })
    await h.runSaga(function* () {})
    h.dispatch(batched(0))
    const result = h.runSaga(function* () {
      return [yield take('GO'), yield take('GO'), yield take('GO')].map(({ payload }) => payload)
    })
    await h.settle()
    h.dispatch({ type: 'GO', payload: 1 })
    h.dispatch((dispatch) => dispatch({ type: 'GO', payload: 2 }))
    h.dispatch(batched(3))
    expect(await result).toEqual([1, 2, 3])
  })

  test.each([
    ['its own error', (fail) => call(fail)],
    ["a forked task's error", (fail) => fork(fail)],
  ])('rejects with %s, which is not logged and does not fail dispose()', async (_, effect) => {
    const logged = vi.spyOn(console, 'error')
    const h = createHarness(options)
    const error = new Error('boom')
    const result = h.runSaga(function* () {
      yield effect(function* () {
        yield delay(1)
        throw error
      })
    })
    await h.settle()
    await expect(result).rejects.toBe(error)
    await h.dispose()
    expect(logged).not.toHaveBeenCalled()
  })

  test('resolves with undefined when it is cancelled, as by dispose()', async () => {
    const h = createHarness(options)
    const watching = h.runSaga(function* () {
      yield takeEvery('GO', () => {})
    })
    const quitting = h.runSaga(function* () {
      yield cancel()
    })
    await h.dispose()
    expect([await watching, await quitting]).toEqual([undefined, undefined])
  })
})

test("a saga's error that the test never looks at becomes an unhandled rejection", async () => {
  const runnersListeners = process.listeners('unhandledRejection')
  process.removeAllListeners('unhandledRejection')
  onTestFinished(() => runnersListeners.forEach((each) => process.on('unhandledRejection', each)))
  const unhandled = new Promise((resolve) => process.once('unhandledRejection', resolve))
  const h = createHarness()
  h.runSaga(function* () {
    yield call(() => Promise.reject(new Error('boom')))
  })
  await h.settle()
  await h.dispose()
  expect(await unhandled).toEqual(new Error('boom'))
})

test('runSaga runs callRequest against h.api, beside the root saga', async () => {
  const h = createHarness({
    *saga() {
      yield take(listExpenses.success)
      yield put({ type: 'SEEN' })
    },
  })
  h.api.get('/expenses').reply(200, [lunch])
  expect(await h.runSaga(callRequest, listExpenses())).toEqual([lunch])
  expect(h).toHaveDispatched([listExpenses.started, listExpenses.success, 'SEEN'])
})

test('a settle() that times out names the saga', async () => {
  const h = createHarness()
  h.runSaga(function* poll() {
    yield delay(60_000)
  })
  expect(await messageOf(h.settle({ timeout: 10 }))).toContain('delay(60000) in poll')
})

test('runSaga refuses what is no saga, and a store whose actions it cannot see', () => {
  function* saga() {}
  const h = createHarness()
  for (const given of [undefined, saga(), () => {}, async () => {}, async function* () {}]) {
    expect(() => h.runSaga(given)).toThrow('runSaga takes a generator function')
  }
  const blind = createHarness({ store: () => configureStore({ reducer }) })
  expect(() => blind.runSaga(saga)).toThrow('Add probe.enhancer')
})

describe('mockCall', () => {
  const api = {
    prefix: 'user',
    getUser() {
      throw new Error('The real function ran.')
    },
  }
  const once = (effect) =>
    function* () {
      return yield effect
    }

  test.each([
    ['call', call(api.getUser, 7), 'mock 7'],
    ['a method', call([api, 'getUser'], 7), 'user 7'],
    ['all', all([call(api.getUser, 7), call(api.getUser, 8)]), ['mock 7', 'mock 8']],
    ['race', race({ user: call(api.getUser, 7), late: take('NEVER') }), { user: 'mock 7' }],
    ['retry', retry(2, 1, api.getUser, 7), 'mock 7'],
    ['a nested saga', call(once(call(api.getUser, 7))), 'mock 7'],
  ])('replaces the function in %s', async (_, effect, result) => {
    const h = createHarness()
    h.mockCall(api.getUser, function (id) {
      return `${this?.prefix ?? 'mock'} ${id}`
    })
    expect(await h.runSaga(once(effect))).toEqual(result)
  })

  test('may be async, be a saga or throw, and the latest one counts', async () => {
    const h = createHarness()
    const run = () => h.runSaga(once(call(api.getUser)))
    h.mockCall(api.getUser, async () => 1)
    expect(await run()).toBe(1)
    h.mockCall(api.getUser, once(delay(1, 2)))
    expect(await run()).toBe(2)
    h.mockCall(api.getUser, () => Promise.reject(new Error('mocked')))
    await expect(run()).rejects.toThrow('mocked')
  })

  test("serves the root saga's workers, and no other harness", async () => {
    function* saga() {
      yield takeEvery('GO', function* () {
        yield put({ type: 'GOT', payload: yield call(api.getUser) })
      })
    }
    const [h, other] = [createHarness({ saga, reducer }), createHarness()]
    h.mockCall(api.getUser, () => 7)
    h.dispatch({ type: 'GO' })
    expect(h.getState()).toBe(7)
    await expect(other.runSaga(once(call(api.getUser)))).rejects.toThrow('The real function ran.')
  })

  test('fails the test if it goes unused, and says why', async () => {
    const [early, forked, replaced] = [
      function early() {},
      function forked() {},
      function replaced() {},
    ]
    const h = createHarness({ saga: once(call(early)) })
    for (const fn of [early, forked, replaced, replaced]) h.mockCall(fn, () => {})
    await h.runSaga(once(all([fork(forked), call(replaced)])))
    expect(await messageOf(h.dispose())).toMatchInlineSnapshot(`
      "Mocked calls that went unused:
        mockCall(early): a saga called the function before it was mocked; start that saga afterwards, with h.runSaga
        mockCall(forked): no saga yielded a call effect for it; fork and direct calls are not mocked
        mockCall(replaced): a later mockCall replaced it"
    `)
  })

  test("refuses a value as the implementation, and the app's own store", () => {
    expect(() => createHarness().mockCall(api.getUser, { id: 7 })).toThrow('the function to run')
    expect(() => createHarness().mockCall(api.misspelt, () => {})).toThrow('the function to run')
    expect(() => createHarness({ store: ownStore }).mockCall(api.getUser, () => {})).toThrow(
      'mockCall needs a store that the harness built.',
    )
  })
})
