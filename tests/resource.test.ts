import { createResource } from '@redux-courier/middleware'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { describe, expect, test } from 'vitest'

const lunch = { id: 1, name: 'Lunch', amount: 10 }
const taxi = { id: 2, name: 'Taxi', amount: 20 }

const define = (options?) =>
  createResource({ name: 'EXPENSE', url: '/expenses', optimistic: true, ...options })

function setup(resource, items = [lunch, taxi]) {
  const preloadedState = { ...resource.reducer(undefined, { type: '' }), items }
  const h = createHarness({ reducer: resource.reducer, preloadedState })
  return Object.assign(h, { all: () => resource.selectAll(h.getState()) })
}

/** Explores a flow against a small server. Afterwards the store must show what the server holds. */
function explore(resource, run, { faults = false, emptyReplies = false } = {}) {
  let stored
  return exploreOrders({
    setup: () => ((stored = [lunch, taxi]), setup(resource)),
    respond({ method, path, body }) {
      const id = Number(path.split('/')[2] ?? 3)
      if (method === 'GET') return { body: stored }
      if (method === 'POST') stored = [...stored, { ...body, id }]
      if (method === 'PATCH')
        stored = stored.map((item) => (item.id === id ? { ...item, ...body } : item))
      if (method === 'DELETE') stored = stored.filter((item) => item.id !== id)
      const item = stored.find((each) => each.id === id)
      return !item || (emptyReplies && method === 'PATCH') ? { status: 204 } : { body: item }
    },
    run,
    check: (h) => expect(h.all()).toEqual(stored),
    faults,
  })
}

describe.each([true, false])('with optimistic: %s', (optimistic) => {
  const expenses = define({ optimistic })
  const { list, add, update, remove } = expenses

  test.each([false, true])(
    'overlapping edits of which any subset fails end as on the server (204: %s)',
    async (emptyReplies) => {
      const edits = [
        { id: 1, name: 'Brunch' },
        { id: 1, amount: 11 },
        { id: 2, amount: 21 },
      ]
      const result = await explore(
        expenses,
        (h) => edits.forEach((edit) => h.dispatch(update(edit))),
        { faults: true, emptyReplies },
      )
      expect(result).toEqual({ runs: 3 * 3 ** 3, exhaustive: true })
    },
  )

  test('a list that was sent earlier undoes no edit, delete or add', async () => {
    const actions = [list(), update({ id: 1, name: 'Brunch' }), remove(2), add({ name: 'Tea' })]
    expect(await explore(expenses, (h) => actions.forEach((action) => h.dispatch(action)))).toEqual(
      { runs: 24, exhaustive: true },
    )
  })

  test('a list that was sent during writes doubles nothing', async () => {
    const actions = [add({ name: 'Tea' }), update({ id: 1, name: 'Brunch' }), list()]
    expect(
      await explore(expenses, (h) => actions.forEach((action) => h.dispatch(action)), {
        faults: true,
      }),
    ).toMatchObject({ exhaustive: true })
  })
})

test('an edit shows at once, stays over a list that arrives, and fails alone', async () => {
  const expenses = define()
  const h = setup(expenses)
  const [first, second] = [h.hold('PATCH', '/expenses/1'), h.hold('PATCH', '/expenses/1')]
  h.dispatch(expenses.update({ id: 1, name: 'Brunch' }))
  h.dispatch(expenses.update({ id: 1, amount: 11 }))
  h.api.get('/expenses').reply(200, [{ ...lunch, note: 'new' }])
  await h.dispatch(expenses.list())
  expect(h.all()).toEqual([{ id: 1, name: 'Brunch', amount: 11, note: 'new' }])
  await first.reply(422)
  expect(h.all()).toEqual([{ ...lunch, amount: 11, note: 'new' }])
  await second.fail()
  expect(h.all()).toEqual([{ ...lunch, note: 'new' }])
})

test('without optimistic, nothing shows before the server has confirmed it', () => {
  const expenses = define({ optimistic: false })
  const h = setup(expenses)
  h.hold('DELETE', '/expenses/1')
  h.dispatch(expenses.remove(1))
  expect(h.all()).toEqual([lunch, taxi])
})

test('an edit that finishes before the first list is not lost', async () => {
  const expenses = define()
  const h = setup(expenses, [])
  const listed = h.hold('GET', '/expenses')
  h.api.patch('/expenses/1').reply(204)
  h.dispatch(expenses.list())
  await h.dispatch(expenses.update({ id: 1, amount: 11 }))
  await listed.reply(200, [lunch])
  expect(h.all()).toEqual([{ ...lunch, amount: 11 }])
})

test('an optimistic add gets its real id, and its provisional one is never sent', async () => {
  const expenses = define()
  const h = setup(expenses, [])
  const added = h.hold('POST', '/expenses')
  h.dispatch(expenses.add({ name: 'Tea' }))
  expect(h.all()).toEqual([{ id: expect.stringMatching(/^pending:/), name: 'Tea' }])
  expect((await h.dispatch(expenses.remove(h.all()[0].id))).payload.kind).toBe('setup')
  await added.reply(201, { id: 7 })
  expect(h.all()).toEqual([{ id: 7, name: 'Tea' }])
})

test('an item with an id of its own can be edited while it is being added', async () => {
  const expenses = define()
  const h = setup(expenses, [])
  const added = h.hold('POST', '/expenses')
  h.api.patch('/expenses/__proto__').reply(204)
  h.dispatch(expenses.add({ id: '__proto__', name: 'Tea' }))
  h.dispatch(expenses.update({ id: '__proto__', name: 'Chai' }))
  await added.arrived
  expect(h.requests).toHaveLength(1)
  await added.reply(201)
  await h.settle()
  expect(expenses.selectById(h.getState(), '__proto__')).toEqual({ id: '__proto__', name: 'Chai' })
})

test('it takes an API as it comes', async () => {
  const expenses = define({
    url: '/api/expenses',
    idKey: '_id',
    fromServer: ({ spent_on, ...rest }) => ({ ...rest, spentOn: spent_on }),
    toServer: ({ spentOn, ...rest }) => ({ ...rest, spent_on: spentOn }),
    requests: {
      list: () => ({ transform: ({ data }) => data }),
      get: () => ({ url: '/api/expense/:id' }),
      update: () => ({ method: 'PUT', url: '/api/expense/:id' }),
      remove: () => ({ method: 'GET', url: '/api/delete/:id' }),
    },
  })
  const h = setup(expenses, [])
  h.api.get('/api/expenses?month=3').reply(200, {
    data: [
      { _id: 'a/1', spent_on: 'Mon' },
      { _id: 'b', spent_on: 'Tue' },
    ],
  })
  h.api.get('/api/expense/c').reply(200, { _id: 'c', spent_on: 'Wed' })
  h.api.put('/api/expense/a%2F1', { spent_on: 'Fri' }).reply(200, { ok: true })
  h.api.get('/api/delete/b').reply(200, 'Deleted')
  for (const action of [
    expenses.list({ month: 3 }),
    expenses.get('c'),
    expenses.update({ _id: 'a/1', spentOn: 'Fri' }),
    expenses.remove('b'),
  ]) {
    await h.dispatch(action).unwrap()
  }
  expect(h.all()).toEqual([
    { _id: 'a/1', spentOn: 'Fri' },
    { _id: 'c', spentOn: 'Wed' },
  ])
  expect(h.types.filter((type) => type.endsWith('SUCCESS'))).toEqual(
    ['LIST', 'GET', 'UPDATE', 'DELETE'].map((verb) => `${verb}_EXPENSE_SUCCESS`),
  )
})

test('an id as text finds a numeric one, and a trailing slash stays', async () => {
  const expenses = define({ url: '/expenses/' })
  const h = setup(expenses, [{ id: 0 }, taxi])
  h.api.patch('/expenses/0/').reply(204).delete('/expenses/2/').reply(204)
  await Promise.all([
    h.dispatch(expenses.update({ id: '0', name: 'Zero' })),
    h.dispatch(expenses.remove('2')),
  ])
  expect(h.all()).toEqual([{ id: 0, name: 'Zero' }])
  expect(expenses.selectById(h.getState(), '0')).toBe(h.all()[0])
})

test.each([
  [{ data: [] }, 'no array; set transform in requests.list'],
  [[{ _id: 1 }], 'no "id"; set idKey'],
])('a list of another shape fails with the fix, and keeps the items: %#', async (body, message) => {
  const expenses = define()
  const h = setup(expenses)
  const status = () => expenses.selectStatus(h.getState())
  h.api.get('/expenses').reply(200, body)
  const handle = h.dispatch(expenses.list())
  expect(status()).toEqual({ status: 'loading' })
  await handle
  expect(status()).toMatchObject({
    status: 'failure',
    error: { kind: 'invalid', message: expect.stringContaining(message) },
  })
  expect(h.all()).toEqual([lunch, taxi])
})

test('among 10,000 items, the selectors keep the identity of all that did not change', async () => {
  const expenses = define()
  const h = setup(
    expenses,
    Array.from({ length: 10_000 }, (_, id) => ({ id })),
  )
  const byId = (id) => expenses.selectById(h.getState(), id)
  const untouched = byId(9999)
  h.hold('PATCH', '/expenses/1')
  h.dispatch(expenses.update({ id: 1, name: 'pending' }))
  const [all, edited] = [h.all(), byId(1)]
  h.dispatch({ type: 'OTHER' })
  expect(h.all()).toBe(all)

  h.api.delete('/expenses/0').reply(204)
  await h.dispatch(expenses.remove(0))
  expect(h.all()).toHaveLength(9999)
  expect(byId(1)).toBe(edited)
  expect(byId(9999)).toBe(untouched)
})

test('bad options are explained', () => {
  expect(() => createResource({ url: '/x' })).toThrow('needs { name, url }')
  expect(() => define({ requests: { delete: () => ({}) } })).toThrow(
    'option "requests" must be { list: a function',
  )
})

test('sensitive is refused where the reducer needs the argument, and works elsewhere', async () => {
  const sensitive = () => ({ sensitive: true })
  const requests = { add: sensitive, update: sensitive, remove: sensitive }
  const [eager, plain] = [define({ requests }), define({ requests, optimistic: false })]
  for (const write of [() => eager.add({}), () => eager.update(lunch), () => plain.remove(1)]) {
    expect(write).toThrow('cannot be sensitive')
  }
  const h = setup(plain)
  h.api.patch('/expenses/1').reply(200, { id: 1, name: 'Brunch' })
  await h.dispatch(plain.update({ id: 1, pin: '1234' }))
  expect(h.all()).toEqual([{ ...lunch, name: 'Brunch' }, taxi])
})

test.each(['selectAll', 'selectById', 'selectStatus'])('%s refuses the root state', (name) => {
  const expenses = define()
  const root = { expenses: expenses.reducer(undefined, { type: '' }) }
  expect(() => expenses[name](root, 1)).toThrow(`${name} takes the resource's slice`)
})
