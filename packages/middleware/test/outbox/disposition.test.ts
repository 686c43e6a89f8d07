import createSagaMiddleware from 'redux-saga'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { authPlugin, createRequestMiddleware, defineRequest, offlinePlugin } from '../../src'
import { RequestError, resetRequests } from '../../src'
import { outboxPlugin } from '../../src/outbox'
import { callRequest } from '../../src/saga'
import { createConnection } from '../plugins/support'
import { createDisk, HOUR, openWithMock as open, respond, save, saveWith } from './support'
import { useFakeClock } from './support'

beforeEach(useFakeClock)

const PAGE = '<!doctype html><html><body>Sign in</body></html>'
const [HTML, JSON_TYPE, TEXT] = ['text/html', 'application/json', 'text/plain']
const redirected = { redirected: true }
const broken = () => Promise.reject(new TypeError('Failed to fetch'))
const cutOff = (status, type?) => () =>
  respond(status, new ReadableStream({ pull: (stream) => stream.error() }), type)()

/** What has become of one write after an hour of this answer. */
async function outcomeOf(answer, { spec = {}, ...options } = {}) {
  const creator = spec.run ? defineRequest('SAVE', () => spec) : saveWith(spec)
  const { page, fetch, entries } = open(answer, { requests: [creator], ...options })
  page.dispatch(creator(1))
  await vi.advanceTimersByTimeAsync(HOUR)
  const final = page.types()[1]?.replace('SAVE_', '')
  const [entry] = entries()
  if (!final) return entry?.version === 1 ? 'pending' : 'pending, but not stored'
  const tries = (spec.run ?? fetch).mock.calls.length
  return `${final} after ${tries}, ${!entry ? 'removed' : entry.failed ? 'failed' : 'kept'}`
}

test.each([
  ['JSON', respond(201, '{}', JSON_TYPE)],
  ['no content', respond(204, null, HTML)],
  ['a word typed as HTML', respond(200, 'OK', HTML)],
  ['JSON typed as HTML', respond(200, '{"id":1}', HTML)],
  ['a JSON string that holds HTML', respond(200, '"<b>Hi</b>"', JSON_TYPE)],
  ['XML', respond(200, '<ok/>', 'application/xml')],
  ['JSON after a redirect', respond(200, '{}', JSON_TYPE, redirected)],
  ['the HTML that the spec asked for', respond(200, PAGE, HTML), { responseType: 'text' }],
  ['a file', respond(200, '%PDF', 'application/pdf'), { responseType: 'blob' }],
  ['a 404 that ok accepts', respond(404, '{}', JSON_TYPE), { ok: () => true }],
])('the API accepts a write with %s', async (_, answer, spec?) => {
  expect(await outcomeOf(answer, { spec })).toBe('SUCCESS after 1, removed')
})

test.each([
  ...[400, 403, 404, 409, 410, 412, 422].map((status) => [
    `${status}`,
    respond(status, '{"error":"No"}', JSON_TYPE),
  ]),
  ['a 400 in plain text', respond(400, 'Too long', TEXT)],
  ['a 200 that ok refuses', respond(200, '{"errors":[]}', JSON_TYPE), { ok: () => false }],
  ['a 200 with invalid JSON', respond(200, '{', JSON_TYPE)],
  ['a 200 that transform refuses', respond(200, 'OK', HTML), { transform: (ok) => ok.no.such }],
])('the API ends a write with %s', async (_, answer, spec?) => {
  expect(await outcomeOf(answer, { spec })).toBe('FAILURE after 1, removed')
})

test.each([
  ...[401, 408, 421, 425, 429, 502, 503, 504, 520, 529].map((status) => [
    `${status}`,
    respond(status, PAGE, HTML),
  ]),
  ['a redirect to a login page', respond(200, PAGE, HTML, redirected)],
  ['a redirect to a page with status 403', respond(403, PAGE, HTML, redirected)],
  ['a refusal that breaks off', cutOff(422)],
  ['a 503 that ok overlooks', respond(503), { ok: ({ data }) => !data?.errors }],
])('a write stays pending through %s', async (_, answer, spec?) => {
  expect(await outcomeOf(answer, { spec })).toBe('pending')
})

test.each([
  ['500', respond(500, '{}', JSON_TYPE)],
  ['501', respond(501)],
  ["a portal's 511", respond(511, PAGE, HTML)],
  ["a portal's 200", respond(200, PAGE, HTML)],
  ['a page without a type', respond(200, new TextEncoder().encode(PAGE))],
  ['an HTML fragment', respond(200, '\n <div>Blocked</div>', HTML)],
  ['an HTML fragment typed as JSON', respond(200, '<div>Blocked</div>', JSON_TYPE)],
  ['a page in place of a file', respond(200, PAGE, HTML), { responseType: 'blob' }],
  ['a page in place of bytes', respond(200, PAGE, JSON_TYPE), { responseType: 'arrayBuffer' }],
  ['a page over maxBytes', respond(200, PAGE, HTML), { maxBytes: 5 }],
  ['a page on which ok throws', respond(200, PAGE, HTML), { ok: ({ data }) => data.no.such }],
  ["a firewall's 403", respond(403, PAGE, HTML)],
  ["a proxy's 404 page", respond(404, PAGE, HTML)],
  ["a proxy's 404 in plain text", respond(404, '404 page not found', TEXT)],
  ['a 405 after a redirect', respond(405, '{}', JSON_TYPE, redirected)],
  ['a 409 with Retry-After', respond(409, '{}', JSON_TYPE, { 'retry-after': '1' })],
])('a write is kept as failed after ten tries with %s', async (_, answer, spec?) => {
  expect(await outcomeOf(answer, { spec })).toBe('FAILURE after 10, failed')
})

test.each([
  ['a redirect that was not followed', respond(302, PAGE, HTML)],
  ['an opaque redirect', () => Response.error()],
  ['an unknown error from run', undefined, { spec: { run: vi.fn(() => [].no.such) } }],
  ['a page, without a key', respond(200, PAGE, HTML), { header: false }],
  ['a login page, without a key', respond(200, PAGE, HTML, redirected), { header: false }],
  ['a page that breaks off, without a key', cutOff(200, HTML), { header: false }],
  [
    "a plugin's abort",
    respond(204),
    { plugins: [() => ({ exchange: (request, next) => next().finally(request.abort) })] },
  ],
])('a write is kept as failed at once after %s', async (_, answer, options?) => {
  expect(await outcomeOf(answer, options)).toBe('FAILURE after 1, failed')
})

test.each([
  ['resolves with a page', async () => PAGE],
  ['throws a page as its message', () => Promise.reject({ status: 200, error: { message: PAGE } })],
])('a write is kept as failed when run %s', async (_, run) => {
  expect(await outcomeOf(undefined, { spec: { run: vi.fn(run) } })).toBe('FAILURE after 10, failed')
})

test("a write stays pending through whatever authPlugin's when calls expired", async () => {
  const auth = authPlugin({ refresh: () => false, when: ({ body }) => body.code === 'expired' })
  const answer = respond(403, '{"code":"expired"}', JSON_TYPE)
  expect(await outcomeOf(answer, { plugins: [auth] })).toBe('pending')
})

test('a write stays pending while the service that issues its token is down', async () => {
  const headers = () => Promise.reject(new RequestError({ kind: 'http', status: 503, message: '' }))
  expect(await outcomeOf(respond(204), { middleware: { headers } })).toBe('pending')
})

test("the spec's own retries do not use up the ten tries", async () => {
  expect(await outcomeOf(respond(500), { spec: { retry: 2 } })).toBe('FAILURE after 30, failed')
})

test.each([false, 3, 50])(
  'twelve writes outlast ten minutes of 503, with retry: %s',
  async (retry) => {
    const applied = []
    const end = Date.now() + 600_000
    const { page, entries } = open(
      (body) => (Date.now() < end ? respond(503)() : (applied.push(body), respond(204)())),
      { middleware: { retry } },
    )
    const bodies = Array.from({ length: 12 }, (_, index) => index)
    for (const body of bodies) page.dispatch(save(body))
    await vi.advanceTimersByTimeAsync(HOUR)
    expect([applied, entries()]).toEqual([bodies, []])
    expect(page.types()).not.toContain('SAVE_FAILURE')
  },
)

describe('a 409', () => {
  const conflict = respond(409, '{}', JSON_TYPE)
  const inOrder =
    (...answers) =>
    () =>
      answers.shift()()

  test.each([
    ['a timeout', () => new Promise(() => {})],
    ['a broken connection', broken],
    ["a gateway's timeout", respond(504)],
  ])('is retried after %s, since the first attempt may still be running', async (_, first) => {
    const answer = inOrder(first, conflict, conflict, respond(204))
    expect(await outcomeOf(answer)).toBe('SUCCESS after 4, removed')
  })

  test("is retried when it answers the spec's own retry", async () => {
    const answer = inOrder(broken, conflict, respond(204))
    expect(await outcomeOf(answer, { spec: { retry: 1 } })).toBe('SUCCESS after 3, removed')
  })

  test('is retried after a reload', async () => {
    const before = open(() => new Promise(() => {}))
    before.page.dispatch(save(1))
    await vi.advanceTimersByTimeAsync(0)
    before.page.crash()
    const [handle] = await open(inOrder(conflict, respond(204)), {
      disk: before.disk,
    }).page.resume()
    await vi.advanceTimersByTimeAsync(300)
    expect((await handle).type).toBe('SAVE_SUCCESS')
  })

  test('is a refusal if no earlier attempt can have been applied', async () => {
    const refused = () => Promise.reject(new TypeError('', { cause: { code: 'ECONNREFUSED' } }))
    const answer = inOrder(refused, respond(401), respond(429), conflict)
    expect(await outcomeOf(answer)).toBe('FAILURE after 4, removed')
  })
})

describe('classify', () => {
  test.each([
    ['retry', respond(403), 'pending'],
    ['retry', respond(500), 'pending'],
    ['remove', respond(503), 'FAILURE after 1, removed'],
    ['keep', respond(422), 'FAILURE after 1, failed'],
    [undefined, respond(422), 'FAILURE after 1, removed'],
    ['keep', respond(204), 'SUCCESS after 1, removed'],
  ])('may return %s: %#', async (result, answer, expected) => {
    expect(await outcomeOf(answer, { classify: () => result })).toBe(expected)
  })

  test('gets the failure and the action once for each try, and is not asked about aborts', async () => {
    const classify = vi.fn()
    const { page } = open(respond(422, '{"field":"name"}', JSON_TYPE), { classify })
    page.dispatch(save('aborted')).abort()
    const { payload } = await page.dispatch(save(1))
    expect(classify.mock.calls).toEqual([
      [payload, expect.objectContaining({ type: 'SAVE', payload: 1 })],
    ])
    expect(payload.body).toEqual({ field: 'name' })
  })

  test.each([() => 'drop', ({ body }) => body.no.such])(
    'that is faulty deletes nothing: %#',
    async (classify) => {
      const error = vi.spyOn(console, 'error').mockImplementation(() => {})
      expect(await outcomeOf(respond(422), { classify })).toBe('FAILURE after 1, failed')
      expect(error.mock.calls).toEqual([[expect.any(TypeError)]])
    },
  )
})

test('sagas that are cancelled at sign-out leave their writes stored', async () => {
  const disk = createDisk()
  const sagas = createSagaMiddleware()
  const plugins = [outboxPlugin({ requests: [save], storage: disk })]
  const { dispatch } = createStore(
    (state = null) => state,
    applyMiddleware(createRequestMiddleware({ fetch: broken, plugins }), sagas),
  )
  const tasks = [1, 2, 3].map((body) => sagas.run(callRequest, save(body)))
  await vi.advanceTimersByTimeAsync(1000)
  for (const task of tasks) task.cancel()
  dispatch(resetRequests())
  await vi.advanceTimersByTimeAsync(1000)
  expect(disk.entries().map((text) => JSON.parse(text))).toMatchObject(
    [1, 2, 3].map((arg) => ({ version: 1, arg })),
  )
})

test("a reconnect from offlinePlugin's source ends the pause between two tries", async () => {
  const connection = createConnection(true)
  const { page, fetch } = open(respond(503), { plugins: [offlinePlugin(connection.options)] })
  page.dispatch(save(1))
  await vi.advanceTimersByTimeAsync(HOUR)
  fetch.mockClear()
  for (const isOnline of [false, true]) {
    connection.set(isOnline)
    await vi.advanceTimersByTimeAsync(0)
  }
  expect(fetch).toHaveBeenCalledTimes(1)
})
