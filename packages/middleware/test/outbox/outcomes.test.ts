import { beforeEach, describe, expect, test, vi } from 'vitest'
import { defineRequest, RequestError } from '../../src'
import { stubConnection } from '../support/connection'
import { accept, HOUR, keyOf, openWithMock as open, respond } from './support'
import { save, saveWith, setUp, useFakeClock } from './support'

test.each([
  ['a broken connection', (exchange) => exchange.response.destroy()],
  [
    'a response that breaks off',
    ({ response }) =>
      response.writeHead(200, { 'content-length': 9 }).write('{', () => response.destroy()),
  ],
])('a write stays pending through %s, under one key', async (_, fail) => {
  const { server, disk, ...app } = await setUp((each, index) => (index ? accept : fail)(each))
  const page = app.open()
  expect(await page.dispatch(save(1)).unwrap()).toBe('saved')
  expect(server.exchanges.map(keyOf)).toEqual(Array(2).fill(keyOf(server.exchanges[0])))
  expect([page.types(), disk.entries()]).toEqual([['SAVE_STARTED', 'SAVE_SUCCESS'], []])
})

describe('over time', () => {
  beforeEach(useFakeClock)

  const reply = (status, headers?) => respond(status, null, undefined, headers)
  const broken = () => Promise.reject(new TypeError('Failed to fetch'))

  test.each([
    ['401', reply(401)],
    ['408', reply(408)],
    ['429', reply(429)],
    ['broken connections', broken],
    ['timeouts', () => new Promise(() => {})],
  ])('an hour of %s ends nothing, and sends no flood of requests', async (_, answer) => {
    const { page, disk, fetch } = open(answer)
    const handle = page.dispatch(save(1))
    await vi.advanceTimersByTimeAsync(HOUR)
    expect([page.types(), disk.entries().length]).toEqual([['SAVE_STARTED'], 1])
    expect(fetch.mock.calls.length).toBeGreaterThan(50)
    expect(fetch.mock.calls.length).toBeLessThan(250)

    fetch.mockImplementation(async () => reply(204)())
    await vi.advanceTimersByTimeAsync(60_000)
    expect((await handle).type).toBe('SAVE_SUCCESS')
  })

  test.each([400, 403, 404, 409, 422])('%i ends a write, and the next goes', async (status) => {
    const { page, disk, fetch } = open(reply(204))
    fetch.mockResolvedValueOnce(reply(status)())
    const finals = await Promise.all([page.dispatch(save(1)), page.dispatch(save(2))])
    expect(finals.map(({ meta }) => meta.status)).toEqual([status, 204])
    expect([fetch.mock.calls.length, disk.entries()]).toEqual([2, []])
  })

  test('server errors are counted across reloads', async () => {
    const before = open(reply(500))
    before.page.dispatch(save(1))
    await vi.advanceTimersByTimeAsync(3000)
    before.page.crash()
    const after = open(reply(500), { disk: before.disk })
    await after.page.resume()
    await vi.advanceTimersByTimeAsync(HOUR)
    expect(before.fetch.mock.calls.length).toBeGreaterThan(2)
    expect(before.fetch.mock.calls.length + after.fetch.mock.calls.length).toBe(10)
  })

  test('a pause ends when the connection returns, and at resumeOutbox', async () => {
    const connection = stubConnection(false)
    const { page, fetch } = open(broken)
    page.dispatch(save(1))
    for (const wake of [() => connection.set(true), page.resume]) {
      await vi.advanceTimersByTimeAsync(HOUR)
      fetch.mockClear()
      wake()
      await vi.advanceTimersByTimeAsync(0)
      expect(fetch).toHaveBeenCalledTimes(1)
      // The network may work a moment after the event, so the pauses start short again.
      await vi.advanceTimersByTimeAsync(300)
      expect(fetch).toHaveBeenCalledTimes(2)
    }
  })

  test('Retry-After is obeyed, whatever happens meanwhile', async () => {
    const connection = stubConnection(true)
    const { page, fetch } = open(reply(429, { 'retry-after': '120' }))
    page.dispatch(save(1))
    await vi.advanceTimersByTimeAsync(1000)
    connection.set(true)
    await page.resume()
    await vi.advanceTimersByTimeAsync(118_999)
    expect(fetch).toHaveBeenCalledTimes(1)
    await vi.advanceTimersByTimeAsync(1)
    expect(fetch).toHaveBeenCalledTimes(2)
  })

  test('an abort leaves no timer', async () => {
    const { page } = open(broken)
    const handle = page.dispatch(save(1))
    await vi.advanceTimersByTimeAsync(5000)
    handle.abort()
    await vi.advanceTimersByTimeAsync(0)
    expect(vi.getTimerCount()).toBe(0)
  })

  test.each([
    new TypeError('Failed to fetch'),
    new RequestError({ kind: 'network', message: 'POST /token failed' }),
  ])('it stays pending while its token cannot be fetched: %s', async (error) => {
    const headers = vi.fn(async () => ({})).mockRejectedValueOnce(error)
    const { page } = open(reply(204), { middleware: { headers } })
    const handle = page.dispatch(save(1))
    await vi.advanceTimersByTimeAsync(300)
    expect((await handle).type).toBe('SAVE_SUCCESS')
  })

  test('run stays pending too', async () => {
    const run = vi.fn(async () => 'done')
    run.mockImplementationOnce(broken).mockRejectedValueOnce({ status: 503 })
    const call = defineRequest('CALL', () => ({ run }))
    const handle = open(broken, { requests: [call] }).page.dispatch(call())
    await vi.advanceTimersByTimeAsync(900)
    expect(await handle.unwrap()).toBe('done')
  })

  test('without a key, an acceptance that breaks off is not asked for again', async () => {
    const cutOff = () => new Response(new ReadableStream({ pull: (stream) => stream.error() }))
    const { page, disk } = open(cutOff, { header: false })
    expect((await page.dispatch(save(1))).payload).toMatchObject({ kind: 'network', status: 200 })
    expect(disk.entries()).toEqual([])
  })

  test.each([
    ['invalid', 1, { transform: () => JSON.parse('{') }],
    ['setup', 0, { url: '/notes/{id}', path: {} }],
  ])('a failure of kind %s ends it, and leaves nothing', async (kind, sent, spec) => {
    const faulty = saveWith(spec)
    const { page, disk, fetch } = open(reply(204), { requests: [faulty] })
    expect((await page.dispatch(faulty(1))).payload.kind).toBe(kind)
    expect([fetch.mock.calls.length, disk.entries(), page.problems]).toEqual([sent, [], []])
  })
})
