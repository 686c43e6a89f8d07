/* How long exploreOrders takes for all 120 orders of five requests. */
import assert from 'node:assert/strict'
import { defineRequest } from '@redux-courier/middleware'
import { createHarness, exploreOrders } from '@redux-courier/test-utils'

const get = defineRequest('GET', (id: number) => ({ url: `/items/${id}` }))
const reducer = (count = 0, action: { type: string }): number =>
  count + Number(get.success.match(action))

const times: number[] = []
for (let round = 0; round < 5; round++) {
  const start = performance.now()
  const result = await exploreOrders({
    setup: () => createHarness({ reducer }),
    respond: ({ path }) => ({ body: { path } }),
    run: (h) => [1, 2, 3, 4, 5].forEach((id) => h.dispatch(get(id))),
    check: (h) => assert.equal(h.getState(), 5),
  })
  times.push(Math.round(performance.now() - start))
  assert.deepEqual(result, { runs: 120, exhaustive: true })
}
console.log(`exploreOrders, 120 orders of five requests, five rounds: ${times.join(', ')} ms`)
