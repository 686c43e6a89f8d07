import { getEventListeners } from 'node:events'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { abortRequests, isStarted, whenIdle } from '../src'
import { createTestStore, turn } from './support/store'

afterEach(() => vi.useRealTimers())

const request = fc.record({
  concurrency: fc.constantFrom('parallel', 'latest', 'queue', 'dedupe'),
  key: fc.constantFrom('a', 'b'),
  retry: fc.nat(1),
  slowHeaders: fc.boolean(),
  withSignal: fc.boolean(),
})
const fault = fc.constantFrom('none', 'none', '503', 'garbage', 'cut', 'drop')
const step = fc.record({
  move: fc.oneof(
    { weight: 4, arbitrary: fc.record({ send: request }) },
    { weight: 4, arbitrary: fc.record({ answer: fc.nat(), fault }) },
    fc.record({ sendOnNextAction: request }),
    fc.record({ abort: fc.nat() }),
    fc.record({ abortLane: fc.constantFrom('a', 'b', 'all', 'signal') }),
    fc.record({ wait: fc.constantFrom(400, 30_000) }),
  ),
  sameTick: fc.boolean(),
})

const ANSWERS = {
  none: ({ resolve, url }) => resolve(Response.json(url)),
  503: ({ resolve }) => resolve(new Response('', { status: 503 })),
  garbage: ({ resolve }) => resolve(new Response('<html>')),
  cut: ({ resolve }) =>
    resolve(new Response(new ReadableStream({ pull: (stream) => stream.error() }))),
  drop: ({ reject }) => reject(new TypeError('fetch failed')),
}

/** Plays the steps on a real store, over a `fetch` that answers on cue and ignores aborts. */
async function play(steps) {
  const log = []
  const unanswered = []
  const handles = []
  const reactions = []
  const signals = [new AbortController()]
  const fetch = (url, { headers }) =>
    new Promise((resolve, reject) => {
      log.push({ type: 'fetch', meta: { requestId: headers.get('id') } })
      unanswered.push({ url, resolve, reject })
    })
  const tag = () => ({
    exchange: ({ meta }, next, { init }) => (init.headers.set('id', meta.requestId), next()),
  })
  const store = createTestStore({ fetch, plugins: [tag] }, (state, action) => {
    if (action.meta) log.push(action)
    return null
  })
  store.subscribe(() => reactions.length && send(reactions.pop()))

  function send({ slowHeaders, withSignal, ...spec }) {
    const url = spec.concurrency === 'dedupe' ? `/${spec.key}` : `/${Math.random()}`
    const headers = slowHeaders ? async () => ({}) : undefined
    const signal = withSignal ? signals.at(-1).signal : undefined
    handles.push(store.send({ ...spec, url, headers, signal }, { url, mode: spec.concurrency }))
  }

  for (const { move, sameTick } of steps) {
    if (move.send) send(move.send)
    if (move.sendOnNextAction) reactions.push(move.sendOnNextAction)
    if (move.fault && unanswered.length)
      ANSWERS[move.fault](unanswered.splice(move.answer % unanswered.length, 1)[0])
    if ('abort' in move) handles[move.abort % handles.length]?.abort()
    if (move.abortLane === 'signal') signals[signals.push(new AbortController()) - 2].abort()
    else if (move.abortLane)
      store.dispatch(abortRequests(move.abortLane === 'all' ? undefined : move.abortLane))
    if (move.wait) vi.advanceTimersByTime(move.wait)
    if (!sameTick) await turn()
  }

  let isIdle = false
  store.dispatch(whenIdle()).then(() => (isIdle = true))
  for (let turns = 0; !isIdle; turns++) {
    expect(turns, 'turns until the store is idle').toBeLessThan(500)
    if (unanswered.length) unanswered.splice(0).forEach(ANSWERS.none)
    else if (turns % 2) vi.advanceTimersByTime(400)
    await turn()
  }
  return { log, handles, signals }
}

/** Walks the log with a model of what is open in each lane. */
function checkPromises(log) {
  const open = new Map()
  const seen = new Set()
  for (const action of log) {
    const { requestId } = action.meta
    const own = open.get(requestId) ?? action.meta
    const lane = [...open.values()].filter(({ key }) => key === own.key)

    if (isStarted(action)) {
      expect(seen.has(requestId), 'started twice').toBe(false)
      if (own.arg.mode === 'latest') {
        const count = (id) => Number(id.split('-').pop())
        expect(
          lane.filter((other) => count(other.requestId) < count(requestId)),
          'older than latest',
        ).toEqual([])
      }
      if (own.arg.mode === 'dedupe')
        expect(lane.filter(({ arg }) => arg.mode === 'dedupe')).toEqual([])
      seen.add(requestId)
      open.set(requestId, own)
    } else if (action.type === 'fetch') {
      expect(open.has(requestId), 'sent while open').toBe(true)
      if (own.arg.mode === 'queue') expect(lane[0], 'first in its queue').toBe(own)
    } else {
      expect(open.delete(requestId), 'ended while open').toBe(true)
      if (!action.error) expect(action.payload, 'its own reply').toBe(own.arg.url)
    }
  }
  expect([...open.keys()], 'never ended').toEqual([])
}

test('any mix of lane modes, aborts, faults and reply orders keeps the law and each promise', async () => {
  vi.useFakeTimers()
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const { log, handles, signals } = await play(steps)
      checkPromises(log)
      for (const final of await Promise.all(handles)) {
        if (!log.includes(final)) expect(final.payload.kind).toBe('aborted')
      }
      expect(vi.getTimerCount()).toBe(0)
      expect(signals.flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([])
    }),
    { seed: 1, numRuns: 1000 },
  )
})
