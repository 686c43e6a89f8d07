/* The contract of contract.test.ts, for the implementation that has its own state and actions. */
import { createHarness } from '@redux-courier/test-utils/vitest'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createAppStore } from '../../src/app/store'
import { RTK_QUERY } from '../../src/implementations'
import { writesOf } from '../support/writes'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const app = RTK_QUERY.implementation
const { add, rename, remove } = writesOf(app)
const pageOf = (...items) => ({ items })
const setUp = () => createHarness({ store: (probe) => createAppStore(app, probe) })

async function play(h, ...actions) {
  for (const action of actions) {
    h.dispatch(action)
    await h.settle()
  }
  return h.getState()
}

test('lists, adds, updates and deletes, and each write fetches the list again', async () => {
  const h = setUp()
  const query = { search: '100%_ 費用&', page: 2 }
  for (const version of [1, 2, 3, 4])
    h.api.get('/expenses').query(query).reply(200, pageOf(version))
  h.api
    .post('/expenses', { name: 'Tea' })
    .matchHeader('content-type', 'application/json')
    .reply(201, { id: 3 })
  h.api.patch('/expenses/1', { name: 'Brunch' }).reply(200, { id: 1, name: 'Brunch' })
  h.api.delete('/expenses/2').reply(204)
  const state = await play(
    h,
    app.listExpenses({ ...query, pageSize: undefined }),
    add({ name: 'Tea' }),
    rename(1, 'Brunch'),
    remove(2),
  )
  expect(h.requests.map(({ method }) => method).join(' ')).toBe('GET POST GET PATCH GET DELETE GET')
  expect(state.page).toEqual(pageOf(4))
  expect(state.writes).toMatchObject([{ write: { id: 2 }, status: 'saved' }])
})

test("keeps the server's messages for each field", async () => {
  const h = setUp()
  const problem = { message: 'Look again.', fields: { name: 'Enter a name.' } }
  h.api.post('/expenses').reply(422, problem)
  expect((await play(h, add())).writes).toMatchObject([
    { status: 'failed', problem, mayBeSaved: false },
  ])
})

test('retries a read twice', async () => {
  const h = setUp()
  h.api.get('/expenses').times(3).reply(502, '<h1>Bad gateway</h1>')
  expect((await play(h, app.listExpenses({}))).list.problem.message).toBe(
    'The server answered 502.',
  )
})

test('retries no 404, no unreadable response and no write that was answered', async () => {
  const h = setUp()
  h.api
    .post('/expenses')
    .reply(500)
    .patch('/expenses/1')
    .reply(500)
    .delete('/expenses/1')
    .reply(500)
  h.api.get('/expenses').reply(404).get('/expenses').reply(200, '<!doctype html>')
  const { page, list } = await play(
    h,
    add(),
    rename(1, 'Brunch'),
    remove(1),
    app.listExpenses({}),
    app.listExpenses({}),
  )
  expect(h.requests).toHaveLength(5)
  expect([page, list.problem.message]).toEqual([null, 'The response could not be read.'])
})

test('gives each attempt of a read a time limit', async () => {
  const h = setUp()
  for (let attempt = 0; attempt < 3; attempt++) h.hold('GET', '/expenses')
  expect((await play(h, app.listExpenses({}))).list.problem.message).toContain('too long')
})

test.each([
  ['in flight', () => {}],
  ['between attempts', (held) => held.reply(503)],
])('cancels a read %s', async (_, advance) => {
  const h = setUp()
  const held = h.hold('GET', '/expenses')
  h.dispatch(app.listExpenses({}))
  await held.arrived
  await advance(held)
  const { list } = await play(h, app.cancelList())
  expect(list).toEqual({ pending: 0, problem: null, wasCancelled: true })
  await h.settle({ timers: 1000 })
  expect(h.requests).toHaveLength(1)
})

test('shows a search that it has cached at once, while it fetches it again', async () => {
  const h = setUp()
  for (const search of ['a', 'ab']) {
    h.api.get('/expenses').query({ search }).reply(200, pageOf(search))
    await play(h, app.listExpenses({ search }))
  }
  const held = h.hold('GET', '/expenses')
  h.dispatch(app.listExpenses({ search: 'a' }))
  expect(h.getState()).toMatchObject({ page: pageOf('a'), list: { pending: 1 } })
  await held.reply(200, pageOf('a, anew'))
  await h.settle()
  expect(h.getState().page).toEqual(pageOf('a, anew'))
})
