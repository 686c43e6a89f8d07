import { expect, test } from 'vitest'
import {
  authPlugin,
  cachePlugin,
  invalidateTags,
  offlinePlugin,
  progressPlugin,
  watchPlugin,
  watchRequest,
  whenIdle,
} from '../../src'
import { createDevtools } from '../../src/devtools'
import { stubConnection } from '../support/connection'
import { setUp } from '../support/store'

test.each(['first', 'last'])('placed %s, devtools shows what each plugin did', async (place) => {
  const connection = stubConnection(false)
  const devtools = createDevtools()
  const others = [
    authPlugin({ refresh: () => true }),
    cachePlugin(),
    watchPlugin(),
    offlinePlugin(),
    progressPlugin(),
  ]
  const plugins = place === 'first' ? [devtools.plugin, ...others] : [...others, devtools.plugin]
  const { send, dispatch } = await setUp(
    (exchange, index) => exchange.json([index], index ? 200 : 401),
    { plugins },
  )
  const read = { url: '/x', cache: { ttl: 60_000 }, tags: ['x'] }

  const write = send({ method: 'POST', invalidates: ['x'], progress: true })
  connection.set(true)
  await write
  const stop = dispatch(watchRequest({ type: 'WATCHED', meta: { request: read } }))
  dispatch(invalidateTags(['x']))
  await dispatch(whenIdle())
  stop()
  await send(read)

  const [written, watched, hit] = devtools.records()
  expect(written.notes).toEqual(
    expect.arrayContaining([
      'Offline: waited for the connection',
      'Auth: sent again',
      'Cache: invalidated x',
    ]),
  )
  expect(written.attempts.map(({ reply }) => reply.status)).toEqual([401, 200])
  expect(written.actions.map(({ action }) => action.type)).toContain('X_PROGRESS')
  expect(watched.notes).toEqual(['Watch: first run', 'Cache: invalidated, sent again'])
  expect(hit).toMatchObject({ cached: true, attempts: [], reply: { body: [3] } })
})
