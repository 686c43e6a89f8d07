import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { setUpDevtools } from './support'

const AWKWARD = `it's "quoted" $(echo no) \`echo no\` {a,b} [1-2] $HOME \\ !\nsecond line\r\n費用`

/** Sends the request, then its curl command through a shell. */
async function sendTwice(spec) {
  const { send, devtools, server } = await setUpDevtools((exchange) => exchange.json(null))
  const { meta } = await send(spec)
  await promisify(execFile)('sh', ['-c', devtools.toCurl(meta.requestId)], {
    env: { PATH: process.env.PATH },
  })
  return server.exchanges
}

test.each([
  { url: "/a{1,2}/it's/$(x)?list[0]={a,b}", params: { text: AWKWARD } },
  { method: 'POST', body: { text: AWKWARD }, headers: { 'x-note': "it's $(x)", 'x-empty': '' } },
  { method: 'PUT', body: AWKWARD },
  { method: 'PUT', body: '@not-a-file' },
  { method: 'PATCH', body: '{ "spaced": 1.0 }\n' },
  { method: 'POST', body: new URLSearchParams({ text: AWKWARD }) },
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
