import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { put } from 'redux-saga/effects'
import { describe, expect, test, vi } from 'vitest'
import { createHarness } from '../../src'
import { listExpenses, messageOf } from '../support/app'

const BAD = { type: 'BAD' }

function reducer(state = null, { type }) {
  if (type === BAD.type || type === listExpenses.success.type) throw new TypeError('no items')
  return state
}

function attempt(code) {
  try {
    code()
  } catch {
    // As an app does, which expects only network errors here.
  }
}

const SWALLOWED =
  /^A reducer threw, and the app caught the error .*\n {2}on \w+: TypeError: no items\n {4}at reducer /

describe("dispose() fails for a reducer's error that was swallowed", () => {
  test.each([
    ["a thunk's catch", (dispatch) => attempt(() => dispatch(BAD))],
    ["a promise's catch", (dispatch) => Promise.resolve(BAD).then(dispatch).catch(String)],
    ['createAsyncThunk', createAsyncThunk('load', (_, { dispatch }) => dispatch(BAD))()],
    ["a handle's catch", (dispatch) => dispatch(listExpenses()).unwrap().catch(String)],
    [
      'a thunk that throws another error',
      async (dispatch) => {
        attempt(() => dispatch(BAD))
        throw new Error('other')
      },
    ],
  ])('by %s', async (_, thunk) => {
    const h = createHarness({ reducer })
    h.api.get('/expenses').optionally().reply(200)
    await Promise.allSettled([h.dispatch(thunk)])
    expect(await messageOf(h.dispose())).toMatch(SWALLOWED)
  })

  test("by a saga's catch", async () => {
    const h = createHarness({ reducer })
    await h.runSaga(function* () {
      try {
        yield put(BAD)
      } catch {
        yield put({ type: 'FAILED' })
      }
    })
    expect(await messageOf(h.dispose())).toMatch(SWALLOWED)
  })

  test("by a component's catch", async () => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
    const h = createHarness({ reducer })
    attempt(() => h.store.dispatch(BAD))
    expect(await messageOf(h.dispose())).toMatch(SWALLOWED)
  })

  test("in the app's own store", async () => {
    const h = createHarness({
      store: ({ enhancer }) =>
        configureStore({ reducer, enhancers: (get) => get().concat(enhancer) }),
    })
    h.dispatch((dispatch) => attempt(() => dispatch(BAD)))
    expect(await messageOf(h.dispose())).toMatch(SWALLOWED)
  })
})

test.each([
  ['h.dispatch', async (h) => h.dispatch(BAD)],
  ['h.store.dispatch', async (h) => h.store.dispatch(BAD)],
  ['a thunk', (h) => h.dispatch(async (dispatch) => dispatch(await BAD))],
  ['a handle', (h) => h.dispatch(listExpenses())],
  ['unwrap()', (h) => h.dispatch(listExpenses()).unwrap()],
  ['a handle that a thunk returns', (h) => h.dispatch((dispatch) => dispatch(listExpenses()))],
  [
    'the cause of another error',
    (h) =>
      h.dispatch((dispatch) =>
        dispatch(listExpenses()).catch((cause) => Promise.reject(new Error('no items', { cause }))),
      ),
  ],
  [
    'runSaga',
    (h) =>
      h.runSaga(function* () {
        yield put(BAD)
      }),
  ],
])('one that reached the test through %s does not fail it', async (_, act) => {
  const h = createHarness({ reducer })
  h.api.get('/expenses').optionally().reply(200)
  await expect(act(h)).rejects.toThrow('no items')
  await expect(h.dispose()).resolves.toBeUndefined()
})

test('one that ended the root saga is reported once', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const h = createHarness({
    reducer,
    *saga() {
      yield put(BAD)
    },
  })
  expect(await messageOf(h.dispose())).toBe('Errors that ended a root saga:\n  TypeError: no items')
})

test('a wait that fails mentions it', async () => {
  const h = createHarness({ reducer })
  h.dispatch((dispatch) => attempt(() => dispatch(BAD)))
  expect(await messageOf(h.waitFor('DONE', { timeout: 5 }))).toContain(
    'A reducer threw:\n  on BAD: TypeError: no items',
  )
  await expect(h.dispose()).rejects.toThrow('A reducer threw')
})
