/* Time per request. The contenders take turns in short rounds, so that noise hits them all alike. */
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { createRequestMiddleware } from '@redux-courier/middleware'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { CONTENDERS, type Client } from './contenders'
import { machine, median, printTable, timeEach } from './measure'
import { instantFetch } from './responses'

const WARM_UP = 5

const shuffled = <Item>(items: Item[]): Item[] =>
  items
    .map((item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item)

/** Gets `count` ids from `first` on. It lets timers run, as they would between an app's requests. */
type Send = (client: Client, first: number, count: number) => Promise<void>

const oneByOne: Send = async (client, first, count) => {
  for (let id = first; id < first + count; id++) {
    assert.equal((await client.get(id)).id, id)
    if (id % 20 === 0) await setImmediate()
  }
}

const fiftyAtATime: Send = async (client, first, count) => {
  for (let start = first; start < first + count; start += 50) {
    const items = await Promise.all(Array.from({ length: 50 }, (_, n) => client.get(start + n)))
    items.forEach(({ id }, n) => assert.equal(id, start + n))
    await setImmediate()
  }
}

/** For each contender, the median time and the median of its ratio to the baseline in the same round. */
async function race(
  baseUrl: string,
  rounds: number,
  perRound: number,
  send: Send,
): Promise<string[][]> {
  const runners = CONTENDERS.map(({ create }) => ({
    client: create(baseUrl),
    times: [] as number[],
  }))
  for (let round = 0; round < WARM_UP + rounds; round++) {
    // A new order in each round, so that nobody always inherits the same garbage.
    for (const { client, times } of shuffled(runners)) {
      const time = await timeEach(perRound, () => send(client, round * perRound, perRound))
      if (round >= WARM_UP) times.push(time)
    }
  }
  return runners.map(({ client, times }) => {
    assert.equal(client.delivered(), (WARM_UP + rounds) * perRound)
    return [
      median(times).toFixed(0),
      median(times.map((time, round) => time / runners[0]!.times[round]!)).toFixed(2),
    ]
  })
}

async function timePlainActions(): Promise<string[]> {
  const stores = [undefined, applyMiddleware(createRequestMiddleware())].map((enhancer) =>
    createStore((count = 0) => count + 1, enhancer),
  )
  const times = stores.map(() => [] as number[])
  const action = { type: 'PLAIN' }
  for (let round = 0; round < 21; round++) {
    for (const [index, { dispatch }] of stores.entries()) {
      times[index]!.push(
        await timeEach(200_000, () => {
          for (let count = 0; count < 200_000; count++) dispatch(action)
        }),
      )
    }
  }
  return times.map((each) => (median(each) * 1000).toFixed(0))
}

const realFetch = globalThis.fetch
globalThis.fetch = instantFetch as typeof fetch
const instant = await race('http://api.test', 121, 1000, oneByOne)
const crowded = await race('http://api.test', 121, 1000, fiftyAtATime)
globalThis.fetch = realFetch

const server = fork(new URL('server.js', import.meta.url))
const [{ port }] = await once(server, 'message')
const loopback = await race(`http://127.0.0.1:${port}`, 61, 250, oneByOne)
server.disconnect()

printTable(`Microseconds per request (${machine()})`, [
  ['', 'instant fetch', '× baseline', '50 in flight', '× baseline', 'loopback', '× baseline'],
  ...CONTENDERS.map(({ name }, index) => [
    name,
    ...instant[index]!,
    ...crowded[index]!,
    ...loopback[index]!,
  ]),
])
const [bare, through] = await timePlainActions()
console.log(
  `\nAn action that is no request: ${through} ns with the middleware, ${bare} ns with none.`,
)
// Some contenders keep timers running.
process.exit()
