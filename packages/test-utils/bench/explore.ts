/* How long exploreOrders takes for two flows. Each round is a whole exploration. */
import assert from 'node:assert/strict'
import { defineRequest } from '@redux-courier/middleware'
import { createHarness, exploreOrders, type Exploration } from '@redux-courier/test-utils'
import { debounce, put } from 'redux-saga/effects'

const ROUNDS = 5

// The second flow is a sample on purpose, so its gap is no news.
console.warn = () => {}

async function measure(name: string, explore: () => Promise<Exploration>, expected: object) {
  const times: number[] = []
  const cpuTimes: number[] = []
  for (let round = 0; round < ROUNDS; round++) {
    const [start, cpuStart] = [performance.now(), process.cpuUsage()]
    assert.deepEqual(await explore(), expected)
    const { user, system } = process.cpuUsage(cpuStart)
    times.push(Math.round(performance.now() - start))
    cpuTimes.push(Math.round((user + system) / 1000))
  }
  console.log(`exploreOrders, ${name}: ${times.join(', ')} ms (CPU: ${cpuTimes.join(', ')} ms)`)
}

const get = defineRequest('GET', (id: number) => ({ url: `/items/${id}` }))
const countResponses = (count = 0, action: { type: string }): number =>
  count + Number(get.success.match(action))

await measure(
  '120 orders of five requests, five rounds',
  () =>
    exploreOrders({
      setup: () => createHarness({ reducer: countResponses }),
      respond: ({ path }) => ({ body: { path } }),
      run: (h) => [1, 2, 3, 4, 5].forEach((id) => h.dispatch(get(id))),
      check: (h) => assert.equal(h.getState(), 5),
    }),
  { runs: 120, exhaustive: true },
)

const search = defineRequest('SEARCH', (q: string) => ({ url: '/search', params: { q } }))
const countPending = (count = 0, action: { type: string }): number =>
  count +
  Number(search.started.match(action)) -
  Number(search.success.match(action) || search.failure.match(action))

function* saga() {
  yield debounce(300, 'TYPED', function* ({ q }: { type: string; q: string }) {
    yield put(search(q))
  })
}

await measure(
  "500 runs of three steps, a debounce and faults: 'all', five rounds",
  () =>
    exploreOrders({
      setup: () => createHarness({ reducer: countPending, saga }),
      respond: ({ params }) => ({ body: [params.q] }),
      steps: {
        'type a': (h) => h.dispatch({ type: 'TYPED', q: 'a' }),
        'type b': (h) => h.dispatch({ type: 'TYPED', q: 'ab' }),
        'type c': (h) => h.dispatch({ type: 'TYPED', q: 'abc' }),
      },
      check: (h) => assert.equal(h.getState(), 0),
      faults: 'all',
    }),
  { runs: 500, exhaustive: false },
)
