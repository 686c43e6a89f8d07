import { getEventListeners } from 'node:events'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import {
  abortRequests,
  authPlugin,
  cachePlugin,
  invalidateTags,
  isStarted,
  offlinePlugin,
  progressPlugin,
  watchPlugin,
  watchRequest,
  whenIdle,
} from '../../src'
import { createDevtools } from '../../src/devtools'
import { stubConnection } from '../support/connection'
import { createTestStore, turn } from '../support/store'

afterEach(() => vi.useRealTimers())

const lanes = {
  concurrency: fc.constantFrom('parallel', 'latest', 'queue', 'dedupe'),
  key: fc.constantFrom('a', 'b'),
  retry: fc.nat(1),
  slowHeaders: fc.boolean(),
  withSignal: fc.boolean(),
}
const faults = ['none', 'none', '503', 'garbage', 'cut', 'drop']

const stepsOf = (request, fault, ...moreMoves) =>
  fc.array(
    fc.record({
      move: fc.oneof(
        { weight: 4, arbitrary: fc.record({ send: request }) },
        { weight: 4, arbitrary: fc.record({ answer: fc.nat(), fault }) },
        fc.record({ sendOnNextAction: request }),
        fc.record({ abort: fc.nat() }),
        fc.record({ abortLane: fc.constantFrom('a', 'b', 'all', 'signal') }),
        fc.record({ wait: fc.constantFrom(400, 30_000) }),
        ...moreMoves,
      ),
      sameTick: fc.boolean(),
    }),
    { maxLength: 30, size: 'max' },
  )

const ANSWERS = {
  none: ({ resolve, url }) => resolve(Response.json(url)),
  401: ({ resolve }) => resolve(new Response('', { status: 401 })),
  503: ({ resolve }) => resolve(new Response('', { status: 503 })),
  garbage: ({ resolve }) => resolve(new Response('<html>')),
  cut: ({ resolve }) =>
    resolve(new Response(new ReadableStream({ pull: (stream) => stream.error() }))),
  drop: ({ reject }) => reject(new TypeError('fetch failed')),
}

/** Plays the steps on a real store, over a `fetch` that answers on cue and ignores aborts. */
async function play(steps, plugins = []) {
  const connection = stubConnection(true)
  const stops = []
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
  const store = createTestStore({ fetch, plugins: [...plugins, tag] }, (state, action) => {
    if (action.meta) log.push(action)
    return null
  })
  store.subscribe(() => reactions.length && send(reactions.pop()))

  function send({ slowHeaders, withSignal, caching, isWatched, ...spec }) {
    const url = spec.concurrency === 'dedupe' || caching ? `/${spec.key}` : `/${Math.random()}`
    const headers = slowHeaders ? async () => ({}) : undefined
    const signal = withSignal ? signals.at(-1).signal : undefined
    const request = { ...spec, ...caching, url, headers, signal }
    const action = { type: 'X', payload: { url, mode: spec.concurrency }, meta: { request } }
    // A watched write would invalidate itself for ever.
    if (isWatched && !request.invalidates)
      stops.push(store.dispatch(watchRequest(action, { every: 400, onReconnect: true })))
    else handles.push(store.dispatch(action))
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
    if ('online' in move) connection.set(move.online)
    if (move.invalidate) store.dispatch(invalidateTags([move.invalidate]))
    if (move.stop) stops.shift()?.()
    if (move.wait) vi.advanceTimersByTime(move.wait)
    if (!sameTick) await turn()
  }

  if (plugins.length) reactions.length = 0
  for (const stop of stops) stop()
  connection.set(true)
  let isIdle = false
  store.dispatch(whenIdle()).then(() => (isIdle = true))
  for (let turns = 0; !isIdle; turns++) {
    expect(turns, 'turns until the store is idle').toBeLessThan(500)
    if (unanswered.length) unanswered.splice(0).forEach(ANSWERS.none)
    else if (turns % 2) vi.advanceTimersByTime(400)
    await turn()
  }
  return { log, handles, signals, connection }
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
    } else if (action.type === 'X_PROGRESS') {
      expect(open.has(requestId), 'progress while open').toBe(true)
    } else {
      expect(open.delete(requestId), 'ended while open').toBe(true)
      if (!action.error) expect(action.payload, 'its own response').toBe(own.arg.url)
    }
  }
  expect([...open.keys()], 'never ended').toEqual([])
}

async function checkLaw(steps, plugins?) {
  const { log, handles, signals, connection } = await play(steps, plugins)
  checkPromises(log)
  for (const final of await Promise.all(handles)) {
    if (!log.includes(final)) expect(final.payload.kind).toBe('aborted')
  }
  expect(vi.getTimerCount()).toBe(0)
  expect(signals.flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([])
  expect(getEventListeners(connection.events, 'online')).toEqual([])
}

test('any mix of lane modes, aborts, faults and response orders keeps the guarantee and each promise', async () => {
  vi.useFakeTimers()
  const steps = stepsOf(fc.record(lanes), fc.constantFrom(...faults))
  await fc.assert(
    fc.asyncProperty(steps, (each) => checkLaw(each)),
    { seed: 1, numRuns: 1000 },
  )
})

test('so do all plugins together, in any order', async () => {
  vi.useFakeTimers()
  const logged = vi.spyOn(console, 'error')
  // A refresh here may outlast the warning about one that is stuck.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const devtools = createDevtools()
  const refreshing = {
    type: 'REFRESH',
    payload: { url: '/refresh' },
    meta: { request: { url: '/refresh' } },
  }
  const plugins = [
    authPlugin({ refresh: ({ dispatch }) => dispatch(refreshing) }),
    cachePlugin({ maxEntries: 1 }),
    watchPlugin(),
    offlinePlugin(),
    progressPlugin(),
    devtools.plugin,
  ]
  const steps = stepsOf(
    fc.record({
      ...lanes,
      caching: fc.constantFrom(
        undefined,
        { cache: { ttl: 1000 }, tags: ['t'] },
        { invalidates: ['t'] },
      ),
      progress: fc.boolean(),
      isWatched: fc.constantFrom(false, false, true),
    }),
    fc.constantFrom(...faults, '401', '401'),
    fc.record({ online: fc.boolean() }),
    fc.constantFrom({ invalidate: 't' }, { stop: true }),
  )
  await fc.assert(
    fc.asyncProperty(
      steps,
      fc.shuffledSubarray(plugins, { minLength: plugins.length }),
      async (each, order) => {
        devtools.clear()
        await checkLaw(each, order)
        expect(devtools.records().filter(({ outcome }) => outcome === 'pending')).toEqual([])
      },
    ),
    { seed: 1, numRuns: 600 },
  )
  expect(logged).not.toHaveBeenCalled()
})
