/* Whether the time per request stays flat as requests pile up. */
import { setImmediate } from 'node:timers/promises'
import { createApp } from './app'
import { baseline } from './contenders'
import { machine, median, printTable, timeEach } from './measure'
import { instantFetch } from './responses'

const ROUNDS = 5
/** Small piles are repeated up to this many requests, so that they pay for their own garbage. */
const LEAST_WORK = 30_000

type Get = (id: number) => Promise<unknown>
type Pile = (get: Get, count: number) => Promise<unknown>

/** Every request is on the network before the first response comes, and the responses come in turn. */
const answeredInTurn: Pile = async (get, count) => {
  const responses: (() => void)[] = []
  globalThis.fetch = (url) =>
    new Promise((resolve) => responses.push(() => resolve(instantFetch(url as string))))
  const requests = Array.from({ length: count }, (_, id) => get(id))
  while (responses.length < count) await setImmediate()
  for (const [index, request] of requests.entries()) {
    responses[index]!()
    await request
  }
}

/** Each `fetch` is answered on the spot, so parallel requests hold all their responses at one time. */
const answeredAtOnce: Pile = (get, count) => {
  globalThis.fetch = instantFetch as typeof fetch
  return Promise.all(Array.from({ length: count }, (_, id) => get(id)))
}

function timePiles(create: () => Get, pile: Pile, count: number): Promise<number> {
  const total = Math.max(count, LEAST_WORK)
  gc()
  return timeEach(total, async () => {
    for (let done = 0; done < total; done += count) {
      await pile(create(), count)
      await setImmediate()
    }
  })
}

/** The sizes take turns, so that noise hits them all alike. */
async function measure(create: () => Get, pile: Pile, counts = [1e3, 1e4, 1e5]): Promise<string[]> {
  const rounds: number[][] = counts.map(() => [])
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, count] of counts.entries()) {
      rounds[index]!.push(await timePiles(create, pile, count))
    }
  }
  const times = rounds.map(median)
  const [small = '', medium = '', large = ''] = times.map((time) => time.toFixed(0))
  return [small, medium, large, (Math.max(...times) / Math.min(...times)).toFixed(2)]
}

function app(concurrency: string, isFull = false): () => Get {
  return () => {
    const get = createApp(isFull)
    return (id) => get(id, { concurrency })
  }
}

const thunk = (): Get => baseline.create('http://api.test').get

printTable(`Microseconds per request, by how many are open at once (${machine()})`, [
  ['', '1,000', '10,000', '100,000', 'slowest ÷ fastest'],
  ['In flight', ...(await measure(app('parallel'), answeredInTurn))],
  ['Queued in one lane', ...(await measure(app('queue'), answeredAtOnce))],
  [
    'In flight, with status, cache and devtools',
    ...(await measure(app('parallel', true), answeredInTurn, [1e3, 1e4])),
  ],
  [
    'Queued, with status, cache and devtools',
    ...(await measure(app('queue', true), answeredAtOnce, [1e3, 1e4])),
  ],
  ['All responses in one tick', ...(await measure(app('parallel'), answeredAtOnce))],
  ['All responses in one tick, hand-written thunk', ...(await measure(thunk, answeredAtOnce))],
])
