import { getEventListeners } from 'node:events'
import { expect, test } from 'vitest'
import { cachePlugin, offlinePlugin } from '../../src'
import { stubConnection } from '../support/connection'
import { setUp, turn } from '../support/store'

test('writes wait, can be aborted, and go out one by one in order', async () => {
  const connection = stubConnection(false)
  const { send, server } = await setUp(undefined, { plugins: [offlinePlugin()] })
  const handles = ['/dropped', '/1', '/2'].map((url) => send({ method: 'POST', url }))
  handles[0].abort()
  await turn()
  connection.set(true)
  handles.push(send({ method: 'POST', url: '/3' }))

  for (const index of [0, 1, 2]) {
    const exchange = await server.received(index)
    expect([exchange.url, server.exchanges.length]).toEqual([`/${index + 1}`, index + 1])
    exchange.json(null, index ? 200 : 500)
  }
  await Promise.all(handles)
  expect(getEventListeners(connection.events, 'online')).toEqual([])
})

test('the rest of the queue waits again when the connection goes again', async () => {
  const connection = stubConnection(false)
  const { send, server } = await setUp(undefined, { plugins: [offlinePlugin()] })
  const [first, second] = [send({ method: 'POST' }), send({ method: 'POST' })]
  connection.set(true)
  const exchange = await server.received()
  connection.set(false)
  exchange.json(1)
  await first
  await turn()
  expect(server.exchanges).toHaveLength(1)
  connection.set(true)
  ;(await server.received(1)).json(2)
  expect(await second.unwrap()).toBe(2)
})

test.each([[[offlinePlugin(), cachePlugin()]], [[cachePlugin(), offlinePlugin()]]])(
  'the cache answers while offline, and a miss waits: %#',
  async (plugins) => {
    const connection = stubConnection(true)
    const { send } = await setUp((exchange, index) => exchange.json(index), { plugins })
    const cache = { ttl: 60_000 }
    await send({ cache })
    connection.set(false)
    const miss = send({ cache, url: '/other' })
    expect(await send({ cache }).unwrap()).toBe(0)
    connection.set(true)
    expect(await miss.unwrap()).toBe(1)
  },
)
