/* What must work in every runner. The file for each runner passes in its `test` and sets up its timers. */
const assert = require('node:assert').strict
const { configureStore } = require('@reduxjs/toolkit')
const { createApi, fetchBaseQuery } = require('@reduxjs/toolkit/query')
const { call, debounce, delay, put } = require('redux-saga/effects')

const getJson = async (url) => (await fetch(url)).json()
const request = (url, spec) => ({ type: 'GET', meta: { request: { url, ...spec } } })
const reducer = (state = null, { payload }) => payload ?? state
const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay))

module.exports = function suite({ test, createHarness, exploreOrders, pause }) {
  const withHarness = (name, options, body) =>
    test(name, async () => {
      const h = createHarness(options)
      await body(h)
      await h.dispose()
    })

  withHarness('a request that is retried', { reducer }, async (h) => {
    h.api.post('/x', { a: 1 }).reply(503).post('/x', { a: 1 }).reply(200, [1])
    const retry = { methods: ['POST'], delay: () => pause }
    h.dispatch(request('/x', { method: 'POST', body: { a: 1 }, retry }))
    await h.settle()
    assert.equal(JSON.stringify([h.types, h.getState()]), '[["GET_STARTED","GET_SUCCESS"],[1]]')
  })

  withHarness('a request that the test awaits', {}, async (h) => {
    h.api.get('/x').reply(200, 'text')
    assert.equal(await h.dispatch(request('/x')).unwrap(), 'text')
  })

  withHarness('a timeout', { reducer }, async (h) => {
    h.hold('GET', '/x')
    h.dispatch(request('/x', { timeout: pause }))
    await h.settle()
    assert.equal(h.getState().kind, 'timeout')
  })

  withHarness('a thunk that returns a promise of Node', { reducer }, async (h) => {
    const inNode = require('node:vm').runInThisContext('async (promise) => promise')
    h.dispatch((dispatch) => inNode(sleep(pause).then(() => dispatch({ type: 'X', payload: 1 }))))
    await h.settle()
    assert.equal(h.getState(), 1)
  })

  withHarness('axios', {}, async (h) => {
    h.api.get('/x').reply(200, 'text')
    const response = h.dispatch(() => require('axios').get(`${h.baseUrl}/x`))
    await h.settle()
    assert.equal((await response).data, 'text')
  })

  withHarness('a response in pieces', {}, async (h) => {
    const held = h.hold('GET', '/x')
    const response = h.dispatch(() => getJson('/x'))
    await held.write('[1,')
    await held.write('2]')
    await held.end()
    assert.equal(String(await response), '1,2')
  })

  withHarness('one saga, with a mocked call', {}, async (h) => {
    h.mockCall(getJson, (url) => `mock of ${url}`)
    const result = h.runSaga(function* (url) {
      yield delay(pause)
      return yield call(getJson, url)
    }, '/x')
    await h.settle()
    assert.equal(await result, 'mock of /x')
  })

  const { subtle } = require('node:crypto').webcrypto
  const headers = () => subtle.digest('SHA-256', Buffer.alloc(5e6)).then(() => ({}))
  withHarness('headers that are signed', { reducer, request: { headers } }, async (h) => {
    h.api.get('/x').reply(200, 'text')
    h.dispatch(request('/x'))
    await h.settle()
    assert.equal(h.getState(), 'text')
  })

  const plainStore = () => configureStore({ reducer })
  withHarness('a thunk that sleeps out of sight', { store: plainStore }, async (h) => {
    const inner = (dispatch) => sleep(20).then(() => dispatch({ type: 'X', payload: 1 }))
    h.dispatch((...args) => void args[0](inner))
    await h.settle()
    assert.equal(h.getState(), 1)
  })

  withHarness('forms and files', {}, async (h) => {
    const form = new FormData()
    form.append('name', 'Tea')
    form.append('receipt', new File(['paid'], 'receipt.txt', { type: 'text/plain' }))
    h.api.post('/x', /"name"\s+Tea\s[^]*filename="receipt.txt"\s+.*text\/plain\s+paid\s/).reply(204)
    h.api.post('/x', { a: '1' }).reply(204).post('/x', 'bytes').reply(204)
    for (const body of [form, new URLSearchParams('a=1'), new Blob(['bytes'])]) {
      h.dispatch(request('/x', { method: 'POST', body }))
    }
    await h.settle()
    assert.equal(h.types.filter((type) => type === 'GET_SUCCESS').length, 3)
  })

  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
    endpoints: (build) => ({ me: build.query({ query: () => '/me' }) }),
  })
  const store = () =>
    configureStore({
      reducer: { api: api.reducer },
      middleware: (get) => get().concat(api.middleware),
    })
  withHarness('RTK Query', { store, baseUrl: '/api' }, async (h) => {
    h.api.get('/me').reply(200, { id: 7 })
    h.dispatch(api.endpoints.me.initiate())
    await h.settle()
    assert.equal(api.endpoints.me.select()(h.getState()).data.id, 7)
  })

  function* saga() {
    yield debounce(300, 'TYPED', function* ({ q }) {
      yield put({ type: 'FOUND', payload: yield call(getJson, `/search?q=${q}`) })
    })
  }
  const searching = {
    setup: () => createHarness({ reducer, saga }),
    respond: ({ params }) => ({ body: [params.q] }),
    steps: {
      'type a': (h) => h.dispatch({ type: 'TYPED', q: 'a' }),
      'type b': (h) => h.dispatch({ type: 'TYPED', q: 'ab' }),
    },
    timeout: 20_000,
  }

  test('a race behind a debounce is found', () =>
    assert.rejects(exploreOrders(searching), /q=ab \w+ before the \w+ to GET \/search\?q=a /))

  test('each order of it is run', async () => {
    const { runs, gaps } = await exploreOrders({ ...searching, check() {} })
    assert.equal(JSON.stringify({ runs, gaps }), '{"runs":5,"gaps":[]}')
  })

  test('a rejection that nothing handles fails the run', () => {
    const run = () => void getJson('/x').then(() => Promise.reject(new Error('boom')))
    return assert.rejects(exploreOrders({ ...searching, run }), /nothing handled it: boom/)
  })

  if (typeof document === 'undefined') return

  withHarness('a component', { reducer }, async (h) => {
    const { createElement, useEffect } = require('react')
    const { Provider, useSelector } = require('react-redux')
    const { cleanup, render } = require('@testing-library/react/pure')
    function Page() {
      const text = useSelector((state) => `${state}`)
      useEffect(() => void (text === 'done' || h.dispatch(request(`/${text}`))), [text])
      return text
    }
    const [log, errors] = [console.error, []]
    console.error = (message) => errors.push(message)
    globalThis.IS_REACT_ACT_ENVIRONMENT = true
    h.api.get('/null').reply(200, 'next').get('/next').reply(200, 'done')
    const { container } = render(createElement(Provider, { store: h.store }, createElement(Page)))
    await h.settle()
    assert.deepEqual([container.textContent, ...errors], ['done'])
    cleanup()
    console.error = log
  })
}
