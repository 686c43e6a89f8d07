import { describe, expect, test } from 'vitest'
import { createApp, createListedApp, defineExpenses, lunch, taxi } from './support'

describe('a write keeps what the server said', () => {
  test.each([
    ['a sent field', { id: 7, name: 'Ann' }, { id: 7, name: 'Ann' }],
    ['only an id', { id: 7 }, { id: 7, name: 'ann', password: 'secret' }],
  ])('an add whose response has %s', async (_, response, item) => {
    const app = await createListedApp({}, [])
    await app.run(app.add({ name: 'ann', password: 'secret' }), response)
    expect(app.all()).toStrictEqual([item])
  })

  test('an id that comes back does not describe the item', async () => {
    const app = await createListedApp({}, [])
    await app.run(app.add({ id: 'a', name: 'Tea' }), { id: 'a' })
    expect(app.all()).toEqual([{ id: 'a', name: 'Tea' }])
  })

  test.each([
    [{ name: 'x', pin: 1 }, { id: 1, name: 'X' }, { name: 'X' }],
    [{ pin: 1 }, lunch, {}],
    [{ name: 'x' }, { id: 1, version: 2 }, { name: 'x', version: 2 }],
    [
      { name: 'x', amount: null },
      { id: 1, name: 'x' },
      { name: 'x', amount: null },
    ],
    [{ status: 'paid' }, { status: 'ok' }, { status: 'paid' }],
  ])('an update of %o that gets %o', async (sent, response, changes) => {
    const app = await createListedApp()
    await app.run(app.update({ id: 1, ...sent }), response)
    expect(app.all()).toStrictEqual([{ ...lunch, ...changes }, taxi])
  })

  test('a get replaces the item', async () => {
    const app = await createListedApp()
    await app.run(app.get(1), { id: 1, name: 'Brunch' })
    expect(app.all()).toStrictEqual([{ id: 1, name: 'Brunch' }, taxi])
  })
})

describe.each([
  ['makes up an id', (raw) => ({ id: String(raw.id), name: raw.title, tags: raw.tags })],
  ['has defaults', (raw) => ({ id: `${raw.id}`, name: raw.title ?? '', tags: raw.tags ?? [] })],
  ['throws', (raw) => ({ id: raw.id.toString(), name: raw.title.trim(), tags: [...raw.tags] })],
])('with a fromServer that %s', (_, fromServer) => {
  const options = { fromServer, toServer: ({ name, ...rest }) => ({ ...rest, title: name }) }
  const rows = [{ id: '1', title: 'Lunch', tags: ['food'] }]

  test.each([{ ok: true }, { id: '1' }, { id: '1', title: 'Brunch', tags: ['food'] }])(
    'an update that gets %o counts',
    async (response) => {
      const app = await createListedApp(options, rows)
      const final = await app.run(app.update({ id: '1', name: 'Brunch' }), response)
      expect(final.type).toBe('UPDATE_EXPENSE_SUCCESS')
      expect(app.all()).toEqual([{ id: '1', name: 'Brunch', tags: ['food'] }])
    },
  )

  test('an add takes an id from its response, and makes up none', async () => {
    const app = await createListedApp(options, [])
    expect((await app.run(app.add({ name: 'Tea' }), { ok: true })).payload).toBe(null)
    await app.run(app.add({ name: 'Chai' }), { id: '7' })
    expect(app.all()).toMatchObject([{ id: '7', name: 'Chai' }])
  })
})

test('a fromServer that throws on a real item fails the write', async () => {
  const app = await createListedApp({ fromServer: (raw) => ({ ...raw, day: raw.at.trim() }) }, [])
  expect((await app.run(app.add({ name: 'Lunch' }), lunch)).payload.kind).toBe('invalid')
})

describe('64-bit ids', () => {
  const ROWS = '[{ "id": 227490627192107008 }, { "id": 227490627192107009 }]'
  const refusal = (kind) => ({ kind, message: expect.stringContaining('parseJson') })

  test.each([undefined, (raw) => ({ id: String(raw.id) })])(
    'are refused in a response, with fromServer: %s',
    async (fromServer) => {
      const app = createApp(defineExpenses({ fromServer }))
      expect((await app.run(app.list(), ROWS)).payload).toMatchObject(refusal('invalid'))
      const added = await app.run(app.add({ name: 'Tea' }), '{ "id": 227490627192107009 }')
      expect(added.payload).toMatchObject(refusal('invalid'))
      expect(app.all()).toEqual([])
    },
  )

  test('are refused as an argument, wherever an override puts them', async () => {
    const app = createApp(defineExpenses({ requests: { remove: (id) => ({ url: `/x/${id}` }) } }))
    const id = 2 ** 60
    for (const action of [app.get(id), app.add({ id }), app.update({ id }), app.remove(id)]) {
      expect((await app.dispatch(action)).payload).toMatchObject(refusal('setup'))
    }
    expect([app.sent, app.all()]).toEqual([[], []])
  })

  test.each([String, BigInt])('work as %o', async (toId) => {
    const [first, second] = ['227490627192107008', '227490627192107009']
    const fromServer = ({ id }) => ({ id: toId(id) })
    const app = await createListedApp({ fromServer }, [{ id: first }, { id: second }])
    await app.run(app.update({ id: toId(first), name: 'Tea' }), {})
    await app.run(app.remove(toId(second)), {})
    expect(app.sent.at(-1).route).toBe(`DELETE /expenses/${second}`)
    expect(app.all()).toEqual([{ id: toId(first), name: 'Tea' }])
    expect(app.selectById(app.getState().expenses, first)).toBe(app.all()[0])
  })
})

test('rows that a list or a get did not change are the same objects', async () => {
  const tagged = { ...lunch, tags: ['food'] }
  const app = await createListedApp({}, [tagged, taxi])
  const before = app.all()
  await app.run(app.list(), [tagged, taxi])
  await app.run(app.get(2), taxi)
  expect(app.all()).toBe(before)

  await app.run(app.list(), [{ id: 3 }, taxi, { ...tagged, amount: 11 }])
  expect(app.all()[1]).toBe(before[1])
  expect(app.all()[2].tags).toBe(before[0].tags)
})
