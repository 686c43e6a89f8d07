/* What one edit costs in a large resource. */
import assert from 'node:assert/strict'
import { createRequestMiddleware, createResource } from '@redux-courier/middleware'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { timeEach } from './measure'

const items = createResource({ name: 'ITEM', url: '/items', optimistic: true })
const fetch = async (_, { method }) =>
  method === 'GET'
    ? Response.json(Array.from({ length: 10_000 }, (_, id) => ({ id })))
    : new Response()
const store = createStore(items.reducer, applyMiddleware(createRequestMiddleware({ fetch })))
await store.dispatch(items.list()).unwrap()
store.subscribe(() => assert.ok(items.selectById(store.getState(), 9999)))
const perEdit = await timeEach(500, async () => {
  for (let id = 0; id < 10_000; id += 20)
    await store.dispatch(items.update({ id, name: 'Edited' })).unwrap()
})
console.log(
  `An optimistic edit among 10,000 items, with selectById after each action: ${(perEdit / 1000).toFixed(2)} ms`,
)

const perRemoval = await timeEach(500, async () => {
  for (let id = 0; id < 10_000; id += 20) await store.dispatch(items.remove(id)).unwrap()
})
console.log(`An optimistic removal, in the same way: ${(perRemoval / 1000).toFixed(2)} ms`)
