import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createDevtools } from '@redux-courier/middleware/devtools'
import { createHarness as createPlainHarness } from '@redux-courier/test-utils'
import { createHarness, replayHar } from '@redux-courier/test-utils/vitest'
import Ajv from 'ajv'
import draft6 from 'ajv/lib/refs/json-schema-draft-06.json'
import harSchemas from 'har-schema'
import { expect, onTestFinished, test } from 'vitest'

const AWKWARD = '`${process.exit(1)}` \'"\\ */ \n\u2028 費用'

function setUp() {
  const devtools = createDevtools()
  const h = createHarness({ request: { plugins: [devtools.plugin] } })
  const send = (url, spec?, type = 'X') =>
    h.dispatch({ type, payload: url, meta: { request: { url, ...spec } } })
  return { devtools, h, send }
}

test('the HAR is valid HAR 1.2, and replayHar serves it', async () => {
  const flow = async (send) => {
    const finals = [
      await send('/list?tags[0]={a}', { params: { q: AWKWARD }, retry: { delay: () => 0 } }),
      await send('/add', { method: 'POST', body: { name: AWKWARD } }),
      await send('/text'),
      await send('/empty', { method: 'DELETE' }),
      await send('/broken'),
    ]
    return finals.map(({ payload, meta }) => [
      payload?.kind ?? payload,
      payload?.body,
      meta.status,
      meta.headers?.['x-page'],
    ])
  }
  const { devtools, h, send } = setUp()
  h.api
    .get('/list')
    .query(true)
    .reply(503)
    .get('/list')
    .query(true)
    .reply(200, [AWKWARD], { 'x-page': '1' })
  h.api
    .post('/add')
    .reply(422, { message: 'No' })
    .get('/text')
    .reply(200, 'plain')
    .delete('/empty')
    .reply(204)
  h.api.get('/broken').replyWithError('cut')
  const recorded = await flow(send)
  const text = JSON.stringify(devtools.toHar())

  const ajv = new Ajv({ allErrors: true })
    .addMetaSchema(draft6)
    .addSchema(Object.values(harSchemas))
  expect(ajv.validate('har.json', JSON.parse(text)) || ajv.errors).toBe(true)
  expect(JSON.parse(text).log.entries).toHaveLength(6)

  const again = setUp()
  replayHar(again.h, text)
  expect(await flow(again.send)).toEqual(recorded)
})

async function recordEveryOutcome() {
  const { devtools, h, send } = setUp()
  const json = { 'content-type': 'application/json' }
  h.api.post('/retry').reply(503, '', { 'retry-after': '0' }).post('/retry').replyWithError('cut')
  h.api
    .post('/retry')
    .reply(201, `{"name":"Lunch","__proto__":{"a":1},"odd":${JSON.stringify(AWKWARD)}}`, json)
  await send(
    '/retry',
    { method: 'POST', body: { AWKWARD }, retry: { delay: () => 0, methods: ['POST'] } },
    AWKWARD,
  )

  const [slow, fast] = [h.hold('GET', '/race'), h.hold('GET', '/race')]
  send('/race', { params: { token: 'abc' } })
  send('/race', { params: { token: 'abc' } })
  await fast.reply(200, 'new')
  await slow.reply(404, { message: 'Gone' })

  for (const path of ['/old', '/stall', '/stall', '/stall2']) h.hold('GET', path)
  h.api.get('/new').reply(204).get('/backoff').reply(500)
  send('/old', { key: 'search' })
  send('/queued', { key: 'search', concurrency: 'queue' })
  send('/new', { key: 'search', concurrency: 'latest', types: { success: 'FOUND' } })
  const backingOff = send('/backoff', { retry: { delay: () => 20_000 } })
  await Promise.all([
    send('/stall', { timeout: 40, retry: { limit: 1, delay: () => 0 } }),
    send('/stall2', { timeout: 20 }),
  ])
  backingOff.abort()

  h.api
    .get('/odd')
    .times(5)
    .reply(200, '<!doctype html>')
    .get('/missing')
    .reply(404, [1])
    .get('/broken')
    .replyWithError('cut')
  await send('/odd')
  await send('/odd', { maxBytes: 3 })
  await send('/odd', { ok: () => false })
  await send('/odd', { responseType: 'text', transform: JSON.parse })
  await send('/odd', { responseType: 'blob' })
  await send('/missing', { ok: () => true, transform: (list) => list.length })
  await send('/broken')
  await send('/:id', { path: {} })
  expect(new Set(devtools.records().map(({ outcome }) => outcome)).size).toBe(9)
  return devtools.toTest()
}

test('the exported test passes as it is, and fails when a response in it is changed', async () => {
  const source = await recordEveryOutcome()
  const files = {
    unedited: source,
    'other-body': source.replace('"Lunch"', '"Dinner"'),
    'other-status': source.replace('reply(404', 'reply(410'),
    'no-retry': source.replace('reply(503', 'reply(200'),
  }
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const modules = fileURLToPath(new URL('../node_modules', import.meta.url))
  symlinkSync(modules, join(folder, 'node_modules'), 'junction')
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(folder, `${name}.test.ts`), text)

  const { stdout } = spawnSync(
    process.execPath,
    [join(modules, 'vitest/vitest.mjs'), 'run', '--reporter=json', '--no-cache'],
    { cwd: folder, encoding: 'utf8' },
  )
  const results = JSON.parse(stdout).testResults.map(({ name, assertionResults: [result] }) => [
    /([\w-]+)\.test/.exec(name)[1],
    result.failureMessages[0]?.split(':')[0] ?? result.status,
  ])
  expect(Object.fromEntries(results), source).toEqual({
    unedited: 'passed',
    'other-body': 'AssertionError',
    'other-status': 'AssertionError',
    'no-retry': 'AssertionError',
  })
})

test('there is no test of nothing', () => {
  expect(() => createDevtools().toTest()).toThrow('no request has ended yet')
})

test('a body that devtools shortened is not replayed as if it were whole', async () => {
  const { devtools, h, send } = setUp()
  h.api.get('/long').reply(200, Array(30_000).fill('item'))
  await send('/long')

  const again = createPlainHarness()
  replayHar(again, devtools.toHar())
  const { error } = await again.dispatch({ type: 'X', meta: { request: { url: '/long' } } })
  await expect(again.dispose()).rejects.toThrow('saved with only part of the body of GET /long')
  expect(error).toBe(true)
})
