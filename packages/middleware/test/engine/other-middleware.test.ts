/* Living in a store with other people's actions, middleware and mistakes. */
import { configureStore } from '@reduxjs/toolkit'
import createSagaMiddleware from 'redux-saga'
import { takeEvery } from 'redux-saga/effects'
import { describe, expect, test, vi } from 'vitest'
import {
  createRequestMiddleware,
  createResource,
  defineRequest,
  requestsReducer,
  selectPending,
} from '../../src'
import { setUpEcho } from '../support/requests'

const load = defineRequest('LOAD', () => ({ url: '/x' }))
const fetch = async () => Response.json({})

const storeWith = (reducer, ...more) =>
  configureStore({
    reducer,
    middleware: (getDefault) => getDefault().prepend(createRequestMiddleware({ fetch }), ...more),
  })

describe('somebody else’s action', () => {
  test.each([
    ['a note', { id: 'r1', status: 'start' }],
    ['a Request', new Request('https://a.example/')],
    ['a flag', true],
    ['a list', [{ url: '/x' }]],
  ])('with %s in meta.request passes through', async (_, request) => {
    const { dispatch, actions } = await setUpEcho()
    const action = { type: 'THEIRS', meta: { request } }
    expect(dispatch(action)).toBe(action)
    expect(actions).toEqual([action])
  })

  test('that looks like ours passes through by `ignore`', async () => {
    const { dispatch, send, types, server } = await setUpEcho({
      ignore: ({ type }) => type.startsWith('legacy/'),
    })
    dispatch({ type: 'legacy/saving', meta: { request: { method: 'POST', url: '/pay' } } })
    await send()
    expect(types()).toEqual(['legacy/saving', 'X_STARTED', 'X_SUCCESS'])
    expect(server.exchanges.map(({ url }) => url)).toEqual(['/x'])
  })

  test('is not what a spec with a typo is taken for', async () => {
    const { send } = await setUpEcho()
    expect(() => send({ url: undefined, uri: '/x', method: 'GET' })).toThrow('"uri" is unknown')
  })
})

describe('a subscriber that throws on STARTED', () => {
  function throwOnce(store) {
    const stop = store.subscribe(() => {
      stop()
      throw new Error('render failed')
    })
  }

  test('throws from dispatch, and leaves nothing loading', () => {
    const store = storeWith({ requests: requestsReducer })
    throwOnce(store)
    expect(() => store.dispatch(load())).toThrow('render failed')
    expect(selectPending(store.getState(), load)).toEqual([])
  })

  test('leaves no optimistic item behind', () => {
    const notes = createResource({ name: 'NOTE', url: '/notes', optimistic: true })
    const store = storeWith({ notes: notes.reducer })
    throwOnce(store)
    expect(() => store.dispatch(notes.add({ title: 'a' }))).toThrow('render failed')
    expect(notes.selectAll(store.getState().notes)).toEqual([])
  })
})

describe('a creator', () => {
  test('as a saga’s pattern matches no other action, and development says what to write', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const [sagas, worker] = [createSagaMiddleware(), vi.fn()]
    const store = storeWith(() => null, sagas)
    sagas.run(function* () {
      yield takeEvery(load, worker)
    })
    store.dispatch({ type: 'OTHER' })
    expect(worker).not.toHaveBeenCalled()
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Write creator.started')]])
  })

  test.each(['prepend', 'concat'])('that is dispatched uncalled throws, with %s', (place) => {
    // Redux Toolkit warns of it too, when it comes first.
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = configureStore({
      reducer: () => null,
      middleware: (getDefault) => getDefault()[place](createRequestMiddleware({ fetch })),
    })
    expect(() => store.dispatch(load)).toThrow('LOAD: call the creator')
  })
})
