import { configureStore } from '@reduxjs/toolkit'
import axios from 'axios'
import MockAdapter from 'axios-mock-adapter'
import { delay, getResponse, http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { asRequest, createHarness, exploreOrders, replayHar } from '../../src/vitest'
import { failureOf, fetchJson, race, sleep } from './race'

const reducer = (state = {}, { changes }) => ({ ...state, ...changes })
const byFetch = (q) => fetchJson(`/search?q=${q}`)
const QUERIES = ['a', 'ab']

function searchFlow(isFixed, { find = byFetch, mock = () => {}, ...options }) {
  const search = (q) => async (dispatch, getState) => {
    dispatch({ type: 'TYPED', changes: { q } })
    const found = await find(q)
    if (!isFixed || getState().q === q) dispatch({ type: 'FOUND', changes: { found } })
  }
  return {
    setup() {
      const h = createHarness({ reducer })
      mock(h)
      return h
    },
    run: (h) => QUERIES.forEach((q) => h.dispatch(search(q))),
    check: (h) => expect(h.getState().found).toEqual(['ab']),
    ...options,
  }
}

const handlers = [
  http.get('/search', async ({ request }) => {
    await delay(60_000)
    return HttpResponse.json([new URL(request.url).searchParams.get('q')])
  }),
]

const mockWithNock = (h) =>
  QUERIES.forEach((q) => h.api.get('/search').query({ q }).delay(60_000).reply(200, [q]))

const har = {
  log: {
    entries: QUERIES.map((q) => ({
      request: { method: 'GET', url: `https://shop.test/search?q=${q}` },
      response: { status: 200, content: { mimeType: 'application/json', text: `["${q}"]` } },
    })),
  },
}

/** The mocks that a suite already has answer an exploration, under Node and under jsdom. */
export function testExistingMocks() {
  describe.each(['real', 'fake'])('with %s timers, a stale response', (timers) => {
    beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()))
    afterEach(() => vi.useRealTimers())
    const stale = (name, optionsOf, says = '(sent 1st) gets 200') =>
      race(name, says, (isFixed) => searchFlow(isFixed, optionsOf()))

    stale('from nock', () => ({ mock: mockWithNock }))
    stale('from a HAR', () => ({ mock: (h) => replayHar(h, har) }))
    stale('from nock, where respond declines', () => ({
      mock: (h) => h.api.get('/search?q=a').reply(200, ['a']),
      respond: ({ params }) => (params.q === 'ab' ? { body: ['ab'] } : undefined),
    }))
    stale("from msw's handlers", () => ({
      respond: (_, { fetchRequest }) => getResponse(handlers, fetchRequest),
    }))
    describe('with a running msw server', () => {
      const server = setupServer(...handlers)
      beforeEach(() => server.listen({ onUnhandledRequest: 'error' }))
      afterEach(() => server.close())
      stale('from that', () => ({}))
    })
    stale('from a stub of fetch', () => {
      vi.stubGlobal('fetch', async (url) => Response.json([new URL(url).searchParams.get('q')]))
      return {}
    })
    stale(
      'from a mocked module',
      () => ({ find: asRequest('find', (q) => sleep(60_000).then(() => [q])) }),
      "2. find('a') (sent 1st) resolves",
    )
    stale(
      'from an SDK that sends HTTP requests',
      () => ({ find: asRequest('sdk.find', byFetch), mock: mockWithNock }),
      "2. sdk.find('a') (sent 1st) resolves",
    )
    stale(
      'from axios-mock-adapter',
      () => {
        const client = axios.create()
        const mock = new MockAdapter(client, { delayResponse: 2000 })
        mock.onGet('/search').reply(({ params }) => [200, [params.q]])
        client.defaults.adapter = asRequest('axios', mock.adapter())
        return { find: async (q) => (await client.get('/search', { params: { q } })).data }
      },
      "2. axios(GET /search { q: 'a' }) (sent 1st) resolves",
    )
  })

  test('a mock that a fault leaves unused is no failure, and one that is spent answers a retry', async () => {
    const find = (q) => byFetch(q).catch(() => byFetch(q))
    const flow = searchFlow(true, { find, mock: mockWithNock, faults: ['lost'], maxFaults: 1 })
    expect(await exploreOrders(flow)).toMatchObject({ exhaustive: true })
    const giveUp = { find: (q) => byFetch(q).catch(() => ['ab']), faults: ['500'] }
    expect(await exploreOrders(searchFlow(true, { mock: mockWithNock, ...giveUp }))).toMatchObject({
      exhaustive: true,
    })
  })

  test('a mock that the ordinary order leaves unused is still a mistake', async () => {
    const mock = (h) => (mockWithNock(h), h.api.get('/spare').reply(200))
    expect((await failureOf(searchFlow(true, { mock }))).message).toContain('GET /spare')
  })

  test('a request that nothing answers is explained, with the nearest mock', async () => {
    const mock = (h) => h.api.get('/search?q=a').reply(200, ['a'])
    expect((await failureOf(searchFlow(true, { mock }))).message).toMatch(
      /Nothing answers GET \/search\?q=ab[^]*nearest mock: GET \/search/,
    )
  })

  test('faults reject a call, and only some of them let its function run', async () => {
    const ends = []
    const save = vi.fn(async () => 'saved')
    const describeError = (error) => error.response?.status ?? error.code
    await exploreOrders({
      setup: () => (save.mockClear(), createHarness()),
      run: async () => {
        const end = await asRequest('save', save)().catch(describeError)
        ends.push(`${end} after ${save.mock.calls.length}`)
      },
      faults: 'all',
      check() {},
    })
    expect(ends.sort()).toEqual([
      '500 after 0',
      'ECONNRESET after 0',
      'ECONNRESET after 1',
      'saved after 1',
    ])
  })

  test("Redux Toolkit's batched notifications add no runs while nothing is rendered", async () => {
    const done = (url) => ({
      type: 'DONE',
      changes: { [url]: true },
      meta: { RTK_autoBatch: true },
    })
    const result = await exploreOrders({
      setup: () => createHarness({ store: () => configureStore({ reducer }) }),
      respond: () => ({}),
      run: (h) => ['/a', '/b', '/c'].map((url) => fetch(url).then(() => h.dispatch(done(url)))),
    })
    expect(result).toEqual({ runs: 6, exhaustive: true })
  })
}
