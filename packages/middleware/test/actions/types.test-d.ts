import { configureStore, createAsyncThunk, createReducer, type ThunkAction } from '@reduxjs/toolkit'
import { useDispatch } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore, type UnknownAction } from 'redux'
import { put, take } from 'redux-saga/effects'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import {
  abortRequests,
  createRequestMiddleware,
  defineRequest,
  whenIdle,
  type RequestFailure,
} from '../../src'
import { callRequest } from '../../src/saga'

type Expense = { id: string }
const list = defineRequest<Expense[]>('LIST', () => ({ url: '/' }))
const get = defineRequest<Expense, string>('GET', (id) => ({ url: '/:id', path: { id } }))
const remove = defineRequest('DELETE', (id: string) => ({
  method: 'DELETE',
  url: '/:id',
  path: { id },
}))

const middleware = createRequestMiddleware({
  headers: (state: { token: string }) => ({ token: state.token }),
})
const reducer = (state = 0) => state
const store = configureStore({
  reducer,
  middleware: (getDefault) => getDefault().prepend(middleware),
})
const { dispatch } = store

test('data comes from the type argument, the schema or the transform', async () => {
  const schema = z.object({ total: z.string().transform(Number) })
  const checked = defineRequest('A', (page: number) => ({ url: '/', params: { page }, schema }))
  const both = defineRequest('B', (page: number) => ({
    url: `/${page}`,
    schema,
    transform: (data) => data.total,
  }))
  const mapped = defineRequest('C', () => ({
    url: '/',
    transform: async (data: { list: Expense[] }) => data.list,
  }))
  const head = defineRequest('D', () => ({ url: '/', transform: (_, { headers }) => headers }))
  const named = defineRequest<number>('E', () => ({
    url: '/',
    transform: (data: { n: number }) => data.n,
  }))

  expectTypeOf(await dispatch(list()).unwrap()).toEqualTypeOf<Expense[]>()
  expectTypeOf(await dispatch(remove('1')).unwrap()).toBeUnknown()
  expectTypeOf(await dispatch(checked(1)).unwrap()).toEqualTypeOf<{ total: number }>()
  expectTypeOf(await dispatch(both(1)).unwrap()).toEqualTypeOf<number>()
  expectTypeOf(await dispatch(mapped()).unwrap()).toEqualTypeOf<Expense[]>()
  expectTypeOf(await dispatch(head()).unwrap()).toEqualTypeOf<Record<string, string>>()
  expectTypeOf(await dispatch(named()).unwrap()).toEqualTypeOf<number>()
})

test('the argument comes from build', () => {
  const search = defineRequest('S', (text?: string) => ({ url: '/', params: { text } }))
  search()
  search('a')
  expectTypeOf(remove).parameters.toEqualTypeOf<[string]>()
})

test('addCase knows the data, the argument and the error', () => {
  createReducer(0, (builder) =>
    builder
      .addCase(get.started, (_, { meta }) => void expectTypeOf(meta.arg).toEqualTypeOf<string>())
      .addCase(get.success, (_, { payload }) => void expectTypeOf(payload).toEqualTypeOf<Expense>())
      .addCase(
        get.failure,
        (_, { payload }) => void expectTypeOf(payload).toEqualTypeOf<RequestFailure>(),
      ),
  )
})

test('error narrows the final action', async () => {
  const final = await dispatch(get('1'))
  if (final.error) expectTypeOf(final.payload).toEqualTypeOf<RequestFailure>()
  else expectTypeOf(final.payload).toEqualTypeOf<Expense>()
})

test('dispatch is typed in every kind of store', async () => {
  const plain = createStore(reducer, applyMiddleware(middleware))
  const appended = configureStore({
    reducer,
    middleware: (getDefault) => getDefault().concat(middleware),
  })
  const useAppDispatch = useDispatch.withTypes<typeof dispatch>()

  expectTypeOf(await plain.dispatch(get('1')).unwrap()).toEqualTypeOf<Expense>()
  expectTypeOf(await appended.dispatch(get('1')).unwrap()).toEqualTypeOf<Expense>()
  expectTypeOf(await useAppDispatch()(get('1')).unwrap()).toEqualTypeOf<Expense>()
  expectTypeOf(plain.dispatch(whenIdle())).toEqualTypeOf<Promise<void>>()
  expectTypeOf(dispatch(abortRequests())).toBeVoid()
  expectTypeOf(
    await plain.dispatch({ type: 'X', meta: { request: { url: '/' } } }).unwrap(),
  ).toBeUnknown()
  expectTypeOf(dispatch({ type: 'OTHER' })).toEqualTypeOf<{ type: string }>()
  expectTypeOf(dispatch(() => 1)).toBeNumber()
  useDispatch()(list())
})

test('dispatch is typed inside thunks', () => {
  const thunk: ThunkAction<Promise<void>, number, unknown, UnknownAction> = async (dispatch) => {
    expectTypeOf(await dispatch(list()).unwrap()).toEqualTypeOf<Expense[]>()
  }
  dispatch(thunk)
  dispatch(async (dispatch) =>
    expectTypeOf(await dispatch(list()).unwrap()).toEqualTypeOf<Expense[]>(),
  )
  createAsyncThunk('t', async (_, { dispatch }) => {
    expectTypeOf(await dispatch(get('1')).unwrap()).toEqualTypeOf<Expense>()
  })
})

test('callRequest is typed', () => {
  function* saga() {
    yield take(list.success)
    yield put(list())
    const expense = yield* callRequest(get('1'))
    expectTypeOf(expense).toEqualTypeOf<Expense>()
  }
  saga()
})

test('misuse is rejected', () => {
  // @ts-expect-error the argument is missing
  remove()
  // @ts-expect-error the argument has another type
  remove(1)
  // @ts-expect-error it takes no argument
  list('a')
  // @ts-expect-error the action has to be dispatched first
  list().unwrap()
  // @ts-expect-error the action is no thunk
  list()(dispatch, store.getState, undefined)
  // @ts-expect-error url is missing
  defineRequest('X', () => ({ method: 'GET' }))
  // @ts-expect-error there is no such mode
  defineRequest('X', () => ({ url: '/', concurrency: 'last' }))
  // @ts-expect-error the schema gives another type
  defineRequest<number>('X', () => ({ url: '/', schema: z.string() }))
  // @ts-expect-error the transform gives another type
  defineRequest<number>('X', () => ({ url: '/', transform: () => 'a' }))
  // @ts-expect-error the payload has another type
  get.success(1)
  // @ts-expect-error this option is no default
  createRequestMiddleware({ concurrency: 'latest' })
})
