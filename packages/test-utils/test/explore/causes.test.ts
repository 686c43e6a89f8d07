/* A failure names its real cause. */
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import createSagaMiddleware from 'redux-saga'
import { call, put, takeEvery } from 'redux-saga/effects'
import { expect, onTestFinished, test } from 'vitest'
import { createHarness } from '../../src/vitest'
import { failureOf, fetchJson, send } from '../support/race'

const keptFetch = fetch
const list = (items = [], { item }) => (item ? [...items, item] : items)
const load = (url) => async (dispatch) => dispatch({ type: 'LOADED', item: await fetchJson(url) })
const flow = {
  setup: () => createHarness({ reducer: list }),
  respond: ({ path }) => ({ body: [path] }),
  run: (h) => ['/a', '/b'].forEach((url) => h.dispatch(load(url))),
  check: (h) => expect(h.getState()).toHaveLength(2),
  timeout: 20_000,
}

async function expectSetupCause(options, cause) {
  const { message } = await failureOf({ ...flow, ...options })
  expect(message.split('\n')[0]).toMatch(cause)
  expect(message).not.toMatch(/The flow fails|replay|api\.get/)
}

test.each([{}, { check: undefined }])('a store that every run shares: %#', (options) => {
  const store = configureStore({ reducer: list })
  const setup = () => createHarness({ store: () => store })
  return expectSetupCause({ setup, ...options }, /kept its state .* Make a new one in setup/)
})

test('a saga middleware that every store shares', () => {
  const sagas = createSagaMiddleware()
  function store() {
    const made = configureStore({ reducer: list, middleware: (get) => get().concat(sagas) })
    sagas.run(function* () {
      yield takeEvery('LOAD', function* ({ url }) {
        yield put({ type: 'LOADED', item: yield call(fetchJson, url) })
      })
    })
    return made
  }
  return expectSetupCause(
    {
      setup: () => createHarness({ store }),
      run: (h) => ['/a', '/b'].forEach((url) => h.dispatch({ type: 'LOAD', url })),
      check: (h) => expect(h.requests).toHaveLength(2),
    },
    /share a saga middleware .* Create the middleware in the function that makes the store/,
  )
})

test('data of respond that setup does not reset', () => {
  let count = 0
  const options = { respond: () => ({ body: [++count] }), check: () => expect(count).toBe(2) }
  return expectSetupCause(options, /went differently when it was run again. Reset in setup/)
})

test('an SDK that kept fetch as it was imported', () =>
  expectSetupCause(
    { run: (h) => (flow.run(h), keptFetch(`${h.baseUrl}/sdk`)) },
    /GET \/sdk went through a fetch that the app had kept.* look fetch up at each call/,
  ))

test.each(['setup', 'step'])(
  'a listener that crashes after a %s has silenced the console',
  async (place) => {
    const { error } = console
    onTestFinished(() => void (console.error = error))
    const silence = (here) => here === place && (console.error = () => {})
    const { message } = await failureOf({
      ...flow,
      setup() {
        const listeners = createListenerMiddleware()
        listeners.startListening({ type: 'CRASH', effect: () => null.boom })
        const h = createHarness({ reducer: list, middleware: [listeners.middleware] })
        silence('setup')
        return h
      },
      steps: { crash: (h) => (silence('step'), h.dispatch({ type: 'CRASH' })) },
    })
    expect(message).toContain('A listener crashed')
  },
)

test('the line that set a timer', async () => {
  const line = Number(/:(\d+):\d+\)?$/m.exec(new Error().stack)[1]) + 1
  const later = (dispatch) => void setTimeout(() => dispatch({ type: 'LATE', item: 1 }), 300)
  const { timeline } = await failureOf({ ...flow, run: (h) => (flow.run(h), h.dispatch(later)) })
  expect(timeline.at(-1)).toMatch(
    new RegExp(`^a 300 ms timer fires \\(timer set at .*causes\\.test\\.ts:${line}\\)$`),
  )
})

test('a timer that keeps coming back, in one line', async () => {
  const poll = (dispatch) => void setInterval(() => dispatch({ type: 'POLLED', item: 1 }), 500)
  const { timeline, message } = await failureOf({
    ...flow,
    run: (h) => (flow.run(h), h.dispatch(poll)),
  })
  expect(timeline.slice(3)).toEqual([expect.stringMatching(/^a 500 ms timer fires .*, \d+ times$/)])
  expect(message).toMatch(/keeps coming back, as in polling. It is set at .*causes\.test\.ts/)
  expect(message).not.toContain('A latency that covers it')
})

test('the bodies of requests that look alike, without their secrets', async () => {
  const save = (text) => async (dispatch) =>
    dispatch({ type: 'SAVED', item: await send('PUT', '/note', { text, password: 'hunter2' }) })
  const { message } = await failureOf({
    ...flow,
    respond: ({ body }) => ({ body: [body.text] }),
    run: (h) => ['a', 'ab'].forEach((text) => h.dispatch(save(text))),
    check: undefined,
  })
  expect(message).toContain(`The bodies of the requests that look alike:
  PUT /note (sent 1st): { text: 'a', password: '[redacted]' }
  PUT /note (sent 2nd): { text: 'ab', password: '[redacted]' }`)
})

test('the event that wrote a value, if the store does not show its actions', async () => {
  const setup = () => createHarness({ store: () => configureStore({ reducer: list }) })
  const { message } = await failureOf({ ...flow, setup, check: undefined })
  expect(message).toContain('state[0][0]: when the response to GET /b arrives')
  expect(message).toContain('With probe.enhancer')
})
