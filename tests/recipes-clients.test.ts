/* The recipes for `run`, as the page prints them, with the real clients and a loopback server. */
import { authPlugin, createRequestMiddleware, extendRequest } from '@redux-courier/middleware'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { initTRPC, TRPCError } from '@trpc/server'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from '../packages/middleware/test/support/server'
import { loadRecipe, storeOf } from './support/recipes'

beforeEach(() => {
  // Supabase needs a WebSocket, which Node 20 lacks, and warns about that version.
  vi.stubGlobal('WebSocket', class {})
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.stubEnv('no_proxy', '127.0.0.1')
  onTestFinished(() => void vi.unstubAllEnvs())
})

/** A store, and a recipe's `search`, whose requests go to `handle`. */
async function setUp(client, handle?, options = {}) {
  const server = await startServer(handle)
  vi.stubGlobal('location', new URL(server.url))
  const recipe = loadRecipe('recipes.md', `with-${client}.ts`)
  const { dispatch } = storeOf(() => null, createRequestMiddleware(options))
  const search = (spec = {}, text = 'tea') =>
    dispatch(extendRequest(recipe.search, () => spec)(text))
  return { server, search, recipe }
}

const trpcServer =
  (router) =>
  async ({ url, response }) => {
    const req = new Request(`http://localhost${url}`)
    const answer = await fetchRequestHandler({ endpoint: '/api', req, router })
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text())
  }
const { appRouter } = loadRecipe('recipes.md', 'trpc-router.ts')

const answering = (body) => (exchange) => exchange.json(body)
const inTurn =
  (...handlers) =>
  (exchange, index) =>
    handlers[index](exchange)
const drop = ({ response }) => response.destroy()
const retry = { limit: 1, delay: () => 0 }

describe.each([
  ['axios', answering(['tea']), ['tea']],
  ['ky', answering(['tea']), ['tea']],
  ['trpc', trpcServer(appRouter), ['tea']],
  ['supabase', answering([{ name: 'tea' }]), [{ name: 'tea' }]],
  ['openapi-fetch', answering(['tea']), ['tea']],
  ['graphql-request', answering({ data: { search: ['tea'] } }), { search: ['tea'] }],
])('%s', (client, succeed, data) => {
  test('a timeout closes the connection', async () => {
    const { search, server } = await setUp(client)
    const advance = fakeClock()
    const handle = search({ timeout: 5000 })
    await advance(1)
    const { closed } = await arrived(server)
    await advance(5000)
    expect((await handle).payload.kind).toBe('timeout')
    await closed
  })

  test('a lost connection is a network failure, which retry repeats', async () => {
    const { search, server } = await setUp(client, inTurn(drop, drop, succeed))
    expect((await search()).payload).toMatchObject({ kind: 'network' })
    expect(await search({ retry }).unwrap()).toEqual(data)
    await server.close()
    expect((await search()).payload).toMatchObject({ kind: 'network' })
  })

  test('a body that is cut short is a network failure', async () => {
    const { search } = await setUp(client, ({ response }) => {
      response.writeHead(200, { 'content-type': 'application/json', 'content-length': 99 })
      response.write('[', () => response.socket.end())
    })
    expect((await search()).payload.kind).toBe('network')
  })

  test('a 401 is an http failure with its body, and refreshes the token', async () => {
    const expired = ({ json }) => json({ message: 'Expired' }, 401)
    const refresh = vi.fn()
    const plugins = [authPlugin({ refresh })]
    const { search } = await setUp(client, inTurn(expired, expired, succeed), { plugins })
    expect((await search({ auth: false })).payload).toEqual({
      kind: 'http',
      status: 401,
      message: 'SEARCH failed: status 401',
      body: { message: 'Expired' },
    })
    expect(await search().unwrap()).toEqual(data)
    expect(refresh).toHaveBeenCalledOnce()
  })

  test.each([
    ['empty', ({ response }) => response.writeHead(503, { 'content-length': 0 }).end()],
    ['empty and chunked', ({ response }) => response.writeHead(503).end()],
    ['an HTML page', ({ send }) => send('<html>Down</html>', 'text/html', 503)],
    ['JSON', ({ json }) => json({ message: 'Down' }, 503)],
  ])('a 503 that is %s is an http failure, which retry repeats', async (_, fail) => {
    const { search, server } = await setUp(client, inTurn(fail, fail, succeed))
    expect((await search()).payload).toMatchObject({ kind: 'http', status: 503 })
    expect(server.exchanges).toHaveLength(1)
    expect(await search({ retry }).unwrap()).toEqual(data)
  })

  test('a login page with status 200 is a failure', async () => {
    const { search } = await setUp(client, ({ send }) => send('<html>Sign in</html>', 'text/html'))
    expect((await search()).type).toBe('SEARCH_FAILURE')
  })
})

describe("a client's own timeout is a timeout", () => {
  test('in ky, after its default of 10 s', async () => {
    const { search, server } = await setUp('ky')
    const advance = fakeClock()
    const handle = search()
    await arrived(server)
    await advance(10_000)
    expect((await handle).payload.kind).toBe('timeout')
  })

  test('in axios', async () => {
    const { search, recipe } = await setUp('axios')
    recipe.client.defaults.timeout = 20
    expect((await search({ timeout: false })).payload.kind).toBe('timeout')
  })

  test.each(['trpc', 'supabase', 'openapi-fetch', 'graphql-request'])(
    'in the fetch under %s',
    async (client) => {
      const { fetch } = globalThis
      vi.stubGlobal('fetch', (url, init) =>
        fetch(url, { ...init, signal: AbortSignal.timeout(20) }),
      )
      const { search } = await setUp(client)
      expect((await search({ timeout: false })).payload.kind).toBe('timeout')
    },
  )
})

describe("tRPC's own errors", () => {
  test('an UNAUTHORIZED procedure refreshes the token', async () => {
    const { router, procedure } = initTRPC.create()
    const refuse = () => Promise.reject(new TRPCError({ code: 'UNAUTHORIZED' }))
    const expired = trpcServer(router({ search: procedure.query(refuse) }))
    const plugins = [authPlugin({ refresh: () => true })]
    const { search } = await setUp('trpc', inTurn(expired, trpcServer(appRouter)), { plugins })
    expect(await search().unwrap()).toEqual(['tea'])
  })

  test('each call of a batch has its own status', async () => {
    const { search, server } = await setUp('trpc', trpcServer(appRouter))
    const [good, bad] = await Promise.all([search(), search({}, '')])
    expect(server.exchanges.map(({ response }) => response.statusCode)).toEqual([207])
    expect(good.payload).toEqual(['tea'])
    expect(bad.payload).toMatchObject({ status: 400, body: { data: { code: 'BAD_REQUEST' } } })
  })
})

test.each([{ search: ['tea'] }, null])(
  'graphql-request keeps the errors beside the data %j',
  async (data) => {
    const body = { data, errors: [{ message: 'No prices' }] }
    const { search } = await setUp('graphql-request', answering(body))
    const { payload } = await search()
    expect([payload.kind, payload.body]).toEqual(['http', body])
  },
)

/** Fakes `setTimeout` until the test ends. Returns the function that moves its clock. */
function fakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  return vi.advanceTimersByTimeAsync
}

/** The first exchange. `server.received()` would move a fake clock while it waits. */
async function arrived({ exchanges }) {
  while (exchanges.length === 0) await new Promise(setImmediate)
  return exchanges[0]
}
