/* `reconnect` in Chromium, beside the browser's own `EventSource` and under its CORS rules. */
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../../../tests/support/chromium'
import { startServer } from '../support/server'

const APP = `
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { createRequestMiddleware } from '../../src'
import { streamPlugin } from '../../src/stream'

globalThis.byCourier = async (url, spec) => {
  const { dispatch, getState } = createStore(
    (all = [], { type, payload }) => (type === 'X_CHUNK' ? [...all, ...payload] : all),
    applyMiddleware(createRequestMiddleware({ plugins: [streamPlugin()] })),
  )
  const request = { url, stream: 'sse', responseType: 'text', reconnect: true, ...spec }
  const { payload } = await dispatch({ type: 'X', meta: { request } })
  return { messages: getState().map(({ id, data }) => [id, data]), failure: payload }
}

globalThis.byEventSource = (url) =>
  new Promise((resolve) => {
    const messages = []
    const source = new EventSource(url)
    source.onmessage = ({ lastEventId, data }) => messages.push([lastEventId, data])
    source.onerror = () => source.readyState === EventSource.CLOSED && resolve({ messages })
  })`

let browser
let script
beforeAll(async () => {
  const stdin = { contents: APP, resolveDir: fileURLToPath(new URL('.', import.meta.url)) }
  script = (await build({ stdin, bundle: true, write: false })).outputFiles[0].text
  browser = await launchChromium()
})
afterAll(() => browser?.close())

async function openPage() {
  const app = await startServer(({ send }) => send('<title>App</title>', 'text/html'))
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(app.url)
  await page.addScriptTag({ content: script })
  const call = (name, ...args) =>
    page.evaluate(([name, args]) => globalThis[name](...args), [name, args])
  return { page, call }
}

/** A server on another origin. Each GET has the next answer: a body, a status or a function. */
async function startFeed(answers, allowedHeaders = 'last-event-id') {
  const sentIds = []
  const { url } = await startServer((exchange) => {
    const { method, headers, response, send } = exchange
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('access-control-allow-headers', allowedHeaders)
    if (method === 'OPTIONS') return send('', undefined, 204)
    const answer = answers[sentIds.push(headers['last-event-id']) - 1] ?? 204
    if (typeof answer === 'function') answer(exchange)
    else if (typeof answer === 'number') send('data: no\n\n', 'text/event-stream', answer)
    else send(`retry: 1\n${answer}`, 'text/event-stream')
  })
  return { url, sentIds }
}

const redirect = ({ response }) => response.writeHead(307, { location: '/moved' }).end()

test.each([
  ['a close without ids', ['data: a\n\n', 'data: b\n\n']],
  ['an id that persists', ['id: 1\ndata: a\n\n', 'data: b\n\n', 'data: c\n\n']],
  ['an id that is emptied', ['id: 1\ndata: a\n\n', 'id\ndata: b\n\n', 'data: c\n\n']],
  ['an id without data', ['id: 1\n\n', 'data: a\n\n']],
  ['an id beyond ASCII', ['id: é…\ndata: a\n\n', 'data: b\n\n']],
  ['an id with a NUL', ['id: 1\ndata: a\n\nid: x\0\ndata: b\n\n', 'data: c\n\n']],
  ['an event that is cut short', ['id: 1\ndata: a\n\nid: 2\ndata: b\n', 'data: c\n\n']],
  ['a redirect', ['id: 1\ndata: a\n\n', redirect, 'data: b\n\n']],
  ['a 404', ['data: a\n\n', 404, 'data: never\n\n']],
  ['a 299', ['data: a\n\n', 299, 'data: never\n\n']],
  ['another content type', ['data: a\n\n', ({ json }) => json({}), 'data: never\n\n']],
])('it does what EventSource does with %s', async (_, answers) => {
  const { call } = await openPage()
  const results = []
  for (const client of ['byEventSource', 'byCourier']) {
    const { url, sentIds } = await startFeed(answers)
    const { messages } = await call(client, url)
    results.push({ messages, sentIds })
  }
  expect(results[0].messages).not.toEqual([])
  expect(results[1]).toEqual(results[0])
})

test('where CORS forbids Last-Event-ID, the console says so', async () => {
  const { page, call } = await openPage()
  const { url, sentIds } = await startFeed(['id: 1\ndata: a\n\n'], 'authorization')
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning')
  call('byCourier', url).catch(() => {}) // It keeps trying until the page closes.
  expect((await warning).text()).toContain('Last-Event-ID')
  expect(sentIds).toEqual([undefined])
})
