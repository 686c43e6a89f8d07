/* Whether finished requests leave anything on the heap. */
import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { createApp } from './app'
import { instantFetch } from './responses'

async function heap(): Promise<number> {
  await setImmediate()
  gc()
  return process.memoryUsage().heapUsed
}

globalThis.fetch = instantFetch as typeof fetch
const get = createApp(false)
const before = await heap()
for (let batch = 0; batch < 1000; batch++) {
  const ids = Array.from({ length: 1000 }, (_, index) => batch * 1000 + index)
  await Promise.all(
    ids.map((id) => get(id, { key: `item/${id}`, concurrency: id % 2 ? 'dedupe' : 'queue' })),
  )
  await setImmediate()
}
const growth = (await heap()) - before
// The store is used once more, so that it was alive when the heap was measured.
await get(0, {})
console.log(
  `\nHeap growth after a million requests with distinct keys: ${(growth / 1e6).toFixed(2)} MB`,
)
assert.ok(growth < 5e6, 'the heap must come back within 5 MB')
