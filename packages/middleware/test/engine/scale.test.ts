import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { abortRequests, cachePlugin, requestsReducer, selectRequest, whenIdle } from '../../src'
import { createDevtools } from '../../src/devtools'
import { startServer } from '../support/server'
import { createTestStore, setUp } from '../support/store'

describe('100,000 requests in one lane', () => {
  const COUNT = 100_000
  const never = () => new Promise(() => {})

  /** Dispatches them all, lets `finish` act, and gives the final actions of their arguments 0, 1, … */
  async function pileUp(fetch, spec, finish = (store) => void store) {
    const store = createTestStore({ fetch, timeout: false })
    for (let arg = 0; arg < COUNT; arg++) store.send(spec, arg)
    finish(store)
    await store.dispatch(whenIdle())
    const finals = store.actions.filter(({ type }) => /^X_(SUCCESS|FAILURE)$/.test(type))
    expect(new Set(finals.map(({ meta }) => meta.arg)).size).toBe(COUNT)
    expect(finals).toHaveLength(COUNT)
    return {
      outcomes: [
        ...new Set(finals.map(({ error, payload }) => (error ? payload.kind : 'success'))),
      ],
      isInOrder: finals.every(({ meta }, index) => meta.arg === index),
    }
  }

  test.each(['parallel', 'queue'])('%s: all succeed', async (concurrency) => {
    const fetch = async () => new Response(null, { status: 204 })
    expect(await pileUp(fetch, { concurrency })).toEqual({ outcomes: ['success'], isInOrder: true })
  })

  test('queue: all fail before they are sent', async () => {
    const spec = { concurrency: 'queue', url: '/:id', path: {} }
    expect(await pileUp(never, spec)).toEqual({ outcomes: ['setup'], isInOrder: true })
  })

  test('queue: abortRequests ends them all', async () => {
    const result = await pileUp(never, { concurrency: 'queue' }, ({ dispatch }) =>
      dispatch(abortRequests()),
    )
    expect(result).toEqual({ outcomes: ['aborted'], isInOrder: true })
  })

  test('queue: one shared signal ends them all', async () => {
    const controller = new AbortController()
    const spec = { concurrency: 'queue', signal: controller.signal }
    const result = await pileUp(never, spec, () => controller.abort())
    expect(result).toEqual({ outcomes: ['aborted'], isInOrder: true })
  })

  test('queue: a latest request supersedes them all', async () => {
    const { outcomes } = await pileUp(never, { concurrency: 'queue' }, ({ dispatch }) =>
      dispatch({
        type: 'Y',
        meta: { request: { url: '/y', key: 'X', concurrency: 'latest', timeout: 1 } },
      }),
    )
    expect(outcomes).toEqual(['aborted'])
  })
})

test('a response nested 100,000 deep passes through status, the cache and devtools', async () => {
  const DEPTH = 100_000
  const devtools = createDevtools()
  const { send, server, getState } = await setUp(
    ({ send }) => send('{"a":'.repeat(DEPTH) + '1' + '}'.repeat(DEPTH), 'application/json'),
    { plugins: [cachePlugin(), devtools.plugin] },
    (state = {}, action) => ({
      requests: requestsReducer(state.requests, action),
      data: action.payload,
    }),
  )
  const depthOf = (data) => {
    let depth = 0
    for (; data.a; data = data.a) depth++
    return depth
  }
  const spec = { cache: { ttl: 60_000 } }
  expect(depthOf(await send(spec).unwrap())).toBe(DEPTH)
  expect(depthOf(await send(spec).unwrap())).toBe(DEPTH)
  expect(server.exchanges).toHaveLength(1)
  expect(selectRequest(getState(), 'X').status).toBe('success')
  expect(devtools.records().map(({ outcome }) => outcome)).toEqual(['success', 'success'])
})

test.each([
  ['large', 2 ** 20],
  ['small', 2 ** 10],
])('an endless response in %s chunks is too-large under a 256 MB heap', async (_, size) => {
  const chunk = Buffer.alloc(size, '[0],')
  const server = await startServer(({ response }) => {
    response.setHeader('content-type', 'application/json')
    const pump = () => {
      while (!response.destroyed && response.write(chunk));
    }
    response.on('drain', pump)
    pump()
  })
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=256', '--import=tsx', 'fixtures/print-failure.ts', server.url],
    { cwd: new URL('..', import.meta.url) },
  )
  expect(stdout).toBe('too-large\n')
})
