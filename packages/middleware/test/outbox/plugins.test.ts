import { describe, expect, test, vi } from 'vitest'
import { abortRequests, authPlugin, offlinePlugin, whenIdle } from '../../src'
import { createDevtools } from '../../src/devtools'
import { stubConnection } from '../support/connection'
import { accept, bodyOf, keyOf, leave, save, setUp, silence, until } from './support'

const post = (body) => ({ method: 'POST', body: { body } })

describe('with offlinePlugin', () => {
  test('a write is stored while it waits, and keeps its order among other writes', async () => {
    const connection = stubConnection(false)
    const { open, bodies } = await setUp(accept)
    const page = open({ plugins: [offlinePlugin()] })
    page.dispatch(save(1))
    page.send(post(2))
    page.dispatch(save(3))
    await page.waiting(2)
    expect(bodies()).toEqual([])
    connection.set(true)
    await page.dispatch(whenIdle())
    expect(bodies()).toEqual([1, 2, 3])
  })

  test('a stored write is not queued behind a newer one that waits for it', async () => {
    const { open, bodies } = await setUp(accept)
    await leave(open, [save('old')])
    const connection = stubConnection(false)
    const page = open({ plugins: [offlinePlugin()] })
    const handle = page.dispatch(save('new'))
    await page.resume()
    connection.set(true)
    await handle
    expect(bodies()).toEqual(['old', 'new'])
  })

  test('writes that get 401 let the sign-in that they need go by', async () => {
    const connection = stubConnection(false)
    let isSignedIn = false
    const { open } = await setUp((exchange) => {
      isSignedIn ||= bodyOf(exchange) === 'sign in'
      exchange.json(bodyOf(exchange), isSignedIn ? 200 : 401)
    })
    const page = open({ plugins: [offlinePlugin()] })
    const handles = [page.dispatch(save(1)), page.dispatch(save(2)), page.send(post('sign in'))]
    connection.set(true)
    expect(await Promise.all(handles.map(({ unwrap }) => unwrap()))).toEqual([1, 2, 'sign in'])
  })

  test('a write that waited in the offline queue does not go out as the next user', async () => {
    const connection = stubConnection(false)
    const { disk, open, bodies } = await setUp(accept)
    const page = open({ plugins: [offlinePlugin()] })
    const handle = page.dispatch(save(1))
    await page.waiting(1)
    page.signIn('bob')
    connection.set(true)
    expect([(await handle).payload.kind, bodies(), disk.entries().length]).toEqual([
      'aborted',
      [],
      1,
    ])
  })
})

describe('with authPlugin', () => {
  test('a write outlasts a refresh that fails, under one key', async () => {
    const { server, open } = await setUp((each, index) => each.json(null, index < 2 ? 401 : 200))
    const refresh = vi.fn(() => true).mockReturnValueOnce(false)
    await open({ plugins: [authPlugin({ refresh })] })
      .dispatch(save(1))
      .unwrap()
    expect(refresh).toHaveBeenCalledTimes(2)
    expect(server.exchanges.map(keyOf)).toEqual(Array(3).fill(keyOf(server.exchanges[0])))
  })

  test("a refresh's own write does not wait for the write that waits for it", async () => {
    const { open, bodies } = await setUp((each, index) => each.json(null, index ? 200 : 401))
    const auth = authPlugin({ refresh: ({ dispatch }) => dispatch(save('of the refresh')) })
    await open({ plugins: [auth] })
      .dispatch(save(1))
      .unwrap()
    expect(bodies()).toEqual([1, 'of the refresh', 1])
  })
})

describe("with a user's plugin", () => {
  test('that answers in its place, nothing stays stored', async () => {
    const { disk, open } = await setUp()
    const send = async () => ({ ok: true, data: 1, reply: { status: 200, headers: {} } })
    const page = open({ plugins: [() => ({ send })] })
    await page.dispatch(save(1)).unwrap()
    await page.resume()
    expect([disk.entries(), page.types()]).toEqual([[], ['SAVE_STARTED', 'SAVE_SUCCESS']])
  })

  test('that sends it again, the key is the same', async () => {
    const { server, open } = await setUp((each, index) => each.json(null, index ? 200 : 409))
    const send = (_, next) => next().then(next)
    await open({ plugins: [() => ({ send })] })
      .dispatch(save(1))
      .unwrap()
    expect(keyOf(server.exchanges[1])).toBe(keyOf(server.exchanges[0]))
  })

  test('holdings list the writes that wait, with the time that they were made', async () => {
    const { disk, open } = await setUp()
    await leave(open, [save(1)])
    let store
    const page = open({ middleware: silence, plugins: [(given) => ((store = given), {})] })
    await page.resume()
    const { since } = JSON.parse(disk.entries()[0])
    expect(store.holdings()).toMatchObject([
      { kind: 'waiting', holder: 'outbox', since, action: { type: 'SAVE', payload: 1 } },
    ])
  })
})

test('writes that were ended start again in order, though a new one asks for the first', async () => {
  const page = (await setUp()).open({ middleware: silence })
  for (const body of [1, 2]) page.dispatch(save(body))
  await page.waiting(2)
  page.dispatch(abortRequests())
  page.dispatch(save(3))
  await page.resume()
  const started = page.actions.filter(({ type }) => type === 'SAVE_STARTED')
  expect(started.map(({ meta }) => meta.arg)).toEqual([1, 2, 3, 1, 2])
})

describe('devtools', () => {
  test('shows what the outbox did', async () => {
    const { server, open } = await setUp(
      (each, index) => index < 2 && each.json(1, index ? 200 : 503),
    )
    await leave(open, [save('rebuilt')])
    const devtools = createDevtools()
    const page = open({ plugins: [devtools.plugin] })
    await page.resume()
    page.dispatch(save('kept'))
    const discarded = page.dispatch(save('discarded'))
    await server.received(2)
    discarded.abort()
    page.dispatch(abortRequests())

    const [rebuilt, ...others] = devtools.records()
    expect(rebuilt.notes).toEqual([
      'Outbox: rebuilt from storage',
      'Outbox: kept after status 503',
      'Outbox: removed',
    ])
    expect(rebuilt.waits).toMatchObject([{ kind: 'backoff' }])
    expect(rebuilt.attempts).toHaveLength(2)
    expect(devtools.toCurl(rebuilt.requestId)).toMatch(/idempotency-key/i)
    expect(others.map(({ notes }) => notes)).toEqual([
      ['Outbox: stored, behind 1', 'Outbox: stays stored'],
      ['Outbox: stored, behind 2', 'Outbox: discarded'],
    ])
  })

  test('resends a rebuilt write as a new one', async () => {
    const { server, open } = await setUp(accept)
    await leave(open, [save(1)])
    const devtools = createDevtools()
    const [handle] = await open({ plugins: [devtools.plugin] }).resume()
    await handle
    devtools.resend(handle.requestId)
    await until(() => devtools.records()[1]?.outcome === 'success')
    expect(new Set(server.exchanges.map(keyOf)).size).toBe(2)
  })
})
