import { expect, test } from 'vitest'
import { createHarness, replayHar } from '../../src/vitest'
import { listExpenses, messageOf } from '../support/app'

const entry = (url, content, { status = 200, headers = {}, at = 0, method = 'GET' } = {}) => ({
  startedDateTime: new Date(at).toISOString(),
  request: { method, url: new URL(url, 'https://shop.example.test').href },
  response: {
    status,
    headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
    content: { mimeType: 'application/json', ...content },
  },
})
const har = (...entries) => ({ log: { version: '1.2', entries } })

function serve(file, options) {
  const h = createHarness()
  replayHar(h, file, options)
  return { h, get: async (url, spec) => (await h.dispatch(listExpenses({ url, ...spec }))).payload }
}

test('repeated URLs are served in the order of their start, and spare entries are no complaint', async () => {
  const { get } = serve(
    har(
      entry('/n?a=1&b=%E8%B2%BB', { text: '2' }, { at: 2 }),
      entry('/n?a=1&b=%E8%B2%BB', { text: '1' }, { at: 1 }),
      entry('/n', { text: '0' }),
      entry('/logo.png', { text: '' }),
      entry('data:text/plain,x', {}),
      entry('wss://shop.example.test/live', {}, { status: 101 }),
    ),
  )
  expect([await get('/n?b=費&a=1'), await get('/n?a=1&b=費'), await get('/n')]).toEqual([1, 2, 0])
})

test('bodies arrive as the page saw them, whatever the transfer headers say', async () => {
  const headers = {
    ':status': '200',
    'Content-Encoding': 'br',
    'Content-Length': '3',
    'Set-Cookie': 'a=1\nb=2',
    'X-Page': '2',
  }
  const { h, get } = serve(
    har(
      entry('/packed', { text: '{"name":"費用"}' }, { headers }),
      entry('/bytes', { text: 'AP8Q', encoding: 'base64', mimeType: 'image/png' }),
      entry(
        '/latin',
        { text: 'café' },
        { headers: { 'Content-Type': 'text/plain; charset=iso-8859-1' } },
      ),
      entry('/cached', { text: '[1]' }, { status: 304 }),
      entry('/old', {}, { status: 302, headers: { location: '/new' } }),
      entry('/new', { text: '"moved"' }),
    ),
  )
  expect(await get('/packed')).toEqual({ name: '費用' })
  expect(h.actions[1].meta.headers['x-page']).toBe('2')
  expect([...new Uint8Array(await get('/bytes', { responseType: 'arrayBuffer' }))]).toEqual([
    0, 255, 16,
  ])
  expect(await get('/latin')).toBe('café')
  expect(await get('/cached')).toEqual([1])
  expect(await get('/old')).toBe('moved')
})

test('a request that got no response fails again', async () => {
  const { get } = serve(har(entry('/x', {}, { status: 0 })))
  expect(await get('/x')).toMatchObject({ kind: 'network' })
})

test('a response that was saved without its body is not passed off as empty', async () => {
  const { h, get } = serve(har(entry('/x', { size: 120 })))
  expect(await get('/x')).toMatchObject({ kind: 'network' })
  expect(await messageOf(h.dispose())).toContain('the HAR was saved without the body of GET /x')
})

test('baseUrl maps the recorded API onto the harness, and other origins stay where they were', async () => {
  const file = har(
    entry('/api/x', { text: '1' }),
    entry('https://cdn.example.test/y', { text: '2' }),
  )
  const { h, get } = serve(file, { baseUrl: 'https://shop.example.test/api/' })
  expect([await get('/x'), await get('https://cdn.example.test/y')]).toEqual([1, 2])
  expect(() => replayHar(h, file, { baseUrl: 'https://shop.example.test/ap' })).toThrow(
    'no recorded URL begins with',
  )
})

const text = JSON.stringify(har(entry('/x', { text: '"é"' })), null, 1)

test.each([
  ['text with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-8 bytes', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 bytes', Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('it reads %s', async (_, file) => {
  expect(await serve(file).get('/x')).toBe('é')
})

test.each([
  ['', 'it is empty'],
  [text.slice(0, 80), 'it is not valid JSON'],
  ['fixtures/shop.har', "it is a file's name; pass its contents"],
  [Buffer.from(text, 'latin1'), 'it is not UTF-8 text'],
  [null, 'it has no "log"'],
  [{ log: {} }, '"log.entries" is not a list'],
  [har({ request: { method: 'GET', url: '/x' } }), 'entry 1 has no absolute request.url'],
])('a file that is no HAR gets the reason: %#', (file, reason) => {
  expect(() => serve(file)).toThrow(`replayHar: this is no HAR file: ${reason}.`)
})
