import { expect, test } from 'vitest'
import {
  authPlugin,
  cachePlugin,
  offlinePlugin,
  progressPlugin,
  watchPlugin,
  watchRequest,
  whenIdle,
} from '../../src'
import { createTestStore } from '../support/store'
import { createConnection, read, renew, write } from './support'

const permutationsOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        permutationsOf(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      )

/** Offline writes, an expiry, a retry, an invalidation and hits. Gives all that could be seen of it. */
async function playWith(order) {
  const seen = { exchanges: [], hooks: [] }
  const connection = createConnection(true)
  let token = 'first'
  let accepted = 'first'
  let failures = 1

  async function fetch(url, { method, headers }) {
    const isSignedIn = url === '/renew' || headers.get('authorization') === accepted
    const status = !isSignedIn ? 401 : url === '/2' && failures-- > 0 ? 503 : 200
    seen.exchanges.push(`${method} ${url} ${status}`)
    return Response.json(accepted, { status })
  }
  const logging = (hook) => (request, next) => {
    seen.hooks.push(`${hook} ${request.spec.url}`)
    return next()
  }
  const plugins = {
    auth: authPlugin({
      refresh: async ({ dispatch }) => (token = await dispatch(renew()).unwrap()),
    }),
    cache: cachePlugin(),
    offline: offlinePlugin(connection.options),
    progress: progressPlugin(),
    watch: watchPlugin(),
    own: () => ({
      send: logging('send'),
      attempt: logging('attempt'),
      exchange(request, next, http) {
        http.init.headers.set('authorization', token)
        return logging('exchange')(request, next)
      },
    }),
  }
  const app = createTestStore({ fetch, plugins: order.map((name) => plugins[name]) })
  const cached = read({ cache: { ttl: 60_000 }, tags: ['data'], progress: true })

  const stop = app.dispatch(watchRequest(cached))
  await app.dispatch(whenIdle())
  connection.set(false)
  const hits = [await app.dispatch(cached)]
  app.dispatch(write({ url: '/1' }))
  app.dispatch(write({ url: '/2', retry: { delay: () => 0 } }))
  app.dispatch(write({ url: '/3', invalidates: ['data'] }))
  accepted = 'second'
  connection.set(true)
  await app.dispatch(whenIdle())
  hits.push(await app.dispatch(cached))
  stop()
  return {
    ...seen,
    types: app.types(),
    hits: hits.map(({ payload, meta }) => meta.cached && payload),
  }
}

test("the plugins do the same in each of their 720 orders around a user's own", async () => {
  const [first, ...others] = permutationsOf([
    'auth',
    'cache',
    'offline',
    'progress',
    'watch',
    'own',
  ])
  const expected = await playWith(first)
  expect(expected.hits).toEqual(['first', 'second'])
  expect(expected.exchanges).toEqual([
    'GET /data 200',
    'PUT /1 401',
    'POST /renew 200',
    'PUT /1 200',
    'PUT /2 503',
    'PUT /2 200',
    'PUT /3 200',
    'GET /data 200',
  ])
  expect(others).toHaveLength(719)
  for (const order of others) expect(await playWith(order), order.join()).toEqual(expected)
})
