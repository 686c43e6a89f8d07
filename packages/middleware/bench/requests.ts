/* Whether requestsReducer and selectRequest cost the same however many requests are in flight. */
import assert from 'node:assert/strict'
import { defineRequest, requestsReducer, selectRequest } from '@redux-courier/middleware'
import { machine, median, printTable, timeEach } from './measure'

const ROUNDS = 21
const REQUESTS = 10_000
const PILES = [1, 100, 10_000]

const load = defineRequest('LOAD', () => ({ url: '/' }))
const prefix = crypto.randomUUID()

/** A state with a full list of results, in which requests end at random and others take their place. */
function createPile(size: number, keyOf: (count: number) => string) {
  let state = requestsReducer(undefined, { type: '' })
  let count = 0
  let random = 1

  function start(key = keyOf(count)) {
    const meta = { requestId: `${prefix}-${++count}`, key, status: 200, headers: {} }
    state = requestsReducer(state, load.started({ requestId: meta.requestId, key }))
    return meta
  }
  const end = (meta) => (state = requestsReducer(state, load.success(null, meta)))

  for (let lane = 0; lane < 200; lane++) end(start(`old/${lane}`))
  const open = Array.from({ length: size }, () => start())
  const pick = () => (random = (random * 48_271) % 2_147_483_647) % size

  return {
    reduce() {
      const index = pick()
      end(open[index])
      open[index] = start()
    },
    select() {
      assert.ok(selectRequest({ requests: state }, open[pick()].key).status === 'loading')
      assert.ok(selectRequest({ requests: state }, 'other').status === 'idle')
    },
  }
}

async function measure(keyOf: (count: number) => string, work: 'reduce' | 'select') {
  const rounds: number[][] = PILES.map(() => [])
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, size] of PILES.entries()) {
      const step = createPile(size, keyOf)[work]
      const time = await timeEach(REQUESTS, () => {
        for (let done = 0; done < REQUESTS; done++) step()
      })
      rounds[index]!.push(time)
    }
  }
  const times = rounds.map(median)
  return [...times, times[2]! / times[1]!].map((figure) => figure.toFixed(2))
}

const ownLane = (count: number): string => `item/${count}`

printTable(`Microseconds, by how many requests are in flight (${machine()})`, [
  ['', '1', '100', '10,000', '10,000 ÷ 100'],
  ['STARTED and SUCCESS, a lane each', ...(await measure(ownLane, 'reduce'))],
  ['STARTED and SUCCESS, one lane', ...(await measure(() => 'LOAD', 'reduce'))],
  ['selectRequest, a busy and an idle lane', ...(await measure(ownLane, 'select'))],
])
