import { combineReducers } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import { describe, expect, test } from 'vitest'
import { defineRequest, selectPending, selectRequest } from '../../src'
import { resetRequests } from '../../src/actions/reset'
import { unreduced } from '../../src/actions/unreduced'
import saved from '../fixtures/state-0.1.json'
import { createApp, createListedApp, lunch, taxi } from './support'

const getTotal = defineRequest('GET_TOTAL', () => ({ url: '/total' }))

const statusesOf = (app) => [
  app.selectStatus(app.getState().expenses).status,
  ...[app.list, app.add, app.update].map((verb) => selectRequest(app.getState(), verb).status),
]

function createStorage(entries = {}) {
  const texts = new Map(Object.entries(entries))
  return {
    getItem: async (key) => texts.get(key),
    setItem: async (key, text) => void texts.set(key, text),
    removeItem: async (key) => void texts.delete(key),
  }
}

const MOUNTS = {
  'the root': (storage) => (slices) =>
    persistReducer({ key: 'root', storage, timeout: 0 }, combineReducers(slices)),
  'each slice': (storage) => (slices) =>
    combineReducers({
      expenses: persistReducer({ key: 'expenses', storage, timeout: 0 }, slices.expenses),
      requests: persistReducer({ key: 'requests', storage, timeout: 0 }, slices.requests),
    }),
}

function open(wrap) {
  const app = createApp(undefined, { wrap })
  let persistor
  const restored = new Promise((resolve) => (persistor = persistStore(app.store, null, resolve)))
  return { ...app, restored, flush: persistor.flush }
}

describe.each(Object.entries(MOUNTS))('redux-persist around %s', (_, mount) => {
  async function saveDuringWrites(count) {
    const storage = createStorage()
    const app = open(mount(storage))
    await app.restored
    await app.run(app.list(), [lunch, taxi])
    app.dispatch(app.update({ id: 1, name: 'Unsent' }))
    for (let added = 0; added < count; added++) app.dispatch(app.add({ name: 'Ghost' }))
    app.dispatch(app.list())
    await app.flush()
    return storage
  }

  test.each([1, 100])('a reload during %i adds leaves nothing in flight', async (count) => {
    const app = open(mount(await saveDuringWrites(count)))
    await app.restored
    expect(app.all()).toEqual([lunch, taxi])
    expect(statusesOf(app)).toEqual(['success', 'success', 'idle', 'idle'])
    await app.run(app.update({ id: 1, name: 'Brunch' }), {})
    expect(app.all()).toEqual([{ ...lunch, name: 'Brunch' }, taxi])
    expect(statusesOf(app)).toEqual(['success', 'success', 'idle', 'success'])
  })

  test('a reload after resetRequests finds nothing of the user', async () => {
    const storage = await saveDuringWrites(1)
    const leaving = open(mount(storage))
    await leaving.restored
    leaving.dispatch(resetRequests())
    await leaving.flush()
    const app = open(mount(storage))
    await app.restored
    expect([app.all(), statusesOf(app)]).toEqual([[], ['idle', 'idle', 'idle', 'idle']])
  })

  test('a list that was sent before the state came still arrives', async () => {
    const app = open(mount(await saveDuringWrites(100)))
    app.dispatch(app.list())
    await app.restored
    expect(statusesOf(app)).toEqual(['loading', 'loading', 'idle', 'idle'])
    await app.answer('GET /expenses', [taxi])
    expect([app.all(), statusesOf(app)]).toEqual([[taxi], ['success', 'success', 'idle', 'idle']])
  })
})

describe.each([
  ['preloadedState', async (state) => createApp(undefined, { preloaded: state })],
  [
    'redux-persist',
    async (state) => {
      const texts = Object.entries(state).map(([name, slice]) => [name, JSON.stringify(slice)])
      const storage = createStorage({ 'persist:root': JSON.stringify(Object.fromEntries(texts)) })
      const app = open(MOUNTS['the root'](storage))
      await app.restored
      return app
    },
  ],
])('state that 0.1 saved, loaded by %s', (_, load) => {
  test('is whole, and goes on working', async () => {
    const app = await load(saved.atRest)
    expect(app.getState()).toMatchObject(saved.atRest)
    expect(selectRequest(app.getState(), getTotal).error).toMatchObject({ status: 503 })
    await app.run(getTotal(), 5)
    await app.run(app.get(2), taxi)
    expect(selectRequest(app.getState(), getTotal)).toEqual({ status: 'success' })
    expect(app.getState().requests.finished).toHaveLength(3)
    expect(app.all().map(({ name }) => name)).toEqual(['Lunch', 'Taxi', 'Hotel'])
  })

  test('loses its requests in flight when any request starts', async () => {
    const app = await load(saved.inFlight)
    app.dispatch(getTotal())
    expect(app.all().map(({ name }) => name)).toEqual(['Lunch', 'Taxi', 'Inn'])
    expect(statusesOf(app)).toEqual(['success', 'success', 'idle', 'success'])
    expect(selectPending(app.getState(), app.remove)).toEqual([])
  })
})

test('resetRequests starts both reducers afresh', async () => {
  const app = await createListedApp()
  app.dispatch(app.add({ name: 'Tea' }))
  app.dispatch(resetRequests())
  expect(app.getState()).toEqual(createApp().getState())
})

test('a request whose final action was not reduced ends in both', async () => {
  const app = await createListedApp()
  const failure = { kind: 'invalid', message: 'A reducer threw' }
  for (const action of [app.list(), app.add({ name: 'Tea' }), app.update({ id: 1, amount: 0 })]) {
    app.dispatch(unreduced(app.dispatch(action).requestId, failure))
  }
  expect(app.all()).toEqual([lunch, taxi])
  expect(statusesOf(app)).toEqual(['failure', 'failure', 'failure', 'failure'])
})
