import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { offlinePlugin } from '../../src'
import { stubConnection } from '../support/connection'
import { createTestStore, setUp, turn } from '../support/store'
import { createConnection } from './support'

test('a list that was requested offline has the row that was added before it', async () => {
  const connection = stubConnection(false)
  const rows = []
  const { send, server, types } = await setUp((each) => each.method === 'GET' && each.json(rows), {
    plugins: [offlinePlugin()],
  })
  send({ method: 'POST' })
  const list = send({})
  connection.set(true)
  const write = await server.received()
  expect([write.method, types()]).toEqual(['POST', ['X_STARTED', 'X_STARTED']])
  rows.push('new')
  write.json(null)
  expect(await list.unwrap()).toEqual(['new'])
})

describe('behind a write that does not end', () => {
  function setUpStuckWrite() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    const connection = stubConnection(false)
    const sent = []
    function fetch(url) {
      sent.push(url)
      return url === '/stuck' ? new Promise(() => {}) : Promise.resolve(new Response(null))
    }
    const { send } = createTestStore({ fetch, timeout: false, plugins: [offlinePlugin()] })
    const write = send({ method: 'POST', url: '/stuck' })
    return { connection, sent, write, read: send({ url: '/read' }) }
  }

  test('a read waits for five seconds, counted from the reconnect', async () => {
    const { connection, sent } = setUpStuckWrite()
    await vi.advanceTimersByTimeAsync(60_000)
    connection.set(true)
    await vi.advanceTimersByTimeAsync(3000)
    connection.set(true)
    await vi.advanceTimersByTimeAsync(1999)
    expect(sent).toEqual(['/stuck'])
    await vi.advanceTimersByTimeAsync(1)
    expect(sent).toEqual(['/stuck', '/read'])
  })

  test('a read waits again if the connection was lost in the meantime', async () => {
    const { connection, sent } = setUpStuckWrite()
    connection.set(true)
    await vi.advanceTimersByTimeAsync(1000)
    connection.set(false)
    await vi.advanceTimersByTimeAsync(60_000)
    connection.set(true)
    await vi.advanceTimersByTimeAsync(4999)
    expect(sent).toEqual(['/stuck'])
    await vi.advanceTimersByTimeAsync(1)
    expect(sent).toEqual(['/stuck', '/read'])
  })

  test('a read is sent as soon as that write is aborted', async () => {
    const { connection, write, read } = setUpStuckWrite()
    connection.set(true)
    await vi.advanceTimersByTimeAsync(1000)
    write.abort()
    expect([(await read).type, vi.getTimerCount()]).toEqual(['X_SUCCESS', 0])
  })

  test('a read that is aborted leaves no timer', async () => {
    const { connection, read } = setUpStuckWrite()
    connection.set(true)
    await vi.advanceTimersByTimeAsync(1000)
    read.abort()
    expect(vi.getTimerCount()).toBe(0)
  })
})

test("other plugins are told of each reconnect from the app's source", async () => {
  const connection = createConnection(true)
  let store
  createTestStore({
    plugins: [offlinePlugin(connection.options), (given) => ((store = given), {})],
  })
  const onReconnect = vi.fn()
  const unsubscribe = store.subscribeToReconnect(onReconnect)
  const counts = []
  for (const isOnline of [true, false, false, true, true, false, true]) {
    connection.set(isOnline)
    await turn()
    counts.push(onReconnect.mock.calls.length)
  }
  expect(counts).toEqual([0, 0, 0, 1, 1, 1, 2])
  unsubscribe()
  expect(connection.listeners.size).toBe(0)
})
