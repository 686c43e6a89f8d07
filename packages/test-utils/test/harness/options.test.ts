import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { withExtraArgument } from 'redux-thunk'
import { expect, test } from 'vitest'
import { createHarness } from '../../src/vitest'
import { reducer } from '../support/app'

const api = { name: 'api' }
const readExtra = (dispatch, getState, extra) => extra

test.each([[{ user: 'ada' }], [0], [false]])('preloadedState %j alone stays the state', (state) => {
  const h = createHarness({ preloadedState: state })
  h.dispatch({ type: 'ANY' })
  expect(h.dispatch((_, getState) => getState())).toBe(state)
})

test('preloadedState alone serves the options that read the state', async () => {
  const h = createHarness({
    preloadedState: { root: '/v2' },
    request: { baseUrl: ({ root }) => root },
  })
  expect(h.baseUrl).toMatch(/\/v2$/)
})

test.each([
  ['extraArgument', { extraArgument: api }],
  ['withExtraArgument in middleware', { middleware: [withExtraArgument(api)] }],
  [
    'extraArgument, over any in middleware',
    { extraArgument: api, middleware: [withExtraArgument()] },
  ],
])('thunks get their third argument from %s', async (_, options) => {
  const h = createHarness(options)
  expect(h.dispatch((dispatch) => dispatch(readExtra))).toBe(api)
  const load = createAsyncThunk('load', (_, { extra }) => extra.name)
  h.dispatch(load())
  await h.settle()
  expect(h).toHaveDispatchedAction({ type: 'load/fulfilled', payload: 'api' })
})

test('other middleware sees no thunks, even if it is listed before the thunk middleware', () => {
  const seen = []
  const logger = () => (next) => (action) => (seen.push(action), next(action))
  const h = createHarness({ middleware: [logger, withExtraArgument(api)] })
  h.dispatch((dispatch) => dispatch({ type: 'A' }))
  expect(seen).toEqual([{ type: 'A' }])
})

const store = configureStore({ reducer })
test.each([
  [
    { store },
    'must be a function that returns the store, as in createHarness({ store: () => store })',
  ],
  [store, 'Write createHarness({ store: () => store }).'],
  [reducer, 'createHarness takes { reducer, … }.'],
  [null, 'createHarness takes { reducer, … }.'],
  [{ reducer: [reducer] }, 'option "reducer" must be a reducer, or an object of slice reducers'],
  [{ middleware: withExtraArgument(api) }, 'option "middleware" must be an array of functions'],
  [{ middleware: [undefined] }, 'option "middleware" must be an array of functions'],
  [{ saga: (function* () {})() }, 'option "saga" must be a function'],
  [{ request: '/api' }, 'option "request" must be the options of createRequestMiddleware'],
  [{ baseUrl: 3000 }, 'option "baseUrl" must be like https://api.example.com'],
  [{ extraArgument: api, store: () => store }, 'option "extraArgument" does not go with "store"'],
])('a bad option is explained: %#', (options, message) => {
  expect(() => createHarness(options)).toThrow(message)
})
