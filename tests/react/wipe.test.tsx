// @vitest-environment jsdom
/* The usual logout, in which a root reducer passes `undefined` to every slice, and what is not one. */
import {
  createResource,
  defineRequest,
  extendRequest,
  offlinePlugin,
  preloadRequest,
  resultsReducer,
} from '@redux-courier/middleware'
import { useSuspenseRequest } from '@redux-courier/middleware/react'
import { Suspense } from 'react'
import { combineReducers } from 'redux'
import { describe, expect, test, vi } from 'vitest'
import { append, createApp, flush, getList, pass } from './manual'
import { Show, useCleanSlate } from './support'

useCleanSlate()

const LOGOUT = { type: 'LOGOUT' }
const logOut = defineRequest('SIGN_OUT', () => ({ method: 'POST', url: '/logout', retry: 2 }))

describe('a wipe', () => {
  test("drops a hook's read in flight, and loads for the next user", async () => {
    const app = createApp()
    await app.show(<Show action={getList('a')} />)
    await app.dispatch(LOGOUT)
    expect([app.sent().length, app.open().length]).toEqual([2, 1])
    await app.answer('GET /a', 'bob')
    expect(app.text()).toBe('success bob;')
  })

  test('aborts reads that no hook started, each time, and even if there are no results', async () => {
    const app = createApp()
    for (let round = 0; round < 3; round++) {
      const { result } = await app.dispatch(getList('a'))
      await app.dispatch(LOGOUT)
      expect((await result).payload.kind).toBe('aborted')
    }
  })

  test('empties the HTTP cache, and ends keepPrevious', async () => {
    const cached = extendRequest(getList, () => ({ cache: { ttl: 1e9 } }))
    const app = createApp()
    await app.show(<Show action={cached('a')} keepPrevious />)
    await app.answer('GET /a', 'ann')
    await app.show(<Show action={cached('b')} keepPrevious />)
    await app.dispatch(LOGOUT)
    await app.dispatch(cached('a'))
    expect([app.text(), app.open()]).toEqual(['loading;', ['GET /b', 'GET /a']])
  })

  test.each(['LOGOUT', 'SIGN_OUT_STARTED'])('on %s lets the logout call finish', async (type) => {
    const app = createApp({
      wrapReducer: (reducer) => (state, action) =>
        reducer(action.type === type ? undefined : state, action),
    })
    const { result } = await app.dispatch(logOut())
    await app.dispatch(LOGOUT)
    await app.answer('POST /logout', 'bye')
    expect(await result).toMatchObject({ payload: 'bye', meta: { afterWipe: true } })
  })

  test('sends no write as the next user: neither a queued one, nor a retry', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    let isOnline = true
    const save = defineRequest('SAVE', (id) => ({
      method: 'PUT',
      url: `/${id}`,
      retry: 2,
      concurrency: 'queue',
    }))
    const app = createApp({ plugins: [offlinePlugin({ isOnline: () => isOnline })] })
    for (const id of [1, 2]) await app.dispatch(save(id))
    isOnline = false
    await app.dispatch(append('x'))
    await app.dispatch(LOGOUT)
    isOnline = true
    await flush(() => dispatchEvent(new Event('online')))
    await app.answer('PUT /1', '', 503)
    await pass(60_000)
    expect(app.sent()).toEqual(['PUT /1'])
  })

  test("keeps a write that finishes later out of the next user's results and resources", async () => {
    const notes = createResource({ name: 'NOTE', url: '/notes' })
    const app = createApp({ reducers: { notes: notes.reducer } })
    await app.show(<Show action={getList('a')} />)
    await app.answer('GET /a', 'ann')
    await app.dispatch(append('x'))
    await app.dispatch(notes.add({ text: 'private' }))
    await app.dispatch(LOGOUT)
    await app.answer('GET /a', 'bob')
    await app.answer('POST /x', null)
    await app.answer('POST /notes', { id: 1, text: 'private' })
    expect([app.text(), notes.selectAll(app.getState().notes)]).toEqual(['success bob;', []])
  })

  test('comes before the request that a subscriber sends in reaction to it', async () => {
    const app = createApp({ reducers: { type: (_, { type }) => type } })
    app.store.subscribe(
      () => app.getState().type === 'LOGOUT' && app.store.dispatch(getList('login')),
    )
    await app.dispatch(getList('a'))
    await app.dispatch(LOGOUT)
    expect(app.open()).toEqual(['GET /login'])
  })
})

/** As Redux DevTools does: it keeps every state, and while it shows an old one, actions do not change that. */
function createTimeTravel() {
  const states = []
  let shown
  let notify
  return {
    enhancer: (createStore) => (reducer, preloadedState) => {
      const record = (state, action) => {
        if (action.type === 'JUMP') return state
        states.push(reducer(state, action))
        return states.at(-1)
      }
      const store = createStore(record, preloadedState)
      notify = () => store.dispatch({ type: 'JUMP' })
      return { ...store, getState: () => states.at(shown ?? -1) }
    },
    jumpTo: (index) => flush(() => ((shown = index), notify())),
  }
}

describe('this is no wipe:', () => {
  test('a lazy injection, a rehydration, or the last result being dropped', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    const other = () => 0
    const app = createApp({ wrapReducer: () => combineReducers({ other }) })
    await app.dispatch(getList('slow'))
    app.store.replaceReducer(combineReducers({ other, results: resultsReducer }))
    await app.dispatch({ type: 'persist/REHYDRATE', payload: { results: { shelves: {} } } })
    await app.dispatch(preloadRequest(getList('a')))
    await app.answer('GET /a', 'a')
    await pass(60_000)
    expect([app.getState().results, app.open()]).toEqual([{ shelves: {} }, ['GET /slow']])
  })

  const Suspending = () => useSuspenseRequest(getList('a')).data
  test.each([
    ['a hook', <Show action={getList('a')} />, 'success ann;'],
    [
      'Suspense',
      <Suspense fallback="…">
        <Suspending />
      </Suspense>,
      'ann',
    ],
  ])('time travel, which under %s sends no request', async (_, element, text) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    const { enhancer, jumpTo } = createTimeTravel()
    const app = createApp({ enhancer })
    await app.dispatch(LOGOUT)
    await app.show(element)
    await app.answer('GET /a', 'ann')
    await app.dispatch(getList('slow'))
    for (const index of [2, 1, 0]) {
      await jumpTo(index)
      await pass(10_000)
      expect(app.text()).toMatch(/loading|…/)
    }
    expect(app.sent()).toEqual(['GET /a', 'GET /slow'])
    await jumpTo(undefined)
    await pass(1000)
    expect([app.text(), app.open()]).toEqual([text, ['GET /slow']])
  })

  test('a hook that mounts in the past waits for the present', async () => {
    const { enhancer, jumpTo } = createTimeTravel()
    const app = createApp({ enhancer })
    await app.dispatch(preloadRequest(getList('a')))
    await app.answer('GET /a', 'ann')
    await jumpTo(0)
    await app.show(<Show action={getList('b')} />)
    expect(app.open()).toEqual([])
    await jumpTo(undefined)
    expect(app.open()).toEqual(['GET /b'])
  })
})
