import { inspect } from 'node:util'
import { defineRequest, requestsReducer } from '@redux-courier/middleware'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import { failureOf } from '../support/race'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

const get = defineRequest('GET', (url) => ({ url }))
const arrivals = (state = [], action) =>
  get.success.match(action) ? [...state, action.meta.arg] : state
const flow = {
  setup: () => createHarness({ reducer: arrivals }),
  respond: () => ({ body: {} }),
  run: (h) => ['/a', '/b', '/c'].forEach((url) => h.dispatch(get(url))),
  timeout: 20_000,
}

describe('select', () => {
  test('narrows the comparison', async () => {
    expect(await exploreOrders({ ...flow, select: (urls) => urls.length })).toEqual({
      runs: 6,
      exhaustive: true,
    })
    const { message } = await failureOf({ ...flow, select: (urls) => ({ last: urls.at(-1) }) })
    expect(message).toContain("select(state).last: '/c' in the ordinary order, '/b' in this one")
    expect(message).toContain(
      'select(state).last: by GET_SUCCESS, when the response to GET /b arrives',
    )
  })

  test('that selects nothing is a gap', async () => {
    const { gaps } = await exploreOrders({ ...flow, select: (state) => state.misspelt })
    expect(gaps).toEqual([expect.stringContaining('select returned undefined')])
  })
})

describe('only', () => {
  test('answers the other requests at once, and without faults', async () => {
    const orders = new Set()
    const result = await exploreOrders({
      ...flow,
      only: ({ path }) => path !== '/b',
      faults: ['500'],
      check: (_, landings) =>
        orders.add(landings.map((each) => each.request.path + (each.fault ?? '')).join('')),
    })
    expect(result).toEqual({ runs: 8, exhaustive: true })
    expect([...orders].filter((order) => /^\/b\//.test(order))).toHaveLength(8)
  })

  test('keeps the others out of the replay value', async () => {
    const narrowed = { ...flow, only: ({ path }) => path !== '/a' }
    const { replay, message } = await failureOf(narrowed)
    expect(replay).toBe('3 2')
    expect((await failureOf({ ...narrowed, replay })).message).toBe(message)
  })
})

describe('a step with when', () => {
  const ordersOf = async (when, options = {}) => {
    const orders = []
    const step = { when, do: (h) => h.dispatch({ type: 'STEP' }) }
    const result = await exploreOrders({
      ...flow,
      run: (h) => ['/a', '/b'].forEach((url) => h.dispatch(get(url))),
      steps: { click: step },
      check(h) {
        const events = h.actions.filter(({ type }) => type !== get.started.type)
        orders.push(events.map(({ meta }) => meta?.arg[1] ?? '!').join(''))
      },
      ...options,
    })
    return { ...result, gaps: result.gaps, orders: orders.sort() }
  }

  test('is taken at each moment when that holds, and at no other', async () => {
    expect(await ordersOf((h) => h.getState().includes('/a'))).toMatchObject({
      exhaustive: true,
      orders: ['a!b', 'ab!', 'ba!'],
    })
  })

  test('is left out of the orders that miss its moment', async () => {
    const isLoading = (h) => !h.getState().length
    expect(await ordersOf(isLoading)).toMatchObject({
      exhaustive: true,
      orders: ['!ab', '!ba', 'ab', 'ba'],
    })
    const { gaps } = await ordersOf(isLoading, { check: undefined, select: (urls) => urls.length })
    expect(gaps).toEqual([expect.stringContaining('Only some orders took the step "click"')])
  })

  test('waits for a timer beyond the latency', async () => {
    let isShown
    const run = (h) => {
      isShown = false
      void h.dispatch(get('/a')).then(() => setTimeout(() => (isShown = true), 5000))
    }
    expect(await ordersOf(() => isShown, { run })).toMatchObject({
      exhaustive: true,
      orders: ['a!'],
    })
  })

  test('that never holds is a gap, which tells what it threw', async () => {
    const { gaps } = await ordersOf(() => {
      throw new Error('Unable to find the button\n<body />')
    })
    expect(gaps).toEqual([
      'The step "click" was never taken, because its "when" never held. It threw: Unable to find the button',
    ])
  })
})

describe('gaps', () => {
  const sampled = { ...flow, check() {}, maxRuns: 2 }

  test('are printed once, and show when the result is logged', async () => {
    const result = await exploreOrders(sampled)
    expect(console.warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('more orders than maxRuns'),
    )
    expect(inspect(result)).toContain('more orders than maxRuns')
    expect(result).toEqual({ runs: 2, exhaustive: false })
  })

  test('reject under requireExhaustive', async () => {
    await expect(exploreOrders({ ...sampled, requireExhaustive: true })).rejects.toThrow(
      /not exhaustive:\n {2}There are more orders than maxRuns/,
    )
    await exploreOrders({ ...sampled, maxRuns: 6, requireExhaustive: true })
    expect(console.warn).not.toHaveBeenCalled()
  })
})

describe('there is no false alarm for', () => {
  const passing = { runs: 6, exhaustive: true }

  test('requestsReducer', async () => {
    const run = (h) =>
      ['A', 'B', 'C'].forEach((type) => h.dispatch({ type, meta: { request: { url: '/' } } }))
    const setup = () => createHarness({ reducer: { requests: requestsReducer } })
    expect(await exploreOrders({ ...flow, setup, run })).toEqual(passing)
  })

  test('a Set', async () => {
    expect(await exploreOrders({ ...flow, select: (urls) => new Set(urls) })).toEqual(passing)
  })

  test('a comparison with Date', async () => {
    const isDate = () => new Date().constructor === Date && new Date() instanceof Date
    expect(await exploreOrders({ ...flow, invariant: isDate })).toEqual(passing)
    expect(isDate()).toBe(true)
  })

  test.each(['real', 'fake'])(
    'ids from Date.now() in two steps, with %s timers',
    async (timers) => {
      if (timers === 'fake') vi.useFakeTimers()
      const reducer = (notes = {}, { id, text }) => (id ? { ...notes, [id]: text } : notes)
      const add = (text) => (h) =>
        h.dispatch(async (dispatch) => {
          const id = Date.now()
          await fetch('/notes')
          dispatch({ type: 'ADDED', id, text })
        })
      const steps = { first: add('tea'), second: add('milk') }
      const result = exploreOrders({
        ...flow,
        setup: () => createHarness({ reducer }),
        run() {},
        steps,
      })
      expect(await result.finally(() => vi.useRealTimers())).toEqual({ runs: 3, exhaustive: true })
    },
  )
})

test.each([
  [{ setup: undefined }, 'option "setup" must be a function'],
  [{ select: (state) => state, check() {} }, '"select" has no effect with "check"'],
  [{ select: (state) => state.a.b }, 'select threw: Cannot read'],
  [{ only: () => false }, 'only returned false for every request'],
  [{ only: ({ body }) => body.id }, 'only threw for GET /a'],
  [{ steps: { click: { do() {} } } }, 'or objects { when, do }'],
  [{ steps: { click: { when: async () => true, do() {} } } }, 'returned a promise'],
  [{ requireExhaustive: 1 }, 'option "requireExhaustive" must be true or false'],
])('a mistake is explained: %#', async (options, message) => {
  expect((await failureOf({ ...flow, ...options })).message).toContain(message)
})
