// @vitest-environment jsdom
/* A watcher never floods a server, and always ends with a result. */
import {
  authPlugin,
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  extendRequest,
  invalidateTags,
  resetRequests,
  watchPlugin,
  watchRequest,
} from '@redux-courier/middleware'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => vi.useRealTimers())

const total = defineRequest('TOTAL', () => ({
  url: '/total',
  cache: { ttl: 1e9 },
  tags: ['items'],
}))
const renew = defineRequest('RENEW', () => ({ method: 'POST', url: '/renew' }))

const pass = (delay) => vi.advanceTimersByTimeAsync(delay)
const focus = () => dispatchEvent(new Event('focus'))

/** A store on the fake clock. `response` stands in for the server, and `react` for the app. */
function setUp({ response = () => ({}), latency = 0, react = () => {}, plugins = [] } = {}) {
  const sentAt = []
  const actions = []
  async function fetch(url) {
    if (url.endsWith('/total')) sentAt.push(Date.now())
    const { status = 200, headers } = response(sentAt.length)
    const count = sentAt.length
    if (latency) await new Promise((resolve) => setTimeout(resolve, latency))
    return Response.json(count, { status, headers })
  }
  const app = (store) => (next) => (action) => {
    const result = next(action)
    actions.push(action)
    react(action, store.dispatch)
    return result
  }
  const { dispatch } = createStore(
    () => null,
    applyMiddleware(
      createRequestMiddleware({ fetch, plugins: [watchPlugin(), cachePlugin(), ...plugins] }),
      app,
    ),
  )
  function watch(options, action = total()) {
    const stop = dispatch(watchRequest(action, options))
    onTestFinished(stop)
    return stop
  }
  const delivered = () => actions.filter(total.success.match).map(({ payload }) => payload)
  return { dispatch, watch, sentAt, delivered }
}

describe('a storm', () => {
  test.each([
    ['invalidateTags()', [invalidateTags()]],
    ['an abort and invalidateTags()', [resetRequests(), invalidateTags()]],
  ])('signing out with %s at each failed refresh backs off', async (_, signOut) => {
    const { watch, sentAt } = setUp({
      response: () => ({ status: 401 }),
      plugins: [authPlugin({ refresh: ({ dispatch }) => dispatch(renew()) })],
      react: (action, dispatch) =>
        renew.failure.match(action) && signOut.forEach((each) => dispatch(each)),
    })
    watch({})
    await pass(120_000)
    expect(sentAt).toEqual([0, 0, 250, 750, 1750, 3750, 7750, 15750, 31750, 61750, 91750])
  })

  test('failing polls slow down, and one success restores their interval', async () => {
    const { watch, sentAt } = setUp({ response: (count) => ({ status: count <= 4 ? 500 : 200 }) })
    watch({ every: 1000 })
    await pass(17_000)
    expect(sentAt).toEqual([0, 1000, 3000, 7000, 15_000, 16_000, 17_000])
  })

  test('after a reset, a watcher sends nothing until its next trigger', async () => {
    const { watch, dispatch, sentAt } = setUp({ latency: 100 })
    watch({ onFocus: true })
    dispatch(invalidateTags())
    dispatch(resetRequests())
    const sent = sentAt.length
    await pass(60_000)
    expect(sentAt).toHaveLength(sent)
    focus()
    await pass(0)
    expect(sentAt.slice(sent)).toEqual([60_000])
  })
})

describe('starvation: a tag is invalidated every 60 ms, and responses take 100', () => {
  function underFire() {
    const app = setUp({ latency: 100 })
    const timer = setInterval(() => app.dispatch(invalidateTags(['items'])), 60)
    return { ...app, ceaseFire: () => clearInterval(timer) }
  }

  test('a read is sent again twice, then delivered, and not cached', async () => {
    const { dispatch, sentAt, delivered, ceaseFire } = underFire()
    dispatch(total())
    await pass(290)
    ceaseFire()
    await pass(1000)
    expect([sentAt, delivered()]).toEqual([[0, 100, 200], [3]])
    dispatch(total())
    await pass(100)
    expect(delivered()).toEqual([3, 4])
  })

  test('a watcher keeps delivering, and ends with a response that nothing has outdated', async () => {
    const { watch, sentAt, delivered, ceaseFire } = underFire()
    watch({})
    await pass(890)
    ceaseFire()
    await pass(10_000)
    expect([delivered(), sentAt.at(-1)]).toEqual([[3, 6, 9, 10], 900])
  })
})

describe('watchers', () => {
  test.each([
    ['a poll', () => {}],
    ['focus', focus],
    ['a reconnect', () => dispatchEvent(new Event('online'))],
    ['an invalidation', ({ dispatch }) => dispatch(invalidateTags())],
    ['a new watcher', ({ watch }) => watch({})],
  ])('%s waits for Retry-After', async (_, trigger) => {
    const busy = { status: 429, headers: { 'retry-after': '60' } }
    const app = setUp({ response: (count) => (count === 1 ? busy : {}) })
    app.watch({ every: 1000, onFocus: true, onReconnect: true })
    await pass(10_000)
    trigger(app)
    await pass(50_999)
    expect(app.sentAt).toEqual([0, 60_000])
  })

  test('focus events in a moment make one run, and one five seconds later another', async () => {
    const { watch, sentAt } = setUp()
    watch({ onFocus: true })
    for (const delay of [1000, 10, 10, 4980]) {
      await pass(delay)
      focus()
    }
    await pass(0)
    expect(sentAt).toEqual([0, 1000, 6000])
  })

  test("a watcher's triggers go with it, and the others' stay", async () => {
    const { watch, sentAt } = setUp()
    const stop = watch({ onFocus: true, every: 1000 })
    watch({ every: 5000 })
    await pass(1500)
    stop()
    focus()
    await pass(5000)
    expect(sentAt).toEqual([0, 1000, 6000])
  })

  test("one watcher's signal, condition or tags do not count for another", async () => {
    const { watch, dispatch, delivered } = setUp({ latency: 100 })
    const controller = new AbortController()
    const withOptions = (options) => extendRequest(total, () => options)()
    watch({}, withOptions({ signal: controller.signal }))
    watch({}, withOptions({ condition: () => false }))
    watch({}, withOptions({ tags: ['others'] }))
    watch({})
    controller.abort()
    await pass(100)
    expect(delivered()).toHaveLength(2)
    dispatch(invalidateTags(['others']))
    await pass(100)
    expect(delivered()).toHaveLength(3)
  })
})
