import { expect, test } from 'vitest'
import { createHarness, replayHar } from '../../src/vitest'
import { messageOf } from '../support/app'

const entry = (response, url = 'https://shop.test/x') => ({
  request: { method: 'GET', url },
  response: { status: 200, ...response },
})
const length = (value) => [{ name: 'Content-Length', value }]

function serve(...entries) {
  const h = createHarness()
  replayHar(h, { log: { entries } })
  return h
}

test.each([
  ['a size of -1 and a Content-Length', { content: { size: -1 }, headers: length('512') }],
  ['a size alone', { content: { size: 512 } }],
  ['an empty text beside a size', { content: { size: 512, text: '' } }],
  ['a bodySize', { content: {}, bodySize: 512 }],
  ['a comment', { content: { size: 0, comment: 'Response bodies are not included.' } }],
  ['no content, and a Content-Length', { headers: length('512') }],
])('a body counts as not saved by %s', async (_, response) => {
  const h = serve(entry(response))
  expect(await messageOf(fetch('/x'))).toBe('fetch failed')
  expect(await messageOf(h.dispose())).toContain('saved without the body of GET /x')
})

test.each([
  ['a Content-Length of 0', { content: { size: -1 }, headers: length('0') }],
  ['a 204', { status: 204, content: { size: -1 } }],
  ['an empty text that was compressed', { content: { size: 0, text: '' }, headers: length('20') }],
])('a body counts as empty by %s', async (_, response) => {
  serve(entry(response))
  expect(await (await fetch('/x')).text()).toBe('')
})

test('a header that HTTP does not allow is skipped', async () => {
  const headers = [
    { name: 'bad name', value: '1' },
    { name: 'x-broken', value: 'a\nb' },
    { name: 'x-empty' },
    null,
    { name: 'x-good', value: '2' },
  ]
  serve(entry({ headers, content: { text: 'ok' } }))
  expect(Object.fromEntries((await fetch('/x')).headers)).toEqual({ 'x-good': '2' })
})

test('an entry that is no exchange is skipped', async () => {
  serve(entry({}, '/relative'), null, { request: {} }, entry({ content: { text: 'ok' } }))
  expect(await (await fetch('/x')).text()).toBe('ok')
})
