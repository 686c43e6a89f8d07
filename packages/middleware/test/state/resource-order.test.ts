import { expect, test } from 'vitest'
import { createListedApp, lunch, taxi } from './support'

const [old, fresh] = ['Old', 'Fresh'].map((name) => ({ ...lunch, name }))

const READS = {
  list: { send: (app) => app.list(), route: 'GET /expenses', response: (row) => [row, taxi] },
  get: { send: (app) => app.get(1), route: 'GET /expenses/1', response: (row) => row },
}

test.each([
  ['list', 'get', 'first'],
  ['list', 'get', 'last'],
  ['get', 'list', 'first'],
  ['get', 'list', 'last'],
])('a %s is overridden by a later %s that arrives %s', async (first, second, when) => {
  const app = await createListedApp()
  const reads = [
    { ...READS[first], row: old },
    { ...READS[second], row: fresh },
  ]
  for (const { send } of reads) app.dispatch(send(app))
  if (when === 'first') reads.reverse()
  for (const { route, response, row } of reads) await app.answer(route, response(row))
  expect(app.all()).toEqual([fresh, taxi])
})

test('a slow get adds its details to a newer row, and an item of another page', async () => {
  const app = await createListedApp()
  for (const id of [1, 2, 9]) app.dispatch(app.get(id))
  await app.run(app.list(), [fresh])
  await app.answer('GET /expenses/1', { ...old, note: 'Long' })
  await app.answer('GET /expenses/2', taxi)
  await app.answer('GET /expenses/9', { id: 9 })
  expect(app.all()).toEqual([{ ...fresh, note: 'Long' }, { id: 9 }])
})

test('a get that waited for a write is newer than it, and than a list of that time', async () => {
  const app = await createListedApp()
  app.dispatch(app.update({ id: 1, name: 'Mine' }))
  app.dispatch(app.get(1))
  await app.run(app.list(), [old, taxi])
  await app.answer('PATCH /expenses/1', {})
  await app.answer('GET /expenses/1', fresh)
  expect(app.all()).toEqual([fresh, taxi])
})

test('gets outside the lane undo no write and no later get', async () => {
  const app = await createListedApp({
    requests: { get: () => ({ key: 'reads', concurrency: 'parallel' }) },
  })
  app.dispatch(app.get(1))
  app.dispatch(app.get(2))
  await app.run(app.remove(2), {})
  app.dispatch(app.get(1))
  const [slow] = app.sent.filter(({ route }) => route === 'GET /expenses/1')
  slow.isOpen = false
  await app.answer('GET /expenses/1', fresh)
  slow.isOpen = true
  await app.answer('GET /expenses/1', old)
  await app.answer('GET /expenses/2', taxi)
  expect(app.all()).toEqual([fresh])
})

test('hand-made actions, such as those of a socket, reach the items', async () => {
  const app = await createListedApp()
  app.dispatch(app.list())
  app.dispatch(app.get.success(fresh))
  app.dispatch(app.add.success({ id: 3 }))
  await app.answer('GET /expenses', [old])
  expect(app.all()).toEqual([fresh, { id: 3 }])
})

test('selectById and selectAll agree under any pending edits', async () => {
  const app = await createListedApp()
  const writes = [
    app.update({ id: 1, amount: 11 }),
    app.add({ id: 3, name: 'Tea' }),
    app.remove(2),
    app.update({ id: '3', amount: 3 }),
    app.update({ id: 4, name: 'Unknown' }),
  ]
  writes.forEach(app.dispatch)
  const byId = [1, 3, 2, 4].map((id) => app.selectById(app.getState().expenses, id))
  expect(app.all()).toEqual([
    { ...lunch, amount: 11 },
    { id: 3, name: 'Tea', amount: 3 },
  ])
  byId.forEach((item, index) => expect(item).toBe(app.all()[index]))
})
