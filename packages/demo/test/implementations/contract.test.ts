import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { isBusy } from '../../src/app/reducer'
import { createAppStore } from '../../src/app/store'
import { CONTENDERS, TUTORIAL } from '../../src/implementations'
import { writesOf } from '../support/writes'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const lunch = { id: 1, name: 'Lunch' }
const pageOf = (...items) => ({ items })
const harnessFor = (app, options?) =>
  createHarness({ store: (probe) => createAppStore(app, { ...probe, ...options }) })

/** Two searches in a row: the second must be what the user ends up with. */
const searching = (app) => ({
  setup: () => harnessFor(app),
  respond: ({ params }) => ({ body: pageOf(params.search) }),
  run: (h) => ['a', 'ab'].forEach((search) => h.dispatch(app.listExpenses({ search }))),
  check(h) {
    const { page, list } = h.getState()
    expect(list.pending).toBe(0)
    expect(page).toEqual(list.problem ? null : pageOf('ab'))
  },
})

describe.each(CONTENDERS)('$name', ({ implementation: app }) => {
  const { add, rename, remove } = writesOf(app)

  /** Its lifecycle actions, under the shared names. */
  const lifecycle = (h) =>
    h.actions
      .map(app.translate ?? ((action) => action))
      .map(({ type }) => type)
      .filter((type) => /_(STARTED|SUCCESS|FAILURE)$/.test(type))

  async function play(h, ...actions) {
    for (const action of actions) {
      h.dispatch(action)
      await h.settle()
    }
    return h.getState()
  }

  test('lists, adds, updates and deletes', async () => {
    const h = harnessFor(app)
    h.api
      .get('/expenses')
      .query({ search: '100%_ 費用&', page: 2 })
      .reply(200, pageOf(lunch, { id: 2 }))
    h.api
      .post('/expenses', { name: 'Tea' })
      .matchHeader('content-type', 'application/json')
      .reply(201, { id: 3 })
    h.api.patch('/expenses/1', { name: 'Brunch' }).reply(200, { id: 1, name: 'Brunch' })
    h.api.delete('/expenses/2').reply(204)
    const state = await play(
      h,
      app.listExpenses({ search: '100%_ 費用&', page: 2, pageSize: undefined }),
      add({ name: 'Tea' }),
      rename(1, 'Brunch'),
      remove(2),
    )
    expect(lifecycle(h)).toEqual(
      ['LIST', 'ADD', 'UPDATE', 'DELETE'].flatMap((verb) => [
        `${verb}_EXPENSE_STARTED`,
        `${verb}_EXPENSE_SUCCESS`,
      ]),
    )
    expect(state).toMatchObject({ page: pageOf({ id: 1, name: 'Brunch' }), listVersion: 3 })
  })

  test("keeps the server's messages for each field", async () => {
    const h = harnessFor(app)
    const problem = { message: 'Look again.', fields: { name: 'Enter a name.' } }
    h.api.post('/expenses').reply(422, problem)
    expect((await play(h, add())).writes).toMatchObject([
      { status: 'failed', problem, mayBeSaved: false },
    ])
  })

  test('retries a read twice, without further actions', async () => {
    const h = harnessFor(app)
    h.api.get('/expenses').times(3).reply(502, '<h1>Bad gateway</h1>')
    expect((await play(h, app.listExpenses({}))).list.problem.message).toBe(
      'The server answered 502.',
    )
    expect(lifecycle(h)).toEqual(['LIST_EXPENSE_STARTED', 'LIST_EXPENSE_FAILURE'])
  })

  test('retries no 404, no unreadable response and no write', async () => {
    const h = harnessFor(app)
    h.api.get('/expenses').reply(404).get('/expenses').reply(200, '<!doctype html>')
    h.api
      .post('/expenses')
      .reply(500)
      .patch('/expenses/1')
      .reply(500)
      .delete('/expenses/1')
      .reply(500)
    const state = await play(
      h,
      app.listExpenses({}),
      app.listExpenses({}),
      add(),
      rename(1, 'Brunch'),
      remove(1),
    )
    expect(h.requests).toHaveLength(5)
    expect(state).toMatchObject({
      page: null,
      writes: Array(3).fill({ status: 'failed', mayBeSaved: true }),
      list: { problem: { message: 'The response could not be read.' } },
    })
  })

  test('gives each attempt of a read a time limit', async () => {
    // AbortSignal.timeout ignores fake timers.
    vi.useRealTimers()
    const h = harnessFor(app, { timeout: 20, backoff: () => 1 })
    for (let attempt = 0; attempt < 3; attempt++) h.hold('GET', '/expenses')
    expect((await play(h, app.listExpenses({}))).list.problem.message).toContain('too long')
  })

  test.each([
    ['in flight', () => {}],
    ['between attempts', (held) => held.reply(503)],
  ])('cancels a read %s', async (_, advance) => {
    const h = harnessFor(app)
    const held = h.hold('GET', '/expenses')
    h.dispatch(app.listExpenses({}))
    await held.arrived
    await advance(held)
    const before = Date.now()
    expect((await play(h, app.cancelList())).list).toEqual({
      pending: 0,
      problem: null,
      wasCancelled: true,
    })
    expect([h.requests.length, Date.now()]).toEqual([1, before])
  })

  test('lets the latest search win, under every order and fault', async () => {
    expect(await exploreOrders({ ...searching(app), faults: true })).toEqual({
      runs: 15,
      exhaustive: true,
    })
  })

  test('sends writes to one expense in order and to others at once, under every order and fault', async () => {
    const result = await exploreOrders({
      setup: () => harnessFor(app),
      respond: ({ body }) => (body ? { body } : { status: 204 }),
      run(h) {
        h.dispatch(rename(1, 'First'))
        h.dispatch(rename(1, 'Second'))
        h.dispatch(remove(1))
        h.dispatch(remove(2))
      },
      check(h, landings) {
        const first = landings.filter(({ request }) => request.path === '/expenses/1')
        expect(first.map(({ request }) => request.body?.name)).toEqual([
          'First',
          'Second',
          undefined,
        ])
        expect(isBusy(h.getState())).toBe(false)
        const saved = h.getState().writes.filter(({ status }) => status === 'saved')
        expect(saved).toHaveLength(landings.filter(({ fault }) => !fault).length)
      },
      faults: true,
    })
    // The other delete can arrive in four places, and each of the four requests has three outcomes.
    expect(result).toEqual({ runs: 4 * 3 ** 4, exhaustive: true })
  })
})

test('the tutorial thunk fails the same search', async () => {
  await expect(exploreOrders(searching(TUTORIAL.implementation))).rejects.toThrow(
    '2. GET /expenses?search=a (sent 1st)',
  )
})
