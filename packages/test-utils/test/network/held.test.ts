import { defineStream, streamPlugin } from '@redux-courier/middleware/stream'
import { expect, test } from 'vitest'
import { createHarness } from '../../src/vitest'
import { testHeldResponses } from '../support/held-responses'

testHeldResponses()

test('each piece of a held stream is a chunk action', async () => {
  const feed = defineStream('FEED', () => ({ url: '/feed', stream: 'sse' }))
  const h = createHarness({ request: { plugins: [streamPlugin()] } })
  const held = h.hold('GET', '/feed')
  h.dispatch(feed())
  await held.open(200, { 'content-type': 'text/event-stream' })
  await held.write('data: 1\n\ndata:')
  expect(h).toHaveDispatched([feed.started, { type: 'FEED_CHUNK', payload: [{ data: 1 }] }])
  await held.write(' 2\n\n')
  await held.end()
  expect(h).toHaveDispatched([feed.started, feed.chunk, feed.chunk, feed.success])
})
