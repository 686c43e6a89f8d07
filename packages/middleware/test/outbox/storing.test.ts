import { describe, expect, test, vi } from 'vitest'
import { abortRequests, createResource, defineRequest, resetRequests, whenIdle } from '../../src'
import { outboxPlugin, resumeOutbox, watchOutbox } from '../../src/outbox'
import { createTestStore, turn } from '../support/store'
import { accept, bodyOf, keyOf, leave, save, saveWith, setUp, silence, until } from './support'

test('a write is stored before it is sent, without headers, and until it is accepted', async () => {
  const { server, disk, open } = await setUp()
  let storedWhenSent
  const spy = (...args) => ((storedWhenSent = disk.entries()), fetch(...args))
  const page = open({ middleware: { fetch: spy } })
  const handle = page.dispatch(save('milk'))
  const exchange = await server.received()

  expect(storedWhenSent.map((text) => JSON.parse(text))).toEqual([
    {
      version: 1,
      type: 'SAVE',
      owner: 'ann',
      key: keyOf(exchange),
      since: expect.any(Number),
      serverErrors: 0,
      arg: 'milk',
    },
  ])
  expect(keyOf(exchange)).toMatch(/^[0-9a-f]{32}$/)
  exchange.json('saved')
  expect(await handle.unwrap()).toBe('saved')
  expect(disk.entries()).toEqual([])
  expect(page.types()).toEqual(['SAVE_STARTED', 'SAVE_SUCCESS'])
  expect(page.counts).toEqual([0, 1, 0])
})

test('writes go one at a time, in order, each after the final action before it', async () => {
  const { server, open } = await setUp()
  const headers = ({ saved }) => ({ 'x-saved': saved ?? 0 })
  const reducer = (state, { type }) =>
    type === 'SAVE_SUCCESS' ? { ...state, saved: (state.saved ?? 0) + 1 } : state
  const page = open({ middleware: { headers }, reducer })
  for (const body of [0, 1, 2]) page.dispatch(save(body))
  await page.waiting(3)
  for (const index of [0, 1, 2]) {
    const exchange = await server.received(index)
    expect([bodyOf(exchange), exchange.headers['x-saved']]).toEqual([index, `${index}`])
    expect(server.exchanges).toHaveLength(index + 1)
    accept(exchange)
  }
  expect(new Set(server.exchanges.map(keyOf)).size).toBe(3)
})

test('other requests, and reads, pass by', async () => {
  const { disk, open, server } = await setUp(accept)
  const read = defineRequest('READ', () => ({ url: '/notes' }))
  const page = open({ requests: [save, read] })
  await Promise.all([page.dispatch(read()).unwrap(), page.send({ method: 'POST' }).unwrap()])
  expect([disk.items.size, server.exchanges.map(keyOf)]).toEqual([0, [undefined, undefined]])
})

test.each([
  ['X-Request-Id', ['x-request-id']],
  [false, []],
])('header: %s', async (header, expected) => {
  const { server, open } = await setUp(accept)
  await open({ header }).dispatch(save(1)).unwrap()
  const names = Object.keys(server.exchanges[0].headers)
  expect(names.filter((name) => /idempotency|request-id/.test(name))).toEqual(expected)
})

describe('after a reload', () => {
  test('a write gets a new STARTED, and goes out under its old key with new headers', async () => {
    const { server, disk, open } = await setUp()
    const ownKey = saveWith({ headers: () => ({ 'Idempotency-Key': Math.random() }) })
    const before = open({ requests: [ownKey] })
    before.dispatch(ownKey('milk'))
    const first = await server.received()
    before.crash()

    const page = open({ requests: [ownKey], middleware: { headers: { authorization: 'new' } } })
    const [handle] = await page.resume()
    expect(page.actions).toMatchObject([{ type: 'SAVE_STARTED', meta: { arg: 'milk' } }])
    const second = await server.received(1)
    expect([keyOf(second), second.headers.authorization]).toEqual([keyOf(first), 'new'])
    accept(second)
    expect(await handle.unwrap()).toBe('saved')
    expect(disk.entries()).toEqual([])
  })

  test('run gets the same key', async () => {
    const { open } = await setUp()
    const keys = []
    const call = defineRequest('CALL', () => ({
      run: ({ idempotencyKey }) => (keys.push(idempotencyKey) === 1 ? new Promise(() => {}) : 1),
    }))
    await leave(open, [call()], { requests: [call] })
    await Promise.all(await open({ requests: [call] }).resume())
    expect(keys).toEqual([expect.stringMatching(/^\w{32}$/), keys[0]])
  })

  test('optimistic edits show again', async () => {
    const notes = createResource({ name: 'NOTE', url: '/notes', optimistic: true })
    const { open } = await setUp()
    const options = {
      requests: [notes.add, notes.update],
      reducer: (state, action) => ({ ...state, notes: notes.reducer(state.notes, action) }),
    }
    const edits = [notes.add({ id: 'a', text: 'one' }), notes.update({ id: 'a', text: 'two' })]
    await leave(open, edits, options)
    const page = open(options)
    await page.resume()
    expect(notes.selectAll(page.getState().notes)).toEqual([{ id: 'a', text: 'two' }])
  })

  test('resuming again starts nothing twice', async () => {
    const { open, bodies } = await setUp(accept)
    await leave(open, [save(1), save(2)])
    const page = open()
    await Promise.all([page.resume(), page.resume()])
    await page.dispatch(whenIdle())
    expect(await page.resume()).toEqual([])
    expect(bodies()).toEqual([1, 2])
  })

  test.each(['parallel', 'queue', 'latest', 'dedupe'])(
    'a %s write made before resuming goes after the stored ones',
    async (concurrency) => {
      const { open, bodies } = await setUp(accept)
      await leave(open, [save('old'), save('old')])
      const strict = saveWith({ concurrency })
      await open({ requests: [strict] })
        .dispatch(strict('new'))
        .unwrap()
      expect(bodies()).toEqual(['old', 'old', 'new'])
    },
  )

  test('a condition is not asked again', async () => {
    const { open, bodies } = await setUp(accept)
    await leave(open, [save(1)])
    await Promise.all(await open({ requests: [saveWith({ condition: () => false })] }).resume())
    expect(bodies()).toEqual([1])
  })
})

describe('aborts', () => {
  test("a handle's abort discards the write, stored or not, new or rebuilt", async () => {
    const { disk, open } = await setUp()
    await leave(open, [save('rebuilt')])
    const page = open({ middleware: silence })
    const [rebuilt] = await page.resume()
    page.dispatch(save('at once')).abort()
    const later = page.dispatch(save('later'))
    page.dispatch(save('stays'))
    await until(() => disk.entries().some((text) => text.includes('stays')))
    later.abort()
    rebuilt.abort()
    await page.waiting(1)
    expect(disk.entries().map((text) => JSON.parse(text).arg)).toEqual(['stays'])
  })

  test('a write that latest supersedes is discarded', async () => {
    const { disk, open, bodies } = await setUp(accept)
    const autosave = saveWith({ concurrency: 'latest' })
    const page = open({ requests: [autosave] })
    page.dispatch(autosave(1))
    await page.dispatch(autosave(2)).unwrap()
    expect([bodies(), disk.entries()]).toEqual([[2], []])
  })

  test.each([abortRequests, resetRequests])('%o ends writes, and keeps them', async (end) => {
    const { server, disk, open, bodies } = await setUp((each, index) => index && accept(each))
    const page = open()
    const sent = page.dispatch(save(1))
    await server.received()
    const notYetStored = page.dispatch(save(2))
    page.dispatch(end())
    for (const handle of [sent, notYetStored]) expect((await handle).payload.kind).toBe('aborted')
    await until(() => disk.entries().length === 2)
    await turn()
    expect(page.types().filter((type) => type === 'SAVE_STARTED')).toHaveLength(2)

    await Promise.all(await page.resume())
    expect([bodies(), disk.entries()]).toEqual([[1, 1, 2], []])
    expect(keyOf(server.exchanges[1])).toBe(keyOf(server.exchanges[0]))
  })

  test('a later write starts those that abortRequests ended, and follows them', async () => {
    const { open, bodies } = await setUp(accept)
    const page = open()
    page.dispatch(save(1))
    page.dispatch(abortRequests())
    await page.dispatch(save(2)).unwrap()
    expect(bodies()).toEqual([1, 2])
  })
})

describe('owners', () => {
  const sent = (server) =>
    server.exchanges.map((each) => [bodyOf(each), each.headers.authorization])

  test("one user's writes wait while another is signed in", async () => {
    const { server, open } = await setUp(accept)
    await leave(open, [save('of ann')])
    const page = open({ user: 'bob' })
    expect(await page.resume()).toEqual([])
    await page.dispatch(save('of bob'))
    page.dispatch(resetRequests())
    page.signIn('ann')
    await Promise.all(await page.resume())
    expect(sent(server)).toEqual([
      ['of bob', 'Bearer secret-of-bob'],
      ['of ann', 'Bearer secret-of-ann'],
    ])
  })

  test('a change of user without a reset stops a write whose headers are being read', async () => {
    const { server, disk, open } = await setUp(accept)
    let giveHeaders
    const headers = () => new Promise((resolve) => (giveHeaders = resolve))
    const page = open({ middleware: { headers } })
    const handles = [page.dispatch(save(1)), page.dispatch(save(2))]
    await until(() => giveHeaders)
    page.signIn('bob')
    giveHeaders({ authorization: 'Bearer secret-of-bob' })
    for (const handle of handles) expect((await handle).payload.message).toContain('owner has left')
    await page.waiting(0)
    await until(() => disk.entries().length === 2)
    expect(sent(server)).toEqual([])
  })

  test('nothing is rebuilt for a user who left while the storage was read', async () => {
    const { open } = await setUp(accept)
    await leave(open, [save('of ann')])
    const page = open()
    const resumed = page.resume()
    page.signIn('bob')
    expect([await resumed, page.types()]).toEqual([[], ['user']])
  })

  test.each([
    [null, 'nobody is signed in'],
    [{ id: 1 }, "owner has to return the user's id"],
  ])('the owner %o is a setup failure', async (user, message) => {
    const { server, disk, open } = await setUp(accept)
    const { payload } = await open({ user }).dispatch(save(1))
    expect(payload).toEqual({ kind: 'setup', message: expect.stringContaining(message) })
    expect([disk.items.size, server.exchanges]).toEqual([0, []])
  })

  test('owners and names that look alike stay apart', async () => {
    const { open } = await setUp()
    const setUps = [{ owner: undefined }, { user: 'null' }, { user: 0 }, { user: 0, name: 'other' }]
    for (const [index, options] of setUps.entries()) await leave(open, [save(index)], options)
    for (const [index, options] of setUps.entries()) {
      const page = open({ ...options, middleware: silence })
      await page.resume()
      expect(page.actions.map(({ meta }) => meta.arg)).toEqual([index])
    }
  })
})

test('watchOutbox stops', async () => {
  const page = (await setUp(accept)).open()
  const listener = vi.fn()
  page.dispatch(watchOutbox(listener))()
  await page.dispatch(save(1))
  expect(listener.mock.calls).toEqual([[0]])
})

test.each([
  [() => outboxPlugin(), 'outboxPlugin needs { requests }'],
  [() => outboxPlugin({ requests: [save(1)] }), 'without parentheses'],
  [() => outboxPlugin({ requests: [save, saveWith({})] }), 'two creators have the type SAVE'],
  [() => outboxPlugin({ requests: [], header: 'a b' }), "a header's name, or false"],
  [() => outboxPlugin({ requests: [], storage: new Map() }), 'getItem, setItem and removeItem'],
  [() => outboxPlugin({ requests: [], user: () => 1 }), 'option "user" is unknown'],
  [() => watchOutbox(), 'watchOutbox takes a function'],
  [() => createTestStore().dispatch(resumeOutbox()), 'needs outboxPlugin()'],
])('a mistake in set-up is explained: %#', (mistake, message) => {
  expect(mistake).toThrow(message)
})
