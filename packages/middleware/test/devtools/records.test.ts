import { expect, test } from 'vitest'
import { cachePlugin } from '../../src'
import { setUpDevtools } from './support'

const answer = (exchange) => exchange.json(null)

test('a request that ends before it is sent shows its full URL', async () => {
  const { send, devtools, server } = await setUpDevtools(answer, {
    options: { plugins: [cachePlugin()] },
  })
  const spec = { url: '/a/:id', path: { id: 7 }, params: { q: 'b', token: 'abc' } }
  const first = send({ ...spec, cache: { ttl: 1e6 } })
  send({ ...spec, concurrency: 'queue' }).abort()
  await send({ ...spec, headers: () => JSON.parse('{') })
  await first
  await send({ ...spec, cache: { ttl: 1e6 } })
  expect(devtools.records().map(({ url, attempts }) => [url, attempts.length])).toEqual(
    [1, 0, 0, 0].map((count) => [`${server.url}/a/7?q=b&token=[redacted]`, count]),
  )
})

test('it records what a plugin that is listed after it adds, and says before STARTED', async () => {
  const signing = () => ({
    start: (request) => request.report({ type: 'note', text: 'Signed' }),
    exchange: (_, next, http) => next({ ...http, url: `${http.url}?signed` }),
  })
  const { send, last } = await setUpDevtools(answer, { options: { plugins: [signing] } })
  await send()
  expect(last()).toMatchObject({ url: expect.stringMatching(/\?signed$/), notes: ['Signed'] })
})

test('bigints are shown as their digits, and exported as the numbers that they were', async () => {
  const text = '{"id":227490627192107009,"id_str":"227490627192107009"}'
  const parseJson = (json) => ({ ...JSON.parse(json), id: BigInt(JSON.parse(json).id_str) })
  const { send, last, devtools } = await setUpDevtools(
    (exchange) => exchange.send(text, 'application/json'),
    { options: { parseJson } },
  )
  await send({}, 5n)
  expect(JSON.parse(JSON.stringify(last())).reply.body.id).toBe('227490627192107009')
  expect(devtools.toHar().log.entries[0].response.content.text).toBe(text)
  for (const explore of [false, true])
    expect(devtools.toTest({ explore })).toContain(JSON.stringify(text))
})

test('a request that is tried for ever keeps its latest attempts, and the HAR says so', async () => {
  const fetch = async () => new Response(null, { status: 503 })
  const { send, last, devtools } = await setUpDevtools(undefined, { options: { fetch } })
  devtools.addRule({ status: 503 })
  await send({ retry: { limit: 129, delay: () => 0 } })
  const { attempts, waits, notes, droppedAttempts } = last()
  expect([attempts.length, waits.length, notes.length, droppedAttempts]).toEqual([
    100, 100, 100, 30,
  ])
  expect(devtools.toHar().log.comment).toBe('Left out are the oldest attempts of: X.')
})

test('an action that a plugin dispatches before STARTED is recorded, and not taken for it', async () => {
  const eager = () => ({ start: (request) => request.dispatch({ type: 'EARLY', payload: 1 }) })
  const { send, last, devtools } = await setUpDevtools(answer, { options: { plugins: [eager] } })
  await send({}, 'the argument')
  expect(last().actions.map(({ action, role }) => [action.type, role])).toEqual([
    ['EARLY', undefined],
    ['X_STARTED', 'started'],
    ['X_SUCCESS', 'final'],
  ])
  expect(devtools.toTest()).toContain('payload: "the argument"')
})
