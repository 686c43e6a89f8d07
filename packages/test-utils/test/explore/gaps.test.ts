/* A pass means something: what could not be run is said, and an error that reaches nobody fails. */
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { setTimeout as importedSleep } from 'node:timers/promises'
import { defineRequest, watchPlugin, watchRequest } from '@redux-courier/middleware'
import { configureStore, createAsyncThunk, createListenerMiddleware } from '@reduxjs/toolkit'
import { getResponse, http, HttpResponse } from 'msw'
import { spawn } from 'redux-saga/effects'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'
import { createHarness, exploreOrders } from '../../src/vitest'
import { messageOf } from '../support/app'
import { failureOf, fetchJson, sleep } from '../support/race'

afterEach(() => vi.useRealTimers())

const keptFetch = fetch
const get = defineRequest('GET', (url) => ({ url }))
const counting = (count = 0, { type }) => count + Number(type === 'GET_SUCCESS' || type === 'ADD')

const flow = {
  setup: () => createHarness({ reducer: counting }),
  respond: () => ({ body: {} }),
  run: (h) => ['/a', '/b'].forEach((url) => h.dispatch(get(url))),
  check() {},
  timeout: 20_000,
}
const andThen = (thunk) => ({ run: (h) => (flow.run(h), h.dispatch(thunk)) })

const yieldByChannel = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })

async function gapsOf(options) {
  const { exhaustive, gaps } = await exploreOrders({ ...flow, ...options })
  expect(exhaustive).toBe(!gaps.length)
  return gaps.join('\n')
}

describe('it is not exhaustive', () => {
  test('while a timer beyond the latency has a request to send', async () => {
    const late = andThen((dispatch) => void setTimeout(() => dispatch(get('/c')), 3000))
    expect(await gapsOf(late)).toContain(
      'a 3000 ms timer was still pending, and it sends a request',
    )
    expect(await exploreOrders({ ...flow, ...late, latency: 3000 })).toMatchObject({
      exhaustive: true,
    })
  })

  test('while such a timer has the state to change', async () => {
    const late = andThen((dispatch) => void setTimeout(() => dispatch({ type: 'ADD' }), 3000))
    expect(await gapsOf(late)).toContain('it changes the state')
  })

  test.each([200, 5000])('for polling every %i ms, which ends all the same', async (every) => {
    const polling = {
      setup: () => createHarness({ request: { plugins: [watchPlugin()] } }),
      run: (h) => void h.dispatch(watchRequest(get('/a'), { every })),
      maxRuns: 20,
    }
    expect(await gapsOf(polling)).toMatch(/keeps coming back|sends a request/)
  })

  test('after a timer that it had no hold on', async () => {
    expect(await gapsOf(andThen(() => importedSleep(5)))).toContain('5 ms timer ran in real time')
  })

  test('after a request by a kept fetch', async () => {
    function run(h) {
      h.api.get('/kept').reply(200)
      flow.run(h)
      return keptFetch(`${h.baseUrl}/kept`)
    }
    expect(await gapsOf({ run })).toContain('a fetch that the app had kept')
  })

  test('after a real connection', async () => {
    const server = createServer()
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => void server.close())
    const open = () =>
      new Promise((resolve) => {
        const socket = connect(server.address().port, '127.0.0.1', () => resolve(socket.destroy()))
      })
    expect(await gapsOf(andThen(open))).toContain('a real connection')
  })

  test('after a request that came too late for its run, which reaches no server', async () => {
    let hits = 0
    const { url } = await startServer(({ json }) => json(++hits))
    const [gates, outcomes] = [[], []]
    const send = () => outcomes.push(messageOf(fetch(url)))
    function run(h) {
      gates.shift()?.()
      void new Promise((open) => gates.push(open)).then(send)
      flow.run(h)
    }
    expect(await gapsOf({ run })).toContain('after its run had ended')
    await gates.shift()()
    expect(await Promise.all(outcomes)).toEqual([
      expect.stringContaining('The harness was disposed of'),
      expect.stringContaining('No mock matches'),
    ])
    expect(hits).toBe(0)
  })

  test('after a request that waited for import()', async () => {
    const lazily = () => import('../support/brute-force').then(() => fetch('/b').catch(() => {}))
    const { runs, exhaustive } = await exploreOrders({
      ...flow,
      run: () => void [fetch('/a'), lazily()],
    })
    // The module may happen to be there in time, and then both orders are run.
    expect({ runs, exhaustive }).not.toEqual({ runs: 1, exhaustive: true })
  })

  test('if one store serves every run, unless setup resets it', async () => {
    const store = configureStore({
      reducer: (count, action) => (action.type === 'RESET' ? 0 : counting(count, action)),
    })
    const run = () =>
      ['/a', '/b'].map((url) => fetch(url).then(() => store.dispatch({ type: 'ADD' })))
    const setup = () => createHarness({ store: () => store })
    expect(await gapsOf({ setup, run })).toContain('The store kept its state')
    expect(await gapsOf({ setup: () => (store.dispatch({ type: 'RESET' }), setup()), run })).toBe(
      '',
    )
  })

  test('if check only returns its verdict', async () => {
    expect(await gapsOf({ check: (h) => h.getState() === 3 })).toContain('check returned false')
  })

  test('if a subscriber acts on batched actions', async () => {
    function store() {
      const made = configureStore({ reducer: counting })
      made.subscribe(() => made.getState() === 1 && made.dispatch({ type: 'ADD' }))
      return made
    }
    const run = (h) => (h.dispatch({ type: 'ADD', meta: { RTK_autoBatch: true } }), fetch('/a'))
    expect(await gapsOf({ setup: () => createHarness({ store }), run })).toContain('batched')
  })
})

describe.each(['real', 'fake'])('with %s timers, a run fails', (timers) => {
  const boom = () => {
    throw new Error('boom')
  }
  const throwing = (state = 0, { type }) => (type === 'THROW' ? boom() : state)
  const load = createAsyncThunk('load', async (_, { dispatch }) => {
    await fetchJson('/a')
    dispatch({ type: 'THROW' })
  })

  test.each([
    [
      'if a reducer throws inside a promise chain that swallows it',
      { setup: () => createHarness({ reducer: throwing }), run: (h) => h.dispatch(load()) },
      'A reducer threw: boom',
    ],
    [
      'on a rejection that nothing handles',
      { run: () => void fetch('/a').then(boom) },
      'A promise was rejected, and nothing handled it: boom',
    ],
    ['if a timer throws', andThen(() => void setTimeout(boom, 50)), 'boom'],
    ['if a microtask throws', andThen(() => queueMicrotask(boom)), 'boom'],
    [
      'if a spawned saga crashes',
      {
        setup: () =>
          createHarness({
            *saga() {
              yield spawn(function* () {
                yield fetch('/a')
                boom()
              })
            },
          }),
      },
      'A saga crashed: boom',
    ],
    [
      'if a listener crashes',
      {
        setup() {
          const listeners = createListenerMiddleware()
          listeners.startListening({ type: 'GET_SUCCESS', effect: boom })
          return createHarness({ middleware: [listeners.middleware] })
        },
      },
      'A listener crashed: boom',
    ],
    ['if the invariant returns false', { invariant: (count) => count < 2 }, 'returned false'],
    ['if the first state breaks the invariant', { invariant: (count) => count > 0 }, 'false'],
    [
      'if an async invariant rejects late',
      { invariant: (count) => importedSleep(20).then(() => count === 2 && boom()) },
      /boom|false/,
    ],
    [
      'if a state is wrong only between two actions',
      {
        ...andThen((dispatch) => [1, 2, 3].forEach(() => dispatch({ type: 'ADD' }))),
        invariant: (count) => count !== 2,
      },
      'returned false',
    ],
    [
      'if a timer beyond the latency breaks the invariant',
      {
        ...andThen((dispatch) => void setTimeout(() => dispatch({ type: 'ADD' }), 9000)),
        invariant: (count) => count < 3,
      },
      'a 9000 ms timer fires',
    ],
  ])('%s', async (_, options, message) => {
    if (timers === 'fake') vi.useFakeTimers()
    vi.spyOn(console, 'error').mockImplementation(() => {})
    expect((await failureOf({ ...flow, ...options })).message).toMatch(message)
  })
})

test('runs without faults come first and get a third at least, then one fault, and so on', async () => {
  const counts = []
  await exploreOrders({
    ...flow,
    run: (h) => [...'abcdefgh'].forEach((name) => h.dispatch(get(`/${name}`))),
    check: (_, landings) => counts.push(landings.filter(({ fault }) => fault).length),
    faults: 'all',
    maxFaults: 2,
    maxRuns: 60,
  })
  expect(counts.join('')).toMatch(/^0{20,}1+2+/)
  expect(Math.max(...counts)).toBe(2)
})

test('our own timeout fires only as a fault, however short it is', async () => {
  const ends = new Set()
  const short = {
    ...flow,
    run: (h) => h.dispatch({ type: 'GET', meta: { request: { url: '/a', timeout: 10 } } }),
    check: (h) => ends.add(h.actions.at(-1).payload.kind ?? 'success'),
  }
  await exploreOrders(short)
  expect([...ends]).toEqual(['success'])
  await exploreOrders({ ...short, faults: ['timeout'] })
  expect([...ends]).toEqual(['success', 'timeout'])
})

test('with a latency of 0, timers do not race', async () => {
  const sleepy = { ...flow, ...andThen(() => sleep(100)) }
  expect(await exploreOrders({ ...sleepy, latency: 0 })).toEqual({ runs: 2, exhaustive: true })
  expect(await exploreOrders(sleepy)).toEqual({ runs: 6, exhaustive: true })
})

test.each([
  ['a digest', () => crypto.subtle.digest('SHA-256', Buffer.alloc(3e6))],
  ['a file', () => readFile(new URL(import.meta.url))],
  [
    'a row of message channels',
    () => [...Array(9)].reduce((last) => last.then(yieldByChannel), yieldByChannel()),
  ],
])('it waits for %s that no thunk awaits', async (_, work) => {
  const run = () => void [fetch('/a'), work().then(() => fetch('/b'))]
  expect(await exploreOrders({ ...flow, run })).toEqual({ runs: 2, exhaustive: true })
})

test('a timer of what setup has started holds no step back while run awaits a response', async () => {
  const orders = new Set()
  let log
  await exploreOrders({
    ...flow,
    setup() {
      log = []
      setTimeout(() => log.push('timer'), 100)
      return createHarness()
    },
    run: (h) => h.dispatch(get('/a')).then(() => log.push('reply')),
    steps: { step: () => log.push('step') },
    check: () => orders.add(log.join()),
  })
  expect(orders.size).toBe(6)
})

test('its own clock carries the date along, and leaves the globals as they were', async () => {
  const globals = () => [setTimeout, clearTimeout, Date, Math.random, performance.now, fetch]
  const before = globals()
  let waited
  async function wait() {
    const [date, time] = [Date.now(), performance.now()]
    await sleep(3_600_000)
    waited = [Date.now() - date, Math.round(performance.now() - time)]
  }
  await exploreOrders({ ...flow, ...andThen(wait) })
  expect(waited).toEqual([3_600_000, 3_600_000])
  globals().forEach((value, index) => expect(value).toBe(before[index]))
})

test('two explorations at once do not meet', async () => {
  const sleepy = { ...flow, ...andThen(() => sleep(100)) }
  expect(await Promise.all([exploreOrders(flow), exploreOrders(sleepy)])).toEqual([
    { runs: 2, exhaustive: true },
    { runs: 6, exhaustive: true },
  ])
})

test("msw's handlers can act as the server", async () => {
  const handlers = [
    http.post('*/echo', async ({ request }) => HttpResponse.json(await request.json())),
    http.get('*/down', () => HttpResponse.error()),
  ]
  const send = defineRequest('SEND', (spec) => spec)
  const result = await exploreOrders({
    ...flow,
    respond: (_, { fetchRequest }) => getResponse(handlers, fetchRequest),
    run: (h) =>
      [{ method: 'POST', url: '/echo', body: [1] }, { url: '/down' }].map((spec) =>
        h.dispatch(send(spec)),
      ),
    check(h) {
      expect(h).toHaveSucceeded(send, [1])
      expect(h).toHaveFailed(send, { kind: 'network' })
    },
  })
  expect(result).toEqual({ runs: 2, exhaustive: true })
})
