/* Messages a second from an event stream into a store, and what a long stream leaves on the heap. */
import assert from 'node:assert/strict'
import { createRequestMiddleware } from '@redux-courier/middleware'
import { defineStream, streamPlugin } from '@redux-courier/middleware/stream'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { machine, median, printTable, timeEach } from './measure'

const MESSAGES = 200_000
const ROUNDS = 7

const encoder = new TextEncoder()
const toEvent = (id: number): string =>
  `id: ${id}\ndata: {"index":${id},"delta":{"text":"some words"}}\n\n`

function* piecesOf(count: number, perPiece: number): Generator<Uint8Array> {
  for (let first = 0; first < count; first += perPiece) {
    yield encoder.encode(Array.from({ length: perPiece }, (_, at) => toEvent(first + at)).join(''))
  }
}

function replyOf(pieces: Iterable<Uint8Array>): Response {
  const source = pieces[Symbol.iterator]()
  const body = new ReadableStream({
    pull(controller) {
      const { done, value } = source.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
  return new Response(body, { headers: { 'content-type': 'text/event-stream' } })
}

const feed = defineStream('FEED', () => ({ url: '/feed', stream: 'sse' }))

function reducer(state = { count: 0, last: -1 }, { type, payload }) {
  if (type !== feed.chunk.type) return state
  return { count: state.count + payload.length, last: payload.at(-1).data.index }
}

function createApp(response: Response) {
  const middleware = createRequestMiddleware({
    fetch: async () => response,
    plugins: [streamPlugin()],
  })
  return createStore(reducer, applyMiddleware(middleware))
}

async function byCourier(response: Response) {
  const store = createApp(response)
  await store.dispatch(feed()).unwrap()
  return store.getState()
}

/** The same messages in the same actions. It knows only LF, and has no timeout or size limit. */
async function byHand(response: Response) {
  const store = createStore(reducer)
  const reader = response.body!.getReader()
  const decoder = new TextDecoder()
  let rest = ''
  let id = ''
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const blocks = (rest + decoder.decode(read.value, { stream: true })).split('\n\n')
    rest = blocks.pop()!
    const payload = blocks.map((block) => {
      let event = 'message'
      let data = ''
      for (const line of block.split('\n')) {
        if (line.startsWith('data: ')) data += line.slice(6)
        else if (line.startsWith('id: ')) id = line.slice(4)
        else if (line.startsWith('event: ')) event = line.slice(7)
      }
      return { event, id, data: JSON.parse(data) }
    })
    if (payload.length > 0) store.dispatch({ type: feed.chunk.type, payload })
  }
  return store.getState()
}

const rows = [['Messages in a piece', 'Redux Courier', 'By hand', 'Ratio']]
for (const perPiece of [1, 10, 1000]) {
  const pieces = Array.from(piecesOf(MESSAGES, perPiece))
  const times = new Map([byCourier, byHand].map((read) => [read, [] as number[]]))
  for (let round = 0; round < ROUNDS; round++) {
    for (const [read, taken] of times) {
      gc()
      const time = await timeEach(MESSAGES, async () =>
        assert.deepEqual(await read(replyOf(pieces)), { count: MESSAGES, last: MESSAGES - 1 }),
      )
      taken.push(time)
    }
  }
  const [ours, theirs] = Array.from(times.values(), (taken) => 1e6 / median(taken))
  const speeds = [ours, theirs].map((speed) =>
    (Math.round(speed / 1000) * 1000).toLocaleString('en'),
  )
  rows.push([`${perPiece}`, ...speeds, (ours / theirs).toFixed(2)])
}
printTable(`Server-sent events a second, median of ${ROUNDS} (${machine()})`, rows)

// Both readings are taken while the stream is open, when all that it holds is still alive.
const readings: number[] = []
const store = createApp(replyOf(piecesOf(1_010_000, 1)))
store.subscribe(() => {
  const { count } = store.getState()
  if (count !== 5000 && count !== 1_005_000) return
  gc()
  readings.push(process.memoryUsage().heapUsed)
})
await store.dispatch(feed()).unwrap()
const growth = readings[1] - readings[0]
console.log(
  `\nHeap growth of an open stream over a million messages: ${(growth / 1e6).toFixed(2)} MB`,
)
assert.ok(growth < 1e6, 'the heap must stay within 1 MB')
