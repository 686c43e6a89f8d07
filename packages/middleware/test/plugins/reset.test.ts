import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  authPlugin,
  cachePlugin,
  invalidateTags,
  offlinePlugin,
  progressPlugin,
  resetRequests,
  selectRequest,
  watchPlugin,
  watchRequest,
  whenIdle,
} from '../../src'
import { createDevtools } from '../../src/devtools'
import { turn } from '../support/store'
import { createConnection, read, renew, setUpSession, signedIn, write } from './support'

const cached = { cache: { ttl: 60_000 }, tags: ['data'] }

/** A store with every plugin of the main entry. */
async function setUpAll({ handle, refresh = ({ dispatch }) => dispatch(renew()) } = {}) {
  const connection = createConnection(true)
  const fetch = vi.fn(globalThis.fetch)
  const plugins = [
    authPlugin({ refresh }),
    cachePlugin(),
    offlinePlugin(connection.options),
    progressPlugin(),
    watchPlugin(),
  ]
  const app = await setUpSession(plugins, handle, { fetch })

  /** Resets, lets `then` do its worst, and expects no action and no exchange to follow. */
  async function expectSilenceAfterReset(then = () => {}) {
    app.dispatch(resetRequests())
    const exchanges = fetch.mock.calls.length
    await then()
    await app.dispatch(whenIdle())
    expect(app.types().at(-1)).toBe(resetRequests.type)
    expect(fetch).toHaveBeenCalledTimes(exchanges)
  }
  return { ...app, connection, expectSilenceAfterReset }
}

const kindsOf = async (handles) => (await Promise.all(handles)).map(({ payload }) => payload.kind)

test('is a plain action, which reducers can match', () => {
  expect(resetRequests()).toStrictEqual({ type: resetRequests.type })
  expect([resetRequests(), read(), null].map(resetRequests.match)).toEqual([true, false, false])
})

test('aborts what is in flight, queued or joined, and only then reaches the reducers', async () => {
  const app = await setUpAll()
  const lanes = ['queue', 'queue', 'dedupe', 'dedupe']
  const handles = lanes.map((concurrency) => app.dispatch(read({ key: concurrency, concurrency })))
  await app.server.received(1)
  await app.expectSilenceAfterReset()
  expect(await kindsOf(handles)).toEqual(lanes.map(() => 'aborted'))
  expect(app.types().slice(3)).toEqual([...Array(3).fill('READ_FAILURE'), resetRequests.type])
  expect(selectRequest(app.getState(), read)).toEqual({ status: 'idle' })
  await Promise.all(app.server.exchanges.map(({ closed }) => closed))
})

test('sends nothing that its FAILUREs set off', async () => {
  const app = await setUpAll()
  app.dispatch(read())
  let again
  app.subscribe(() => (again ??= app.dispatch(write())))
  await app.expectSilenceAfterReset()
  expect(await kindsOf([again])).toEqual(['aborted'])
  expect(app.types()).not.toContain('WRITE_STARTED')
})

test('drops a response that is being transformed, also from the cache', async () => {
  const app = await setUpAll({ handle: ({ json }, index) => json(index) })
  let finish
  app.dispatch(read({ ...cached, transform: () => new Promise((resolve) => (finish = resolve)) }))
  await vi.waitUntil(() => finish, 10_000)
  await app.expectSilenceAfterReset(() => finish())
  app.dispatch(signedIn('old'))
  expect(await app.dispatch(read(cached)).unwrap()).toBe(1)
})

test.each([
  ['a cookie', {}],
  ['run', { url: undefined, run: async () => Math.random() }],
])('empties the cache, which cannot tell users apart by %s', async (_, spec) => {
  const app = await setUpAll({ handle: ({ json }, index) => json(index) })
  const action = read({ cache: { ttl: 60_000 }, ...spec })
  await app.dispatch(action)
  expect((await app.dispatch(action)).meta.cached).toBe(true)
  app.dispatch(resetRequests())
  app.dispatch(signedIn('old'))
  expect((await app.dispatch(action)).meta.cached).toBeUndefined()
})

test('empties the offline line, which then serves the next user', async () => {
  const app = await setUpAll({ handle: ({ json }) => json(null) })
  app.connection.set(false)
  const handles = [write(), write(), read()].map((action) => app.dispatch(action))
  await turn()
  await app.expectSilenceAfterReset(() => app.connection.set(true))
  expect(await kindsOf(handles)).toEqual(['aborted', 'aborted', 'aborted'])
  expect(app.connection.listeners.size).toBe(0)
  app.dispatch(signedIn('bob'))
  await app.dispatch(write())
  expect(app.sent()).toEqual(['/data bob'])
})

test('ends the progress of a download', async () => {
  const app = await setUpAll()
  app.dispatch(read({ progress: true }))
  const { response } = await app.server.received()
  response.writeHead(200, { 'content-length': '2' }).write('a')
  await vi.waitUntil(() => app.types().includes('READ_PROGRESS'), 10_000)
  await app.expectSilenceAfterReset(() => void response.end('b'))
})

describe('a watcher', () => {
  test('is not set off by the write that was aborted, and runs at its next trigger', async () => {
    const app = await setUpAll({ handle: ({ method, json }) => method === 'GET' && json(null) })
    onTestFinished(app.dispatch(watchRequest(read(cached))))
    await app.dispatch(whenIdle())
    app.dispatch(write({ invalidates: ['data'] }))
    await app.server.received(1)
    await app.expectSilenceAfterReset()
    app.dispatch(signedIn('bob'))
    app.dispatch(invalidateTags(['data']))
    expect((await app.server.received(2)).headers.authorization).toBe('bob')
  })

  test('forgets an invalidation from before', async () => {
    const app = await setUpAll()
    onTestFinished(app.dispatch(watchRequest(read(cached))))
    await app.server.received()
    app.dispatch(invalidateTags())
    await app.expectSilenceAfterReset()
  })
})

describe('a refresh in progress', () => {
  async function expireWith(refresh) {
    let resume
    const gate = () => new Promise((resolve) => (resume = resolve))
    const app = await setUpAll({ refresh: (store) => refresh(store, gate) })
    const handle = app.dispatch(read())
    await app.answer(0, null, 401)
    await vi.waitUntil(() => resume, 10_000)
    return { ...app, handle, resume }
  }

  test.each([
    ['an action', (dispatch) => dispatch(signedIn('ann'))],
    ['a request', (dispatch) => dispatch(renew())],
  ])('cannot sign its user in again by %s', async (_, finish) => {
    const app = await expireWith(({ dispatch }, gate) => gate().then(() => finish(dispatch)))
    await app.expectSilenceAfterReset(app.resume)
    expect(await kindsOf([app.handle])).toEqual(['aborted'])
    expect(app.getState().token).toBe('none')
  })

  test('does not hold up the next user', async () => {
    const app = await expireWith((_, gate) => gate())
    app.dispatch(resetRequests())
    app.dispatch(signedIn('bob'))
    app.dispatch(read())
    expect((await app.server.received(1)).headers.authorization).toBe('bob')
  })

  test('that resets by itself may go on, as to say why', async () => {
    const app = await expireWith(async ({ dispatch }, gate) => {
      await gate()
      dispatch(resetRequests())
      dispatch({ type: 'EXPIRED' })
    })
    app.resume()
    await app.handle
    expect(app.types().slice(1)).toEqual(['READ_FAILURE', resetRequests.type, 'EXPIRED'])
  })
})

test('ends a request that devtools delays, and leaves its record', async () => {
  const devtools = createDevtools()
  const app = await setUpSession([devtools.plugin])
  devtools.addRule({ delay: 3_600_000 })
  const handle = app.dispatch(read())
  await turn()
  app.dispatch(resetRequests())
  expect(await kindsOf([handle])).toEqual(['aborted'])
  expect(devtools.records().map(({ requestId }) => requestId)).toEqual([handle.requestId])
})

test('leaves alone another store of the same plugins', async () => {
  const plugins = [cachePlugin()]
  const open = () => setUpSession(plugins, ({ json }) => json(null))
  const [one, other] = [await open(), await open()]
  await other.dispatch(read(cached))
  one.dispatch(resetRequests())
  expect((await other.dispatch(read(cached))).meta.cached).toBe(true)
})
