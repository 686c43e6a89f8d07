// @vitest-environment jsdom
import {
  cachePlugin,
  defineRequest,
  invalidateTags,
  watchPlugin,
  watchRequest,
} from '@redux-courier/middleware'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { act, createElement, StrictMode, useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const total = defineRequest('TOTAL', () => ({
  url: '/total',
  cache: { ttl: 1e9 },
  tags: ['items'],
}))
const add = defineRequest('ADD', () => ({ method: 'POST', url: '/items', invalidates: ['items'] }))
const reducer = (state = null, action) => (total.success.match(action) ? action.payload : state)

const setup = (plugins = [watchPlugin(), cachePlugin()]) =>
  createHarness({ reducer, request: { plugins } })

function answering() {
  const h = setup()
  h.api.get('/total').optionally().times(99).reply(200, [])
  /** Lets time pass, and resolves with how many requests have been sent. */
  async function after(delay) {
    await h.settle()
    vi.advanceTimersByTime(delay)
    await h.settle()
    return h.requests.length
  }
  return { h, after }
}

function setHidden(hidden) {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden)
  document.dispatchEvent(new Event('visibilitychange'))
}

test('two watchers share the polling, at the shorter interval, and past the cache', async () => {
  const { h, after } = answering()
  const stopFast = h.dispatch(watchRequest(total(), { every: 1000 }))
  h.dispatch(watchRequest(total(), { every: 5000 }))
  expect([await after(999), await after(1), await after(1000)]).toEqual([1, 2, 3])
  stopFast()
  stopFast()
  expect([await after(4999), await after(1)]).toEqual([3, 4])
})

test('polls never overlap, and go on after a failure', async () => {
  const { h, after } = answering()
  const slow = h.hold('GET', '/total')
  h.dispatch(watchRequest(total(), { every: 1000, onFocus: true }))
  await vi.advanceTimersByTimeAsync(9000)
  dispatchEvent(new Event('focus'))
  expect(h.requests).toHaveLength(1)
  await slow.reply(500)
  expect([await after(999), await after(1)]).toEqual([1, 2])
})

test('polls pause while the page is hidden, and catch up once', async () => {
  const { h, after } = answering()
  h.dispatch(watchRequest(total(), { every: 1000 }))
  setHidden(true)
  expect(await after(9000)).toBe(1)
  setHidden(false)
  expect([await after(0), await after(1000)]).toEqual([2, 3])
})

test.each([
  ['onFocus', 'focus', 'online'],
  ['onReconnect', 'online', 'focus'],
])('%s runs it on its event alone', async (option, own, other) => {
  const { h, after } = answering()
  h.dispatch(watchRequest(total(), { [option]: true }))
  await h.settle()
  dispatchEvent(new Event(other))
  expect(await after(0)).toBe(1)
  dispatchEvent(new Event(own))
  expect(await after(0)).toBe(2)
})

test('stop aborts the run, and leaves no timer, listener or reaction behind', async () => {
  const { h, after } = answering()
  const spies = (name) => [vi.spyOn(globalThis, name), vi.spyOn(document, name)]
  const [added, removed] = [spies('addEventListener'), spies('removeEventListener')]
  h.dispatch(watchRequest(total(), { every: 1000, onFocus: true }))()
  h.dispatch(invalidateTags(['items']))
  await after(9000)
  expect(h).toHaveDispatched([total.started, total.failure])
  expect(vi.getTimerCount()).toBe(0)
  expect(added[1]).toHaveBeenCalled()
  expect(removed.map(({ mock }) => mock.calls)).toEqual(added.map(({ mock }) => mock.calls))
})

test("StrictMode's double mount leaves one poll, and the unmount none", async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  const { h, after } = answering()
  function Total() {
    useEffect(() => h.dispatch(watchRequest(total(), { every: 1000 })), [])
    return null
  }
  const root = createRoot(document.createElement('div'))
  act(() => root.render(createElement(StrictMode, null, createElement(Total))))
  const sent = await after(0)
  expect(h).toHaveDispatched([total.started, total.failure, total.started, total.success])
  expect(await after(1000)).toBe(sent + 1)
  act(() => root.unmount())
  expect(await after(9000)).toBe(sent + 1)
})

test.each([
  ['before', () => [watchPlugin(), cachePlugin()]],
  ['after', () => [cachePlugin(), watchPlugin()]],
])(
  'placed %s the cache, it ends up with what the last write left, in every order',
  async (_, plugins) => {
    let count
    const { exhaustive } = await exploreOrders({
      setup: () => ((count = 0), setup(plugins())),
      respond: ({ method }) => ({ body: method === 'POST' ? ++count : count }),
      run(h) {
        h.dispatch(watchRequest(total()))
        h.dispatch(add()).then(() => h.dispatch(add()))
      },
      check: (h) => expect(h.getState()).toBe(2),
    })
    expect(exhaustive).toBe(true)
  },
)

test('a harness stops the watchers that a test leaves', async () => {
  const { h, after } = answering()
  h.dispatch(watchRequest(total(), { every: 1000 }))
  await after(0)
  await h.dispose()
  expect(vi.getTimerCount()).toBe(0)
})

test('mistakes are explained', () => {
  expect(() => watchRequest(total)).toThrow('takes a request action')
  expect(() => watchRequest(total(), { every: '1s' })).toThrow('every: milliseconds')
  const restless = defineRequest('X', () => ({ url: '/x', tags: ['a'], invalidates: ['a'] }))
  expect(() => watchRequest(restless())).toThrow('X invalidates its own tag')
  expect(() => setup([]).dispatch(watchRequest(total()))).toThrow('needs watchPlugin()')
  expect(() => setup([watchPlugin()]).dispatch(watchRequest(total()))).toThrow(
    'needs cachePlugin()',
  )
})
