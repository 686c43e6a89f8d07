import { expect, test, vi } from 'vitest'
import { streamPlugin } from '../../src/stream'
import { setUpDevtools } from './support'

async function contentOf(body, type, status = 200, spec = {}) {
  const { send, devtools } = await setUpDevtools((exchange) => exchange.send(body, type, status))
  await send(spec)
  return devtools.toHar().log.entries[0].response.content
}

const CUT = { _shortened: true, comment: 'The body was shortened.' }

test.each([
  ['could not be parsed', `{${'a'.repeat(900)}`, 'application/json', 200, {}],
  ['was an HTML page', `<html>${'費'.repeat(900)}`, 'text/html', 200, {}],
  [
    'explained an error at more than maxBytes',
    'a'.repeat(900),
    'text/plain',
    500,
    { maxBytes: 600 },
  ],
  ['was cut within a character', '費'.repeat(900), 'text/plain', 500, { maxBytes: 600 }],
])('a body that %s is whole, or says that it is not', async (_, body, type, status, spec) => {
  const content = await contentOf(body, type, status, spec)
  expect(content).toMatchObject(content.text === body ? { size: Buffer.byteLength(body) } : CUT)
})

test.each([
  ['{ short', 'application/json', 200],
  ['費'.repeat(900), 'text/plain', 500],
])('a body that a failure kept whole is not called cut: %#', async (text, mimeType, status) => {
  expect(await contentOf(text, mimeType, status)).toEqual({
    text,
    mimeType,
    size: Buffer.byteLength(text),
  })
})

test.each([
  ['JSON', JSON.stringify(Array(200_000).fill('費用 tea'), null, 1), 'application/json', {}],
  ['a file', 'x'.repeat(2e6), 'image/png', { responseType: 'blob' }],
])('%s that is too long to keep has its real size', async (_, body, type, spec) => {
  expect((await contentOf(body, type, 200, spec)).size).toBe(Buffer.byteLength(body))
})

test.each([
  ['{"a": 1}', 'application/json', { responseType: 'text' }],
  ['{"a":1}\n{"a":2}\n', 'application/x-ndjson', {}],
  ['"quoted"', 'application/json', {}],
])('the body %j is exported as it came', async (text, type, spec) => {
  expect((await contentOf(text, type, 200, spec)).text).toBe(text)
})

test('the body of a sensitive response keeps its shape', async () => {
  const body = '{"user":{"id":7,"isAdmin":true,"roles":["a"]},"ann@example.test":null}'
  const { text, comment } = await contentOf(body, 'application/json', 200, { sensitive: true })
  expect(JSON.parse(text)).toEqual({
    user: { id: 0, isAdmin: false, roles: ['[redacted]'] },
    field2: null,
  })
  expect(comment).toContain('stand-in')
})

test('a stream has its status while it is open, and after it was aborted', async () => {
  const { send, devtools, last } = await setUpDevtools(
    ({ response }) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
    { options: { plugins: [streamPlugin()] } },
  )
  const responses = () => devtools.toHar().log.entries.map(({ response }) => response)
  const handle = send({ stream: 'sse' })
  await vi.waitUntil(() => last().messages, { timeout: 10_000 })
  expect(responses()).toMatchObject([{ status: 200, content: { _omitted: true } }])
  handle.abort()
  expect(responses()).toMatchObject([{ status: 200, content: { size: 9 }, _error: 'aborted' }])
})
