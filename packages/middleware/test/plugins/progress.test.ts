import { gzipSync } from 'node:zlib'
import { afterEach, expect, test, vi } from 'vitest'
import { isStarted, isSuccess, progressPlugin } from '../../src'
import { createTestStore, setUp, turn } from '../support/store'

afterEach(() => vi.useRealTimers())

const plugins = [progressPlugin()]
const progressOf = (actions) =>
  actions.filter(({ type }) => type === 'X_PROGRESS').map(({ payload }) => payload)

/** A download of five bytes, which come when they are pushed. */
function trickle() {
  let stream
  const body = new ReadableStream({ start: (controller) => (stream = controller) })
  const store = createTestStore({
    plugins,
    fetch: async () => new Response(body, { headers: { 'content-length': '5' } }),
  })
  const push = () => (stream.enqueue(new Uint8Array([97])), turn())
  return { ...store, handle: store.send({ progress: true }), push, close: () => stream.close() }
}

test('download progress is throttled, but the action that completes it always comes', async () => {
  vi.useFakeTimers()
  const { push, close, handle, actions } = trickle()
  for (const pause of [0, 99, 1, 0, 0]) await (vi.advanceTimersByTime(pause), push())
  close()
  expect(await handle.unwrap()).toBe('aaaaa')
  expect(progressOf(actions)).toEqual(
    [1, 3, 5].map((loaded) => ({ direction: 'download', loaded, total: 5 })),
  )
  expect([actions.filter(isStarted).length, actions.filter(isSuccess).length]).toEqual([1, 1])
})

test('none comes after the final action', async () => {
  const { push, handle, types } = trickle()
  await turn()
  const pushed = push()
  handle.abort()
  await pushed
  expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])
})

test('a compressed response has no total, an empty one no progress, and neither has a request that did not ask', async () => {
  const { send, actions } = await setUp(
    ({ response, url }) =>
      url === '/empty'
        ? response.writeHead(204).end()
        : response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('abc')),
    { plugins },
  )
  await send()
  await send({ url: '/empty', progress: true }).unwrap()
  expect(await send({ progress: true }).unwrap()).toBe('abc')
  expect(progressOf(actions)).toEqual([{ direction: 'download', loaded: 3 }])
})
