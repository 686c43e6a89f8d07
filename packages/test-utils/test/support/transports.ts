import axios from 'axios'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import { listExpenses, lunch, messageOf, reducer } from './app'

const clients = {
  async fetch(url, { method, data, headers, signal } = {}) {
    const response = await fetch(url, { method, headers, signal, body: JSON.stringify(data) })
    return response.json()
  },
  axios: async (url, options) => (await axios(url, options)).data,
}

/** What must hold however a request leaves, in each Vitest environment. */
export function testTransports() {
  afterEach(() => vi.useRealTimers())

  test('our middleware runs on it', async () => {
    const h = createHarness({ reducer })
    h.api.get('/expenses').reply(200, [lunch])
    h.dispatch(listExpenses())
    await h.settle()
    expect(h).toHaveDispatched([listExpenses.started, listExpenses.success])
    expect(h.getState()).toEqual([lunch])
  })

  describe.each(Object.entries(clients))('a thunk on %s', (_, send) => {
    test.each(['real', 'fake'])(
      'that returns nothing and chains another is awaited, with %s timers',
      async (timers) => {
        if (timers === 'fake') vi.useFakeTimers()
        const h = createHarness({ reducer })
        h.api.get('/me').delay(15).reply(200, { id: 7 })
        h.api.get('/users/7').delayBody(15).reply(200, [lunch])
        const loadList = (id) => (dispatch) => {
          send(`${h.baseUrl}/users/${id}`).then((payload) => dispatch({ type: 'LIST', payload }))
        }
        h.dispatch((dispatch) => {
          send(`${h.baseUrl}/me`).then(({ id }) => void dispatch(loadList(id)))
        })
        await h.settle()
        expect(h.getState()).toEqual([lunch])
      },
    )

    test('has its request recorded, parsed', async () => {
      const h = createHarness({ baseUrl: '/api' })
      h.api.post('/expenses', lunch).query(true).reply(201, {})
      const options = { method: 'POST', data: lunch, headers: { 'X-Trace': 'a' } }
      await h.dispatch(() => send(`${h.baseUrl}/expenses?tag=a&tag=b&q=%E8%B2%BB`, options))
      expect(h.requests).toMatchObject([
        {
          method: 'POST',
          path: '/expenses',
          params: { tag: ['a', 'b'], q: '費' },
          headers: { 'x-trace': 'a' },
          body: lunch,
        },
      ])
      expect(Object.keys(h.requests[0].headers).join()).not.toContain('courier')
    })

    test('that swallows an unmocked request still fails the test, and sees no credential or status', async () => {
      const h = createHarness()
      const headers = { authorization: 'Bearer hunter2hunter2' }
      const error = await h.dispatch(() =>
        send(`${h.baseUrl}/me`, { headers }).catch((caught) => caught),
      )
      expect(`${error.message} ${error.cause?.message}`).not.toContain('hunter2')
      expect(error.status ?? error.cause?.status).toBeUndefined()
      expect(await messageOf(h.dispose())).toContain('Requests that matched no mock:\n  GET /me')
    })

    test('can be held, answered and broken off', async () => {
      const h = createHarness()
      const [first, second] = [h.hold('GET', '/x'), h.hold('get', '/x')]
      const results = [1, 2].map(() =>
        h.dispatch(() => send(`${h.baseUrl}/x`).catch(() => 'broken')),
      )
      expect(await second.arrived).toMatchObject({ path: '/x' })
      await second.reply(200, lunch)
      await first.fail()
      expect(await Promise.all(results)).toEqual(['broken', lunch])
    })

    test('that aborts leaves no complaint about its mock', async () => {
      const h = createHarness()
      h.api.get('/x').reply(200, {})
      const controller = new AbortController()
      const result = h.dispatch(() =>
        send(`${h.baseUrl}/x`, { signal: controller.signal }).catch(() => 'aborted'),
      )
      controller.abort()
      await h.settle()
      expect(await result).toBe('aborted')
    })

    test('is broken off by dispose', async () => {
      const h = createHarness()
      const held = h.hold('GET', '/x')
      const result = h.dispatch(() => send(`${h.baseUrl}/x`).catch(() => 'broken off'))
      await held.arrived
      await h.dispose()
      expect(await result).toBe('broken off')
    })

    test('has its orders explored', async () => {
      const ends = []
      const result = await exploreOrders({
        setup: () => createHarness({ reducer }),
        respond: ({ path }) => ({ body: [path] }),
        run: (h) =>
          ['/a', '/b'].map((path) =>
            h.dispatch(async (dispatch) =>
              dispatch({ type: 'GOT', payload: await send(h.baseUrl + path) }),
            ),
          ),
        check: (h) => ends.push(...h.getState()),
      })
      expect(result).toEqual({ runs: 2, exhaustive: true })
      expect(ends).toEqual(['/b', '/a'])
    })
  })
}
