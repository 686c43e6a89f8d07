import { expect, test } from 'vitest'
import { cachePlugin, offlinePlugin, watchPlugin, watchRequest, whenIdle } from '../../src'
import { createDevtools } from '../../src/devtools'
import { stubConnection } from '../support/connection'
import { createTestStore, turn } from '../support/store'
import { setUpDevtools } from './support'

const CACHED = {
  url: '/a/:id',
  path: { id: 7 },
  params: { q: 1 },
  cache: { ttl: 1e6 },
  tags: ['a'],
}

const setUp = () =>
  setUpDevtools((exchange, index) => exchange.json(index), {
    options: { plugins: [cachePlugin(), watchPlugin(), offlinePlugin()] },
  })

test('it lists what is cached, watched and waiting', async () => {
  const connection = stubConnection(true)
  const { send, dispatch, devtools, server } = await setUp()
  const before = Date.now()
  await send(CACHED, { id: 7 })
  const stop = dispatch(watchRequest({ type: 'W', meta: { request: { url: '/w', tags: ['w'] } } }))
  await dispatch(whenIdle())
  connection.set(false)
  const write = send({ method: 'post' })
  await turn()

  const holdings = devtools.holdings().toSorted((a, b) => a.kind.localeCompare(b.kind))
  expect(holdings).toMatchObject([
    { kind: 'cached', type: 'X', method: 'GET', arg: { id: 7 }, tags: ['a'] },
    { kind: 'waiting', holder: 'offline line', method: 'POST' },
    { kind: 'watched', type: 'W', tags: ['w'] },
  ])
  expect(holdings.map(({ url }) => url.replace(server.url, '…'))).toEqual([
    '…/a/7?q=1',
    '…/x',
    '…/w',
  ])
  for (const { since } of holdings) expect(since).toBeGreaterThanOrEqual(before)
  stop()
  write.abort()
  expect(devtools.holdings().map(({ kind }) => kind)).toEqual(['cached'])
})

test('a cached response can be fetched again, sent again from its record, and invalidated', async () => {
  const { send, dispatch, devtools } = await setUp()
  const { meta } = await send(CACHED)
  devtools.holdings()[0].refetch()
  await dispatch(whenIdle())
  expect(await send(CACHED).unwrap()).toBe(1)
  devtools.resend(meta.requestId)
  await dispatch(whenIdle())
  expect(await send(CACHED).unwrap()).toBe(2)
  devtools.holdings()[0].invalidate()
  expect(devtools.holdings()).toEqual([])
  expect(await send(CACHED).unwrap()).toBe(3)
})

test('holdings show no secret', async () => {
  const { send, devtools } = await setUp()
  await send({ ...CACHED, params: { token: 'pl4nted' } }, { password: 'pl4nted2' })
  await send({ ...CACHED, path: { id: 'mine' }, tags: ['mine'], sensitive: true }, 'mine')
  expect(devtools.holdings()).toHaveLength(2)
  expect(JSON.stringify(devtools.holdings())).not.toMatch(/pl4nted|mine/)
})

test('it lists those of every store that it serves', async () => {
  const devtools = createDevtools()
  const fetch = async () => Response.json(null)
  const stores = [1, 2].map(() =>
    createTestStore({ fetch, plugins: [devtools.plugin, cachePlugin()] }),
  )
  for (const [index, { send }] of stores.entries()) await send(CACHED, index)
  expect(devtools.holdings().map(({ arg }) => arg)).toEqual([0, 1])
})
