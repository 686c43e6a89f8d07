// @vitest-environment jsdom
/*
 * Random sequences of mounts, changes of argument, writes, failures, invalidations, resets and wipes,
 * in StrictMode and under Suspense. Every committed render is checked. To run more than the usual seeds:
 *
 *   MODEL_RUNS=5000 MODEL_SEED=1000 npx vitest run --project node tests/react/model
 */
import {
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  invalidateTags,
  preloadRequest,
  resetRequests,
  resultsReducer,
  selectResult,
  updateResult,
  watchPlugin,
} from '@redux-courier/middleware'
import { useRequest, useSuspenseRequest } from '@redux-courier/middleware/react'
import { cleanup, render } from '@testing-library/react'
import { startTransition, StrictMode, Suspense, useLayoutEffect, useState } from 'react'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { flush, pass } from './manual'
import { Boundary, forgiveCaughtErrors, useCleanSlate } from './support'

useCleanSlate()

const RUNS = Number(process.env.MODEL_RUNS ?? 60)
const FIRST_SEED = Number(process.env.MODEL_SEED) || 1
const STEPS = 40
const MAX_RENDERS = 5000
const NAMES = ['a', 'b', 'c']

function createRandom(seed) {
  let state = seed
  const below = (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  below(1)
  return { below, pick: (choices) => choices[below(choices.length)] }
}

/** Each user has one list of ids, under every name. A request is first handled, and later delivered. */
function createServer() {
  const server = {
    user: 0,
    lists: [[]],
    open: [],
    reads: 0,
    call:
      (handle) =>
      ({ signal }) =>
        new Promise((resolve, reject) => {
          const { user } = server
          const request = { resolve, reject, handle: () => (request.response ??= handle(user)) }
          server.open.push(request)
          signal.addEventListener('abort', () => server.close(request))
        }),
    close: (request) => (server.open = server.open.filter((other) => other !== request)),
    deliver(request) {
      server.close(request)
      request.resolve(request.handle())
    },
    fail(request) {
      server.close(request)
      request.reject(Object.assign(new Error('Unavailable'), { status: 503 }))
    },
  }
  return server
}

async function play(seed, trace) {
  const { below, pick } = createRandom(seed)
  const server = createServer()
  const concurrency = pick(['parallel', 'latest', 'dedupe'])
  const getList = defineRequest('LIST', (name) => ({
    concurrency,
    method: 'GET',
    tags: ['lists'],
    timeout: false,
    run: server.call((user) => ({
      user,
      name,
      version: server.lists[user].length,
      ids: [...server.lists[user]],
    })),
  }))
  const add = defineRequest('ADD', ({ id, invalidates }) => ({
    invalidates,
    timeout: false,
    run: server.call((user) => server.lists[user].push(id)),
    optimistic: [updateResult(getList, (list) => ({ ...list, ids: [...list.ids, id] }))],
  }))

  const failedWrites = new Set()
  let lastSuccess
  const spy = () => (next) => (action) => {
    if (getList.started.match(action)) server.reads++
    if (getList.success.match(action)) lastSuccess = action.payload.name
    if (add.failure.match(action)) failedWrites.add(action.meta.arg.id)
    return next(action)
  }
  const slices = combineReducers({ results: resultsReducer })
  const store = createStore(
    (state, action) => slices(action.type === 'LOGOUT' ? undefined : state, action),
    applyMiddleware(createRequestMiddleware({ plugins: [watchPlugin(), cachePlugin()] }), spy),
  )
  const storedData = (name) => selectResult(store.getState(), getList(name)).data

  const violations = []
  const newest = new Map()
  store.subscribe(() => NAMES.forEach((name) => storedData(name) || newest.delete(name)))
  const container = document.createElement('div')
  const visible = () =>
    [...container.querySelectorAll('p')].filter((element) => element.style.display !== 'none')

  function checkCommit(name, list, isPrevious) {
    if (!list) return
    const fail = (rule) => violations.push(`${rule}: ${JSON.stringify(list)}`)
    if (list.user !== server.user) fail("another user's data")
    if (new Set(list.ids).size < list.ids.length) fail('an update applied twice')
    if (isPrevious) return
    if (list.name !== name) fail("another argument's data")
    const before = newest.get(name) ?? list
    const isLost = (id) => !list.ids.includes(id) && !failedWrites.has(id)
    if (list.version < before.version || before.ids.some(isLost))
      fail('an old value after a newer one')
    newest.set(name, list)
    const texts = visible()
      .filter(({ title }) => title === name)
      .map(({ textContent }) => textContent)
    if (new Set(texts).size > 1) fail('two values in one commit')
  }

  let renders = 0
  function List({ name, use, ...options }) {
    // Within `act`, React 19.3 can retry suspended boundaries for ever. That must fail, and not hang.
    if (++renders > MAX_RENDERS) return void (violations[0] ??= 'a render loop')
    const { data, isLoading } = use(getList(name), options)
    useLayoutEffect(() => checkCommit(name, data, isLoading))
    return <p title={data && !isLoading ? name : ''}>{data?.ids.join()}</p>
  }
  let setPlaces
  let places = [null, null, null]
  function Page() {
    const [shown, setShown] = useState(places)
    setPlaces = setShown
    return shown.map((place, index) => (
      <Boundary key={`${index} ${place?.key}`}>
        <Suspense>{place && <List {...place.props} />}</Suspense>
      </Boundary>
    ))
  }
  function change(index, place) {
    places = places.with(index, place)
    if (below(4) === 0) startTransition(() => setPlaces(places))
    else setPlaces(places)
  }
  function switchUser(action) {
    server.user = server.lists.push([]) - 1
    store.dispatch(action)
  }

  let count = 0
  const withOpen = (act) => () => server.open.length > 0 && act(pick(server.open))
  const moves = {
    mount() {
      const options = pick([
        { use: useRequest },
        { use: useRequest, keepPrevious: true },
        { use: useSuspenseRequest },
      ])
      change(below(3), {
        key: ++count,
        props: { name: pick(NAMES), freshFor: pick([0, Infinity]), ...options },
      })
    },
    'change argument'() {
      const index = below(3)
      const place = places[index]
      if (place) change(index, { ...place, props: { ...place.props, name: pick(NAMES) } })
    },
    unmount: () => change(below(3), null),
    preload: () => store.dispatch(preloadRequest(getList(pick(NAMES)))),
    write() {
      const id = ++count
      const loaded = NAMES.filter(storedData)
      store.dispatch(add({ id, invalidates: pick([undefined, ['lists']]) }))
      for (const name of loaded) expect(storedData(name).ids).toContain(id)
    },
    'another client writes': () => server.lists[server.user].push(++count),
    handle: withOpen((request) => request.handle()),
    deliver: withOpen(server.deliver),
    fail: withOpen(server.fail),
    invalidate: () => store.dispatch(invalidateTags(['lists'])),
    reset: () => switchUser(resetRequests()),
    wipe: () => switchUser({ type: 'LOGOUT' }),
  }
  const common = ['mount', 'change argument', 'write', 'handle', 'deliver', 'deliver', 'deliver']
  const choices = [...Object.keys(moves), ...common, ...common]

  async function drain() {
    for (let idleRounds = 0; idleRounds < 3; idleRounds++) {
      for (let round = 0; server.open.length > 0; round++, idleRounds = 0) {
        expect(round, 'the traffic ends').toBeLessThan(100)
        await flush(() => server.deliver(server.open[0]))
      }
      await pass(15_000)
    }
  }

  await flush(() =>
    render(
      <StrictMode>
        <Provider store={store}>
          <Page />
        </Provider>
      </StrictMode>,
      { container },
    ),
  )
  for (let step = 0; step < STEPS; step++) {
    // Two moves in one task meet the steps that are deferred.
    const names = Array.from({ length: pick([1, 1, 2]) }, () => pick(choices))
    trace.push(names.join(' + '))
    await flush(() => names.forEach((name) => moves[name]()))
    if (below(8) === 0) await pass(pick([300, 3000, 61_000]))
    expect(violations).toEqual([])
  }
  await drain()
  expect(server.reads, 'the number of reads').toBeLessThanOrEqual(STEPS * 2)

  const shown = [...new Set(visible().map(({ title }) => title))]
  const isSettled = (name) =>
    name && selectResult(store.getState(), getList(name)).status === 'success'
  if (concurrency === 'latest' && shown.length === 1 && isSettled(shown[0])) {
    expect(lastSuccess, 'the last SUCCESS of the lane').toBe(shown[0])
  }
  await flush(moves.invalidate)
  await drain()
  for (const { textContent } of visible())
    expect(textContent).toBe(server.lists[server.user].join())
  expect(violations).toEqual([])
  return visible().length
}

test(
  `${RUNS} random sequences keep every render right`,
  async () => {
    let listsChecked = 0
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
      const trace = []
      try {
        listsChecked += await play(seed, trace)
      } catch (error) {
        error.message = `Seed ${seed}, after ${trace.join(', ')}\n${error.message}`
        throw error
      } finally {
        cleanup()
        await flush()
        vi.useRealTimers()
        forgiveCaughtErrors()
      }
    }
    expect(listsChecked).toBeGreaterThan(RUNS)
  },
  RUNS * 5000,
)
