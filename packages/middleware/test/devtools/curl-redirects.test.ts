import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { startServer } from '../support/server'
import { setUpDevtools } from './support'

const shell = async (command) =>
  (await promisify(execFile)('sh', ['-c', command], { env: { PATH: process.env.PATH } })).stdout

const describeExchange = ({ method, url, body, headers }) =>
  [method, url, body, headers['content-type'], headers['x-note'], headers.authorization].join(' ')

/** `/307/303` is redirected with 307 to `/303`, and that with 303 to `/`. */
function redirect({ url, response, json }) {
  const [, status, ...rest] = url.split('/')
  if (status) response.writeHead(Number(status), { location: `/${rest.join('/')}` }).end('moved')
  else json('arrived')
}

/** What the server saw of the app, and then of the command. */
async function sendTwice(spec, handle = redirect) {
  const { send, devtools, server } = await setUpDevtools(handle)
  const { meta } = await send({ headers: { 'x-note': "it's $(x)" }, ...spec })
  const app = server.exchanges.splice(0).map(describeExchange)
  const output = await shell(devtools.toCurl(meta.requestId))
  return { app, curl: server.exchanges.map(describeExchange), output }
}

const REQUESTS = [
  { method: 'GET' },
  { method: 'HEAD' },
  { method: 'POST' },
  { method: 'POST', body: 'text' },
  { method: 'PUT', body: "it's\n  $(x)" },
  { method: 'PATCH', body: { a: 1 } },
  { method: 'DELETE' },
]

test.each(
  ['/301', '/302', '/303', '/307', '/308', '/307/303/302'].flatMap((url) =>
    REQUESTS.map((request) => ({ url, ...request })),
  ),
)('the command follows $url as fetch did a $method with body $body', async (spec) => {
  const { app, curl, output } = await sendTwice(spec)
  expect(app.length).toBe(spec.url.split('/').length)
  expect(curl).toEqual(app)
  if (spec.method !== 'HEAD') expect(output).toBe('"arrived"')
})

test('a redirect that the app did not follow is not followed', async () => {
  const { app, curl } = await sendTwice({ url: '/302', init: { redirect: 'manual' } })
  expect([curl, curl.length]).toEqual([app, 1])
})

test.each(['GET', 'DELETE'])('a %s takes its credentials to no other origin', async (method) => {
  const other = await startServer(({ json }) => json(null))
  const { send, devtools, server } = await setUpDevtools(({ response }) =>
    response.writeHead(307, { location: other.url }).end(),
  )
  const { meta } = await send({ method, headers: { authorization: 'Bearer abc' } })
  await shell(devtools.toCurl(meta.requestId))
  const hasCredentials = ({ headers }) => 'authorization' in headers
  expect(server.exchanges.map(hasCredentials)).toEqual([true, true])
  expect(other.exchanges.map(hasCredentials)).toEqual([false, false])
})

test('a compressed response is decoded', async () => {
  const { output } = await sendTwice({}, ({ response }) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('plain')),
  )
  expect(output).toBe('plain')
})

test('a body with a secret keeps the digits of its other fields', async () => {
  const body = '{"id": 227490627192107009, "password": "hunter22"}'
  const { curl } = await sendTwice({ method: 'POST', url: '/', body })
  expect(curl[0]).toContain('{"id": 227490627192107009, "password": "[redacted]"}')
})
