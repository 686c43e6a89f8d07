import { execFile } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { setUpDevtools } from './support'

const AWKWARD = `it's "quoted" $(echo no) \`echo no\` {a,b} [1-2] $HOME \\ !\nsecond line\r\n費用`

/** Sends the request, then its curl command through a shell. */
async function sendTwice(spec, cwd?) {
  const { send, devtools, server } = await setUpDevtools((exchange) => exchange.json(null))
  const { meta } = await send(spec)
  await promisify(execFile)('sh', ['-c', devtools.toCurl(meta.requestId)], {
    env: { PATH: process.env.PATH },
    cwd,
  })
  return Object.assign(server.exchanges, { command: devtools.toCurl(meta.requestId) })
}

test.each([
  { url: "/a{1,2}/it's/$(x)?list[0]={a,b}", params: { text: AWKWARD } },
  { method: 'POST', body: { text: AWKWARD }, headers: { 'x-note': "it's $(x)", 'x-empty': '' } },
  { method: 'PUT', body: AWKWARD },
  { method: 'PUT', body: '@not-a-file' },
  { method: 'PATCH', body: '{ "spaced": 1.0 }\n' },
  { method: 'POST', body: new URLSearchParams({ text: AWKWARD }) },
  { method: 'POST', body: { name: 'Spare key=2 and Basic plan' } },
  { method: 'DELETE' },
  { method: 'HEAD' },
])('the command sends what the app sent: %#', async (spec) => {
  const [app, curl] = (await sendTwice(spec)).map(({ method, url, body, headers }) => [
    method,
    url,
    `${body}`,
    headers['content-type'],
    headers['x-note'],
    headers['x-empty'],
  ])
  expect(curl).toEqual(app)
})

test('the command sends the fields of a form as text', async () => {
  const body = new FormData()
  body.append('a', '@not-a-file')
  body.append('a', "it's;type=x")
  const [, curl] = await sendTwice({ method: 'POST', body })
  expect([...(await new Response(curl.body, { headers: curl.headers }).formData())]).toEqual([
    ...body,
  ])
})

test('a body that was not kept is said to be missing, and so is a record', async () => {
  const { send, devtools } = await setUpDevtools((exchange) => exchange.json(null))
  const { meta } = await send({ method: 'POST', body: new Blob(['x']) })
  expect(devtools.toCurl(meta.requestId)).toMatch(/^# The body was not recorded in full.\ncurl /)
  expect(() => devtools.toCurl('gone')).toThrow('there is no record of request gone')
})

test.each([
  ['a file', new Blob(['\0\r\nfile'], { type: 'image/png' }), {}],
  ['a sensitive file', new Blob(['file'], { type: 'image/png' }), { sensitive: true }],
  ['a long body', 'word '.repeat(20_000), {}],
])('the command for %s sends FILE, and says so', async (_, body, spec) => {
  const folder = await mkdtemp(join(tmpdir(), 'courier-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  await writeFile(join(folder, 'FILE'), new Uint8Array(await new Response(body).arrayBuffer()))
  const sent = await sendTwice({ method: 'PUT', body, ...spec }, folder)
  const [app, curl] = sent.map(({ body, headers }) => [`${body}`, headers['content-type']])
  expect(curl).toEqual(app)
  expect(sent.command).toContain('# Replace FILE')
})

test.each([false, true])('the idempotency key is real, with sensitive: %s', async (sensitive) => {
  const headers = { 'Idempotency-Key': 'order-4711' }
  const [, curl] = await sendTwice({ method: 'POST', headers, sensitive })
  expect(curl.headers['idempotency-key']).toBe('order-4711')
})

test.each([
  [false, { name: 'Ann', pin: 0, tokens: ['[redacted]'] }],
  [true, { name: '[redacted]', pin: 0, tokens: ['[redacted]'] }],
])('a body keeps its shape, with sensitive: %s', async (sensitive, expected) => {
  const body = { name: 'Ann', pin: 1234, tokens: ['abc'] }
  const sent = await sendTwice({ method: 'POST', body, sensitive })
  expect(JSON.parse(sent[1].body)).toEqual(expected)
  expect(sent.command).toContain('# Replace each [redacted]')
})
