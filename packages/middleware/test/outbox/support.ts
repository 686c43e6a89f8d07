import { onTestFinished, vi } from 'vitest'
import { defineRequest, resetRequests } from '../../src'
import { outboxPlugin, resumeOutbox, watchOutbox } from '../../src/outbox'
import { startServer } from '../support/server'
import { createTestStore } from '../support/store'

export const save = defineRequest('SAVE', (body: unknown) => ({
  method: 'POST',
  url: '/notes',
  body: { body },
}))

/** A creator like `save`, with further options. */
export const saveWith = (spec) =>
  defineRequest('SAVE', (body: unknown) => ({ ...save(body).meta.request, ...spec }))

export const bodyOf = (exchange) => JSON.parse(exchange.body).body
export const keyOf = (exchange) => exchange.headers['idempotency-key']

export const until = (condition) => vi.waitUntil(condition, { interval: 2, timeout: 20_000 })

/** What outlives a page. `entries` are the stored writes, without the bounds. */
export function createDisk(initial = {}) {
  const items = new Map<string, string>(Object.entries(initial))
  return {
    items,
    entries: () => [...items].filter(([key]) => /:\d+$/.test(key)).map(([, text]) => text),
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  }
}

/** One page load of an app. After `crash`, nothing of it reaches the disk or the network. */
export function openPage(
  disk,
  {
    user = 'ann',
    locks = undefined,
    plugins = [],
    middleware = {},
    reducer = (state, _) => (void _, state),
    ...options
  } = {},
) {
  // Newer versions of Node have Web Locks, which a simulated crash would never free.
  if (locks || globalThis.navigator?.locks) {
    vi.stubGlobal('navigator', { locks })
  }
  let hasCrashed = false
  const whileAlive =
    (call) =>
    (...args) =>
      hasCrashed ? new Promise(() => {}) : call(...args)
  const storage = Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((name) => [
      name,
      whileAlive((...args) => disk[name](...args)),
    ]),
  )
  const problems = []
  const outbox = outboxPlugin({
    requests: [save],
    owner: (state) => state.user,
    storage,
    onProblem: (problem) => problems.push(problem),
    ...options,
  })
  const store = createTestStore(
    {
      headers: ({ user }) => ({ authorization: `Bearer secret-of-${user}` }),
      ...middleware,
      fetch: whileAlive(middleware.fetch ?? fetch),
      plugins: [outbox, ...plugins],
    },
    (state = { user }, action) =>
      action.type === 'user' ? { ...state, user: action.user } : reducer(state, action),
  )
  const counts = []
  store.dispatch(watchOutbox((waiting) => counts.push(waiting)))

  function crash() {
    hasCrashed = true
    // Only to stop its timers.
    store.dispatch(resetRequests())
  }
  onTestFinished(crash)
  return {
    ...store,
    problems,
    counts,
    crash,
    resume: () => store.dispatch(resumeOutbox()),
    signIn: (user) => store.dispatch({ type: 'user', user }),
    waiting: (count) => until(() => counts.at(-1) === count),
  }
}

/** A loopback server, a disk, and a way to open pages on both. */
export async function setUp(handle?, disk = createDisk()) {
  const server = await startServer(handle)
  const open = ({ middleware = {}, ...options } = {}) =>
    openPage(disk, { ...options, middleware: { baseUrl: server.url, ...middleware } })
  return { server, disk, open, bodies: () => server.exchanges.map(bodyOf) }
}

export const accept = (exchange) => exchange.json('saved')

/** A `fetch` that never answers. */
export const silence = { fetch: () => new Promise(() => {}) }

/** Leaves these writes on the disk, unsent. */
export async function leave(open, actions, options = {}) {
  const page = open({ middleware: silence, ...options })
  await page.resume()
  const before = page.counts.at(-1)
  for (const action of actions) page.dispatch(action)
  await page.waiting(before + actions.length)
  page.crash()
}

export const HOUR = 3_600_000

export function useFakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

/** Returns a function that makes this response. */
export function respond(status, body = null, type = undefined, { redirected, ...headers } = {}) {
  return () => {
    const response = new Response(body, {
      status,
      headers: { ...headers, ...(type && { 'content-type': type }) },
    })
    return redirected
      ? Object.defineProperties(response, {
          redirected: { value: true },
          url: { value: 'http://app.test/login' },
        })
      : response
  }
}

/** A page whose `fetch` is a mock that calls `answer` with the write's body. */
export function openWithMock(answer, { disk = createDisk(), middleware = {}, ...options } = {}) {
  const fetch = vi.fn(async (_, { body }) => answer(JSON.parse(body).body))
  const page = openPage(disk, { ...options, middleware: { ...middleware, fetch } })
  return {
    page,
    disk,
    fetch,
    bodies: () => fetch.mock.calls.map(([, { body }]) => JSON.parse(body).body),
    keys: () => fetch.mock.calls.map(([, { headers }]) => headers.get('idempotency-key')),
    entries: () => disk.entries().map((text) => JSON.parse(text)),
  }
}
