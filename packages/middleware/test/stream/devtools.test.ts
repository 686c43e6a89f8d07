import { expect, test } from 'vitest'
import { createDevtools } from '../../src/devtools'
import { streamPlugin } from '../../src/stream'
import { createTestStore } from '../support/store'
import { messagesIn, responseOf, setUpStream } from './support'

const sse = { stream: 'sse' }

async function record(pieces, spec = {}) {
  const devtools = createDevtools()
  const fetch = async () => responseOf(pieces)
  const store = createTestStore({ fetch, plugins: [devtools.plugin, streamPlugin()] })
  await store.send({ ...sse, ...spec }).unwrap()
  return { devtools, record: devtools.records()[0], delivered: messagesIn(store.actions) }
}

test('messages show while the stream is open, and each connection is an attempt', async () => {
  const devtools = createDevtools()
  const app = await setUpStream({ plugins: [devtools.plugin] })
  const handle = app.send({ ...sse, retry: { delay: () => 0 } })
  const first = await app.open()
  first.write('id: 1\ndata: "a"\n\n')
  await app.delivered(1)
  expect(devtools.records()).toMatchObject([
    { outcome: 'pending', messages: { count: 1, kept: [{ id: '1', data: 'a' }] } },
  ])

  first.breakOff()
  ;(await app.open(1)).end('data: "b"\n\n')
  await handle.unwrap()
  expect(devtools.records()).toMatchObject([
    {
      outcome: 'success',
      messages: { count: 2 },
      waits: [{ kind: 'backoff' }],
      attempts: [{ failure: 'network' }, { request: { headers: { 'last-event-id': '1' } } }],
    },
  ])
})

test('a long stream is counted whole, and only its start is kept', async () => {
  const pieces = Array.from({ length: 3000 }, (_, index) => `data: ${index}\n\n`)
  const { record: long, delivered } = await record(pieces)
  expect([delivered.length, long.messages.count]).toEqual([3000, 3000])
  expect(long.messages.kept).toEqual(delivered.slice(0, 500))
  expect(long.actions).toHaveLength(51)
  expect(long.actions.at(-1).action.type).toBe('X_SUCCESS')

  const { record: wide } = await record(Array(200).fill(`data: ${'word '.repeat(20_000)}\n\n`))
  expect(JSON.stringify(wide).length).toBeLessThan(200_000)
})

test.each([
  ['a secret field', 'data: {"password":"hunter2-hunter2"}\n\n', {}],
  ['a secret field in text', 'data: {"password":"hunter2-hunter2"}\n\n', { responseType: 'text' }],
  ['all of a sensitive stream', 'id: hunter2\ndata: hunter2-hunter2\n\n', { sensitive: true }],
])('%s reaches the store, and no record or export', async (_, piece, spec) => {
  const { devtools, delivered } = await record([piece], spec)
  expect(JSON.stringify(delivered)).toContain('hunter2')
  expect(devtools.records()[0].messages.count).toBe(1)
  const shown = [devtools.records(), devtools.toHar(), devtools.toTest()]
  expect(JSON.stringify(shown)).not.toContain('hunter2')
})
