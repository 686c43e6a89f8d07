import * as courier from '@redux-courier/middleware'
import { configureStore } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import * as Immutable from 'immutable'
import { describe, expect, test } from 'vitest'
import {
  describeDifference,
  findDifferences,
  markNoise,
} from '../../../src/explore/state/differences'
import { takeSnapshot } from '../../../src/explore/state/snapshot'
import { changedPaths, findLastWrite } from '../../../src/explore/state/writes'

/** Each snapshot goes through JSON, as it does on its way from another process. */
const snapshot = (state) => JSON.parse(JSON.stringify(takeSnapshot(state)))
const describeAll = (a, b) => findDifferences(a, b).map((each) => describeDifference(each))
const differences = (a, b) => describeAll(snapshot(a), snapshot(b))

const Person = Immutable.Record({ name: '', age: 0 })
const circular = () => {
  const node = { name: 'a' }
  return Object.assign(node, { self: node })
}

test.each([
  ['the order of keys', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['a key that is undefined', { a: undefined }, {}],
  ['the order of a Set', new Set([{ id: 1 }, { id: 2 }]), new Set([{ id: 2 }, { id: 1 }])],
  ['the order of a Map', new Map([[1, 'a']]).set(2, 'b'), new Map([[2, 'b']]).set(1, 'a')],
  ['the keys of an Immutable.Map', Immutable.Map({ a: 1, b: 2 }), Immutable.Map({ b: 2, a: 1 })],
  ['the order of an Immutable.Set', Immutable.Set([1, 2]), Immutable.Set([2, 1])],
  ['equal dates and NaN', [new Date(5), NaN], [new Date(5), NaN]],
  ['a cycle', circular(), circular()],
])('there is no difference in %s', (_, a, b) => expect(differences(a, b)).toEqual([]))

test.each([
  [[1, 2], [2, 1], 'state[0]: 1 in the ordinary order, 2 in this one'],
  [{ a: 1 }, { a: '1' }, "state.a: 1 in the ordinary order, '1' in this one"],
  [{ a: null }, {}, 'state.a: null in the ordinary order, nothing in this one'],
  [{ a: [] }, { a: {} }, 'state.a: [] in the ordinary order, {} in this one'],
  [new Set([1, 2]), new Set([1, 3]), 'state: Set { 1, 2 } in the ordinary order, Set { 1, 3 }'],
  [new Map([[1, 'a']]), new Map([[1, 'b']]), "state[1]: 'a' in the ordinary order, 'b'"],
  [Immutable.List([1, 2]), Immutable.List([2, 1]), 'state[0]: 1 in'],
  [Immutable.OrderedSet([1, 2]), Immutable.OrderedSet([2, 1]), 'state[0]: 1 in'],
  [Person({ age: 1 }), Person({ age: 2 }), 'state.age: 1 in'],
  [Immutable.fromJS({ a: { b: 1 } }), Immutable.fromJS({ a: { b: 2 } }), 'state.a.b: 1 in'],
  [new Error('a'), new Error('b'), "state.message: 'a' in"],
  [{ newPwd: 'a' }, { newPwd: 'b' }, 'state.newPwd: [redacted]'],
  [{ me: null }, { me: { token: 'x' } }, 'null in the ordinary order, { token: [redacted] }'],
  [{ shelves: { a: [1] } }, { shelves: { a: [2] } }, 'state.shelves.a[0]: 1 in'],
  [{ pending: [], finished: [1, 2] }, { pending: [], finished: [2, 1] }, 'state.finished[0]'],
])('a difference is found and described: %#', (a, b, line) => {
  expect(differences(a, b)[0]).toContain(line)
})

test('what differs between two runs of one order is noise, and hides nothing beside it', () => {
  const twice = (text) => {
    const run = () => snapshot({ [crypto.randomUUID()]: { text, at: Math.random() } })
    return markNoise(run(), run())
  }
  expect(describeAll(twice('a'), twice('a'))).toEqual([])
  expect(describeAll(twice('a'), twice('b'))).toEqual([
    "state[<id 1>].text: 'a' in the ordinary order, 'b' in this one",
  ])
})

describe('the installed RTK Query', () => {
  const api = createApi({
    baseQuery: (data) => ({ data }),
    tagTypes: ['item'],
    endpoints: (build) => ({
      item: build.query({ query: (id) => id, providesTags: ['item'] }),
      save: build.mutation({ query: (id) => id }),
    }),
  })
  async function stateAfter(ids, ...more) {
    const middleware = (get) => get().concat(api.middleware)
    const store = configureStore({ reducer: { api: api.reducer }, middleware })
    for (const id of ids) await store.dispatch(api.endpoints.item.initiate(id))
    for (const id of ids) await store.dispatch(api.endpoints.save.initiate(id))
    for (const action of more) await store.dispatch(action)
    await expect
      .poll(() => store.getState().api.subscriptions, { timeout: 20_000 })
      .toHaveProperty('item(1)')
    return store.getState()
  }

  test('differs in its results, and not in its bookkeeping or unused entries', async () => {
    const [ordinary, reversed, fewer, edited] = await Promise.all([
      stateAfter([1, 2]),
      stateAfter([2, 1], api.endpoints.item.initiate(3, { subscribe: false })),
      stateAfter([1]),
      stateAfter(
        [1, 2],
        api.util.updateQueryData('item', 1, () => 9),
      ),
    ])
    expect(differences(ordinary, reversed)).toEqual([])
    expect(differences(ordinary, fewer).join()).toMatch(/queries\[item\(2\)\].*mutations/)
    expect(differences(ordinary, edited)).toEqual([
      'state.api.queries[item(1)].data: 1 in the ordinary order, 9 in this one',
    ])
  })
})

test('our own reducers differ in their results, and not in their bookkeeping', async () => {
  let suffix = ''
  const [getA, getB] = ['A', 'B'].map((type) =>
    courier.defineRequest(type, () => ({ run: async () => type + suffix })),
  )
  async function stateAfter(...actions) {
    const requests = courier.createRequestMiddleware({ plugins: [courier.watchPlugin()] })
    const store = configureStore({
      reducer: { requests: courier.requestsReducer, results: courier.resultsReducer },
      middleware: (get) => get().prepend(requests),
    })
    for (const action of actions) await store.dispatch(courier.preloadRequest(action))
    return store.getState()
  }
  const ordinary = await stateAfter(getA(), getB())
  expect(differences(ordinary, await stateAfter(getB(), getA()))).toEqual([])
  suffix = '!'
  expect(differences(ordinary, await stateAfter(getA(), getB()))).toContainEqual(
    expect.stringMatching(/^state\.results\[A\(.*\)\]\.data: 'A' in the ordinary order, 'A!'/),
  )
})

test('the last write of a value is found, past later states that keep it', () => {
  const history = [{ a: 0 }, { a: 1 }, { a: 2 }, { a: 2, b: 1 }].map((state, index) => ({
    state: { ...state, fixed: 1 },
    index,
  }))
  expect(findLastWrite(history, ['a']).index).toBe(2)
  expect(findLastWrite(history, ['b']).index).toBe(3)
  expect(findLastWrite(history, ['fixed'])).toBeUndefined()
})

test('a write and the removal of its parent share a changed path', () => {
  const loaded = { user: { name: 'Ann' }, other: [] }
  expect(changedPaths(loaded, { ...loaded, user: { name: 'Bo' } })).toEqual(['.user.name'])
  expect(changedPaths(loaded, { ...loaded, user: null })).toEqual(['.user', '.user.name'])
})
