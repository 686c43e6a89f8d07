import { defineRequest } from '@redux-courier/middleware'
import { debounce, put } from 'redux-saga/effects'
import { expect, test } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import { failureOf } from '../support/race'

const get = defineRequest('GET', (url, spec?) => ({ url, ...spec }))
const keepingLast = (state = {}, action) =>
  get.success.match(action) ? { ...state, ...action.payload } : state

test('the deviation comes first, then the timeline, then the assertion', async () => {
  const error = await failureOf({
    setup: () =>
      createHarness({
        reducer: (state = { user: 'ann' }, action) =>
          action.type === 'SIGN_OUT' ? {} : keepingLast(state, action),
      }),
    respond: () => ({ body: { orders: [] } }),
    steps: {
      'open orders': (h) => h.dispatch(get('/orders')),
      'sign out': (h) => h.dispatch({ type: 'SIGN_OUT' }),
    },
    invariant: (state) => expect(state.user || !state.orders).toBeTruthy(),
    faults: 'all',
  })
  expect(error.message).toMatchInlineSnapshot(`
    "The flow fails when the user does "sign out" before the response to GET /orders arrives.

    The whole order:
      1. the user does "open orders", and the app sends GET /orders
      2. the user does "sign out"
      3. GET /orders gets 200

    expected false to be truthy

    To run this order alone, pass replay: 's2 1'"
  `)
  expect(error).toMatchObject({ runs: 2, cause: { name: 'AssertionError' } })
})

test('without a check it shows both orders, and where their states differ', async () => {
  const error = await failureOf({
    setup: () =>
      createHarness({
        reducer: keepingLast,
        *saga() {
          yield debounce(300, 'TYPED', function* ({ q }) {
            yield put(get(`/search?q=${q}`))
          })
        },
      }),
    respond: ({ params }) => ({ body: { found: [params.q], token: `secret-${params.q}` } }),
    steps: {
      'type a': (h) => h.dispatch({ type: 'TYPED', q: 'a' }),
      'type b': (h) => h.dispatch({ type: 'TYPED', q: 'ab' }),
    },
  })
  expect(error.message.replace(/, called from \S+\d/g, '')).toMatchInlineSnapshot(`
    "The flow fails when the response to GET /search?q=ab arrives before the response to GET /search?q=a arrives.

    The whole order:
      1. the user does "type a"
      2. a 300 ms timer fires, and the app sends GET /search?q=a (timer set by @redux-saga/delay-p)
      3. the user does "type b"
      4. a 300 ms timer fires, and the app sends GET /search?q=ab (timer set by @redux-saga/delay-p)
      5. GET /search?q=ab gets 200
      6. GET /search?q=a gets 200

    The ordinary order:
      1. the user does "type a"
      2. a 300 ms timer fires, and the app sends GET /search?q=a (timer set by @redux-saga/delay-p)
      3. GET /search?q=a gets 200
      4. the user does "type b"
      5. a 300 ms timer fires, and the app sends GET /search?q=ab (timer set by @redux-saga/delay-p)
      6. GET /search?q=ab gets 200

    The two orders end in different states:
      state.found[0]: 'ab' in the ordinary order, 'a' in this one
      state.token: [redacted]

    In this order, each value was last written:
      state.found[0]: by GET_SUCCESS, when the response to GET /search?q=a arrives
      state.token: by GET_SUCCESS, when the response to GET /search?q=a arrives

    To run this order alone, pass replay: 't1 s2 t3 2 1'"
  `)
})

test('a fault and an overtaking request are told in words', async () => {
  let handled
  const error = await failureOf({
    setup: () => ((handled = []), createHarness()),
    respond: ({ path }) => (handled.push(path), {}),
    run: (h) => ['/a?token=hunter2', '/b'].forEach((url) => h.dispatch(get(url))),
    check(_, landings) {
      const isLost = landings.some(
        ({ request, fault }) => request.path === '/a' && fault === 'lost',
      )
      if (isLost && handled[0] === '/b') throw new Error('It went wrong.')
    },
    overtake: true,
    faults: 'all',
  })
  expect(error.message).toMatchInlineSnapshot(`
    "The flow fails when:
      GET /a?token=[redacted] is handled by the server, but its response is lost
      and the server handles GET /b before the server handles GET /a?token=[redacted]

    The whole order:
      1. the app sends GET /a?token=[redacted], GET /b
      2. the server handles GET /b
      3. the server handles GET /a?token=[redacted]
      4. GET /a?token=[redacted] loses its response
      5. GET /b gets 200

    It went wrong.

    To run this order alone, pass replay: '1:lost h2 h1 1 2'"
  `)
})

test.each([1, 2, 3, 4, 5])(
  'a failure is shrunk to the one departure it needs: %i',
  async (seed) => {
    const error = await failureOf({
      setup: () => createHarness(),
      respond: () => ({}),
      run: (h) => [...'abcdef'].forEach((name) => h.dispatch(get(`/${name}`))),
      check(_, landings) {
        const order = landings.map(({ request }) => request.path)
        expect(order.indexOf('/e')).toBeLessThan(order.indexOf('/f'))
      },
      faults: true,
      seed,
    })
    expect(error.departures).toEqual([
      expect.stringMatching(/^the response to GET \/f arrives before/),
    ])
  },
)

test('ids and times are no difference, and hide none beside them', async () => {
  const flowWith = (toEntry) => ({
    setup: () =>
      createHarness({
        reducer: (state = {}, action) =>
          get.success.match(action) ? { ...state, ...toEntry(action.meta.arg) } : state,
      }),
    respond: () => ({}),
    run: (h) => ['/a', '/b'].forEach((url) => h.dispatch(get(url))),
  })
  const noise = () => ({ at: Date.now(), date: new Date(), id: Math.random().toString(36) })
  const byId = (url) => ({ [crypto.randomUUID()]: { url, ...noise() } })
  expect(await exploreOrders(flowWith(byId))).toEqual({ runs: 2, exhaustive: true })

  const { cause } = await failureOf(
    flowWith((url) => ({ ...byId(url), last: { url, ...noise() } })),
  )
  expect(cause.message).toBe(
    "The two orders end in different states:\n  state.last.url: '/b' in the ordinary order, '/a' in this one",
  )
})

test.each([
  [{ steps: { open: 1 } }, 'option "steps" must be functions by name'],
  [{ steps: { b() {}, 1() {} } }, 'cannot keep "1" in its place'],
  [{ faults: ['slow'] }, 'option "faults" must be true or false, \'all\', or a list'],
  [{ latency: -1 }, 'option "latency" must be milliseconds, 0 or more'],
  [{ run: undefined }, 'option "run" must be a function, unless there are steps'],
  [{ run() {} }, 'The flow sent no request'],
  [{ respond: () => ({ id: 1 }) }, 'respond gave bare data for GET /a. Return { body: data }.'],
  [
    { respond: () => new Promise(() => {}), timeout: 1500 },
    'respond has not finished its response',
  ],
  [{ setup: () => (createHarness(), createHarness()) }, 'a run has one harness'],
])('a mistake is explained: %#', async (options, message) => {
  const flow = { setup: createHarness, respond: () => ({}), run: (h) => h.dispatch(get('/a')) }
  expect((await failureOf({ ...flow, ...options })).message).toContain(message)
})

test('an error from respond is blamed on respond', async () => {
  const { message } = await failureOf({
    setup: createHarness,
    respond: ({ body }) => ({ body: body.name }),
    run: (h) => h.dispatch(get('/a')),
  })
  expect(message).toContain('respond threw for GET /a: Cannot read properties of undefined')
  expect(message).not.toContain('no request')
})
