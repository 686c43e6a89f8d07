import { expect, test } from 'vitest'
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
