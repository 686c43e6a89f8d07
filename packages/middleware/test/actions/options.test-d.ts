import { combineReducers, configureStore } from '@reduxjs/toolkit'
import axios from 'axios'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import {
  createRequestMiddleware,
  defineRequest,
  extendRequest,
  type RequestMiddleware,
} from '../../src'

type Pet = { id: string; name: string }

const reducer = combineReducers({ token: (state: string = '') => state })
type RootState = ReturnType<typeof reducer>

const { dispatch } = configureStore({
  reducer,
  middleware: (getDefault) =>
    getDefault().prepend(
      createRequestMiddleware<RootState>({ headers: (state) => ({ token: state.token }) }),
    ),
})

test('run types the data, unless a schema or a transform does', async () => {
  const get = (id: string) => axios.get<Pet>(id).then(({ data }) => data)
  const plain = defineRequest('A', (id: string) => ({ run: () => get(id) }))
  const withSignal = defineRequest('B', (id: string) => ({
    run: async ({ signal }) => (await axios.get<Pet>(id, { signal })).data,
  }))
  const checked = defineRequest('C', (id: string) => ({ run: () => get(id), schema: z.number() }))
  const mapped = defineRequest('D', (id: string) => ({
    run: () => get(id),
    transform: (pet) => pet.name,
  }))

  expectTypeOf(await dispatch(plain('1')).unwrap()).toEqualTypeOf<Pet>()
  expectTypeOf(await dispatch(withSignal('1')).unwrap()).toEqualTypeOf<Pet>()
  expectTypeOf(await dispatch(checked('1')).unwrap()).toEqualTypeOf<number>()
  expectTypeOf(await dispatch(mapped('1')).unwrap()).toEqualTypeOf<string>()
  // @ts-expect-error The call gives no number.
  defineRequest<number>('E', () => ({ run: () => get('1') }))
  // @ts-expect-error Neither url nor run.
  defineRequest('F', () => ({ retry: 2 }))
})

test('an extended creator has the types of the original', () => {
  const getPet = defineRequest<Pet, string>('GET_PET', (id) => ({ url: '/{id}', path: { id } }))
  const extended = extendRequest(getPet, (id) => ({
    key: id.toUpperCase(),
    transform: (pet) => ({ ...pet, name: pet.name.trim() }),
  }))
  expectTypeOf(extended).toEqualTypeOf(getPet)
  // @ts-expect-error A transform cannot change the type of the data.
  extendRequest(getPet, () => ({ transform: (pet: Pet) => pet.name }))

  const action: unknown = {}
  if (getPet.progress.match(action)) {
    expectTypeOf(action.payload.loaded).toBeNumber()
    expectTypeOf(action.meta.arg).toBeString()
  }
})

test('with its type named, the middleware may use a state that is taken from the store', () => {
  const middleware: RequestMiddleware = createRequestMiddleware<State>({
    baseUrl: (state) => state.host,
    headers: (state) => ({ host: state.host }),
  })
  const store = configureStore({
    reducer: { host: (state: string = '') => state },
    middleware: (getDefault) => getDefault().prepend(middleware),
  })
  type State = ReturnType<typeof store.getState>
  expectTypeOf(store.getState()).toEqualTypeOf<{ host: string }>()
})
