/* An app's ordinary tests, which know nothing of courier-races. Only those named "racy" have a race. */
const { once } = require('node:events')
const { appendFileSync, readFileSync } = require('node:fs')
const http = require('node:http')
const { text } = require('node:stream/consumers')
const { asRequest } = require('@redux-courier/test-utils')
const axios = require('axios/dist/node/axios.cjs')
const MockAdapter = require('axios-mock-adapter')
const nock = require('nock')
const { createStore, search, searchTwice } = require('./app.cjs')

const API = 'http://api.test'
const queryOf = (url) => url.split('=')[1]
const answerLater = (url) => new Promise((resolve) => setTimeout(resolve, 5, queryOf(url)))

const getByFetch = (path) => fetch(API + path).then((response) => response.text())
const getByXhr = (base) => (path) =>
  axios.get(base + path, { adapter: 'xhr' }).then(({ data }) => data)

/** Each sets up a kind of mock, and returns the function by which the app sends a request. */
function listMocks(undo, msw) {
  const serveByMsw = (get) => () => {
    const handler = msw.http.get(
      `${API}/search`,
      ({ request }) => new Response(queryOf(request.url)),
    )
    const server = msw.setupServer(handler)
    server.listen()
    undo(() => server.close())
    return get
  }
  const serveByNock = (get) => () => {
    nock.activate()
    nock(API).get('/search').query(true).twice().reply(200, queryOf)
    undo(() => nock.restore())
    return get
  }
  const hasXhr = typeof XMLHttpRequest !== 'undefined'

  return {
    'a replaced fetch'() {
      const original = globalThis.fetch
      globalThis.fetch = (url) => answerLater(url).then((body) => ({ text: async () => body }))
      undo(() => (globalThis.fetch = original))
      return getByFetch
    },
    'a mocked module': () => asRequest('getResults', answerLater),
    'axios-mock-adapter'() {
      const client = axios.create()
      new MockAdapter(client).onGet().reply(({ url }) => [200, queryOf(url)])
      client.defaults.adapter = asRequest('axios', client.defaults.adapter)
      return (path) => client.get(path).then(({ data }) => data)
    },
    'nock under http': serveByNock((path) =>
      once(http.get(API + path), 'response').then(([body]) => text(body)),
    ),
    ...(!hasXhr && { 'nock under fetch': serveByNock(getByFetch) }),
    ...(msw && { 'msw under fetch': serveByMsw(getByFetch) }),
    ...(msw && hasXhr && { 'msw under XMLHttpRequest': serveByMsw(getByXhr(API)) }),
    ...(hasXhr && {
      async 'a server under XMLHttpRequest'() {
        const server = http.createServer(({ url }, response) => {
          response.setHeader('access-control-allow-origin', '*').end(queryOf(url))
        })
        await once(server.listen(0, '127.0.0.1'), 'listening')
        undo(() => server.close().closeAllConnections())
        return getByXhr(`http://127.0.0.1:${server.address().port}`)
      },
    }),
  }
}

module.exports = function defineSuite({ describe, test, expect, afterEach, timers, msw }) {
  const undos = []
  nock.restore()
  afterEach(() => undos.splice(0).forEach((undo) => undo()))

  for (const clock of ['real', 'fake']) {
    describe(`${clock} timers`, () => {
      for (const [kind, mock] of Object.entries(listMocks((undo) => undos.push(undo), msw))) {
        for (const isFixed of [false, true]) {
          test(`${isFixed ? 'fixed' : 'racy'}, with ${kind}`, async () => {
            const store = createStore(await mock(), { isFixed })
            if (clock === 'fake') {
              timers.useFake()
              undos.push(timers.useReal)
            }
            const searching = searchTwice(store)
            if (clock === 'fake') await timers.advance(10)
            await searching
            expect(store.getState().answers).toBe(2)
          })
        }
      }
    })
  }

  const get = asRequest('getResults', answerLater)

  test('racy, and asserts the result', async () => {
    const store = createStore(get)
    await searchTwice(store)
    expect(store.getState().result).toBe('ab')
  })

  test('aborts the older search, though its mock ignores that', async () => {
    let controller
    const store = createStore((path) => {
      controller?.abort()
      controller = new AbortController()
      return get(path, { signal: controller.signal })
    })
    await searchTwice(store)
  })

  test('fails already', async () => {
    await searchTwice(createStore(get))
    expect(1).toBe(2)
  })

  test('fails in every third run', async () => {
    await searchTwice(createStore(get, { isFixed: true }))
    appendFileSync(process.env.RUN_COUNTER, '.')
    expect(readFileSync(process.env.RUN_COUNTER).length % 3).not.toBe(0)
  })

  test('fails from any delay', async () => {
    const answers = []
    const store = createStore(asRequest('manual', () => new Promise((each) => answers.push(each))))
    const first = store.dispatch(search('a'))
    const second = store.dispatch(search('ab'))
    await new Promise((resolve) => setTimeout(resolve))
    answers[0]('a')
    await Promise.race([first, new Promise((resolve) => setTimeout(resolve))])
    expect(store.getState().result).toBe('a')
    answers[1]('ab')
    await second
  })

  test('has a snapshot that was never written', () => expect(1).toMatchSnapshot())
}
