import { defineRequest } from '@redux-courier/middleware'
import { afterEach, expect, test, vi } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import { listExpenses, messageOf } from '../support/app'

afterEach(() => vi.useRealTimers())

function searchFlow(concurrency) {
  const search = defineRequest('SEARCH', (q) => ({ url: '/search', params: { q }, concurrency }))
  const reducer = (state = '', action) => (search.success.match(action) ? action.payload : state)
  return {
    setup: () => createHarness({ reducer }),
    respond: ({ params }) => ({ body: params.q }),
    run: (h) => ['a', 'ab'].forEach((text) => h.dispatch(search(text))),
    check: (h) => expect(h.getState()).toBe('ab'),
  }
}

/** A flow of plain requests that notes the order of each run. */
function recordOrders(run, options) {
  const orders = []
  const result = exploreOrders({
    setup: () => createHarness(),
    respond: () => ({ body: {} }),
    run: (h) => run((name, spec) => h.dispatch(listExpenses({ url: name, ...spec })), h),
    check: (_, landings) =>
      orders.push(
        landings
          .map(({ request, fault }) => request.path.slice(1) + (fault ? `:${fault}` : ''))
          .join(' '),
      ),
    ...options,
  })
  return result.then((exploration) => ({ ...exploration, orders }))
}

test('it finds the stale overwrite, says how, and replays it', async () => {
  const error = await exploreOrders(searchFlow('parallel')).catch((caught) => caught)
  expect(error.message).toMatchInlineSnapshot(`
    "The flow fails when its responses arrive in this order:
      1. GET /search?q=ab (sent 2nd) gets 200
      2. GET /search?q=a (sent 1st) gets 200

    expected 'a' to be 'ab' // Object.is equality

    To run this order alone, pass replay: '2 1'"
  `)
  expect(await messageOf(exploreOrders({ ...searchFlow('parallel'), replay: error.replay }))).toBe(
    error.message,
  )
  expect(await exploreOrders({ ...searchFlow('parallel'), replay: '1 2' })).toEqual({
    runs: 1,
    exhaustive: false,
  })
})

test('the same flow passes under latest', async () => {
  expect(await exploreOrders(searchFlow('latest'))).toEqual({ runs: 1, exhaustive: true })
})

test('with faults it finds a spinner that never stops, and names only the fault that matters', async () => {
  const reducer = (loading = 0, { type, meta }) =>
    loading +
    (type.endsWith('STARTED')
      ? 1
      : type.endsWith('SUCCESS') || (meta && meta.arg.url !== '/b')
        ? -1
        : 0)
  const flow = {
    setup: () => createHarness({ reducer }),
    respond: () => ({ body: [] }),
    run: (h) => ['/a', '/b', '/c'].map((url) => h.dispatch(listExpenses({ url }))),
    check: (h) => expect(h.getState(), 'loading').toBe(0),
  }
  expect(await exploreOrders(flow)).toEqual({ runs: 6, exhaustive: true })
  for (const seed of [1, 2, 3]) {
    const error = await exploreOrders({ ...flow, faults: true, seed }).catch((caught) => caught)
    expect(error.message.match(/GET .*(injected 500|loses its connection)/g)).toEqual([
      expect.stringContaining('/b (sent 2nd)'),
    ])
    expect(await messageOf(exploreOrders({ ...flow, replay: error.replay }))).toBe(error.message)
  }
})

test('it runs each of the 120 orders of five requests once', async () => {
  const { orders, ...result } = await recordOrders((get) =>
    [...'abcde'].forEach((name) => get(name)),
  )
  expect(result).toEqual({ runs: 120, exhaustive: true })
  expect(new Set(orders).size).toBe(120)
  expect(orders[0]).toBe('a b c d e')
})

test('it follows dependent requests, also when run awaits them', async () => {
  const { orders } = await recordOrders((get) =>
    Promise.all([get('a').then(() => get('a2')), get('b')]),
  )
  expect(orders.sort()).toEqual(['a a2 b', 'a b a2', 'b a a2'])
})

test('faults reach retries, and fake timers run their backoff', async () => {
  vi.useFakeTimers()
  const { orders } = await recordOrders((get, h) => (get('a', { retry: 1 }), h.settle()), {
    faults: true,
  })
  expect(orders.sort()).toEqual([
    'a',
    'a:500 a',
    'a:500 a:500',
    'a:500 a:broken',
    'a:broken a',
    'a:broken a:500',
    'a:broken a:broken',
  ])
})

test('a run that advances fake timers between requests still gets them raced', async () => {
  vi.useFakeTimers()
  const { orders } = await recordOrders(async (get) => {
    get('a')
    await vi.advanceTimersByTimeAsync(300)
    get('b')
  })
  expect(orders).toEqual(['a b', 'b a'])
})

test('past maxRuns it samples, by seed', async () => {
  const sample = (seed) =>
    recordOrders((get) => [...'abcdef'].forEach((name) => get(name)), { maxRuns: 12, seed })
  const [first, again, other] = [await sample(1), await sample(1), await sample(2)]
  expect(first).toMatchObject({ runs: 12, exhaustive: false })
  expect(again).toEqual(first)
  expect(other.orders).not.toEqual(first.orders)
  expect(new Set(first.orders.map((order) => order[0])).size).toBeGreaterThan(2)
})

test('a flow that differs from run to run is not called exhaustive', async () => {
  let count = 2
  const { exhaustive } = await recordOrders((get) =>
    [...'abc'.slice(0, count++)].forEach((name) => get(name)),
  )
  expect(exhaustive).toBe(false)
})

test.each([
  [{ respond: () => {} }, 'respond gave no response for GET /search?q=a'],
  [{ run: () => Promise.reject(new Error('run broke')) }, 'run broke'],
  [
    { run: (h) => void h.dispatch(() => new Promise(() => {})), timeout: 20 },
    'Still pending:\n  a thunk',
  ],
  [{ setup: () => ({}) }, 'needs a harness from createHarness()'],
  [{ check: true }, 'option "check" must be a function'],
  [{ fault: true }, 'option "fault" is unknown'],
  [{ replay: [2, 1] }, 'option "replay" must be the value that a failure printed'],
])('a mistake is explained: %#', async (options, message) => {
  await expect(exploreOrders({ ...searchFlow('parallel'), ...options })).rejects.toThrow(message)
})
