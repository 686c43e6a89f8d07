import { defineRequest } from '@redux-courier/middleware'
import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { call, takeLatest } from 'redux-saga/effects'
import { expect, expectTypeOf, test } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'

const list = defineRequest<string[]>('LIST', () => ({ url: '/' }))
const { reducer, actions } = createSlice({
  name: 'n',
  initialState: 0,
  reducers: { add: (n) => n + 1 },
})

test('state, dispatch and waitFor are inferred', async () => {
  const h = createHarness({
    reducer: { count: reducer },
    preloadedState: { count: 1 },
    middleware: [() => (next) => (action) => next(action)],
    *saga() {
      yield takeLatest('X', () => {})
    },
  })
  expectTypeOf(h.getState()).toEqualTypeOf<{ count: number }>()
  expectTypeOf(createHarness({ reducer }).getState()).toEqualTypeOf<number>()
  expectTypeOf(await h.dispatch(list()).unwrap()).toEqualTypeOf<string[]>()
  expectTypeOf(
    await h.dispatch(createAsyncThunk('t', async () => 1)()).unwrap(),
  ).toEqualTypeOf<number>()
  expectTypeOf(
    h.dispatch((dispatch, getState) => (dispatch(actions.add()), getState().count)),
  ).toEqualTypeOf<number>()
  expectTypeOf((await h.waitFor(list.success)).payload).toEqualTypeOf<string[]>()
})

test("a factory's store keeps its types", () =>
  exploreOrders({
    setup: () =>
      createHarness({
        store: (probe) =>
          configureStore({ reducer, enhancers: (get) => get().concat(probe.enhancer) }),
      }),
    respond: () => ({ body: [] }),
    run: (h) => h.dispatch(actions.add()),
    check: (h) => expectTypeOf(h.getState()).toEqualTypeOf<number>(),
  }))

test('matchers check their arguments', () => {
  const h = createHarness()
  expect(h).toHaveDispatched([
    list.started,
    'X',
    actions.add,
    actions.add(),
    (action) => action.error,
  ])
  expect(h).toHaveSucceeded(list, ['a'])
  // @ts-expect-error the data is a list of strings
  expect(h).toHaveSucceeded(list, [1])
  // @ts-expect-error there is no such kind
  expect(h).toHaveFailed(list, { kind: 'nope' })
})

test('a state without a reducer, a saga and a mocked call are typed', async () => {
  const h = createHarness({ preloadedState: { count: 1 }, extraArgument: {} })
  expectTypeOf(h.getState()).toEqualTypeOf<{ count: number }>()

  const getName = async (id: number) => `user ${id}`
  function* load(id: number): Generator<unknown, string, string> {
    return yield call(getName, id)
  }
  expectTypeOf(await h.runSaga(load, 7)).toEqualTypeOf<string>()
  // @ts-expect-error the id is a number
  h.runSaga(load, '7')
  h.mockCall(getName, (id) => expectTypeOf(id).toEqualTypeOf<number>())
  h.mockCall(getName, () => 'Ada')
})

test('a hand-written creator is a pattern only if it has a type', () => {
  const h = createHarness()
  const saved = (id: number) => ({ type: 'SAVED', id })
  expect(h).toHaveDispatchedAction(Object.assign((id: number) => saved(id), { type: 'SAVED' }))
  expect(h).toHaveDispatchedAction({ type: 'SAVED', id: 1 })
  expect(h).toHaveDispatchedAction((action) => action.error)
  // @ts-expect-error it would be taken for a predicate
  expect(h).toHaveDispatchedAction(saved)
})
