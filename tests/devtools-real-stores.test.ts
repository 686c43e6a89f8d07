/* Records the demo's stores against its real server, and runs the exported tests on those stores. */
import { fileURLToPath } from 'node:url'
import {
  createRequestMiddleware,
  createResource,
  defineRequest,
  preloadRequest,
  resultsReducer,
  watchPlugin,
} from '@redux-courier/middleware'
import { createDevtools } from '@redux-courier/middleware/devtools'
import { createHarness } from '@redux-courier/test-utils/vitest'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { createAppStore } from '../packages/demo/src/app/store'
import { createDelete, createEdit } from '../packages/demo/src/app/write'
import * as implementation from '../packages/demo/src/implementations/middleware'
import { listExpenses as listLiveExpenses } from '../packages/demo/src/live/expenses'
import * as live from '../packages/demo/src/live/requests'
import { createLiveStore } from '../packages/demo/src/live/store'
import { lunch, startApi } from '../packages/demo/test/support/api'
import { runTestFiles } from './support/run-test-files'

const inDemo = (path) =>
  JSON.stringify(fileURLToPath(new URL(`../packages/demo/src/${path}`, import.meta.url)))
const withStore = (source, options, imports = '') =>
  `${imports}\n${source.replace('createHarness({})', () => `createHarness(${options})`)}`
const FAILED = expect.stringMatching(/^(Assertion|Type)Error/)

/** The Expenses store, with a reducer that ignores actions of this type. */
const withExpenses = (source, ignored = 'nothing') =>
  withStore(
    source,
    `{ store: ({ enhancer, baseUrl }) => createAppStore({ ...implementation, reducer: broken }, { enhancer, baseUrl }) }`,
    `import { reducer } from ${inDemo('app/reducer')}
     import { createAppStore } from ${inDemo('app/store')}
     import * as implementation from ${inDemo('implementations/middleware')}
     const broken = (state, action) => (action.type === '${ignored}' ? state : reducer(state, action))`,
  )

test("the test of the demo's Expenses store passes, and fails when its reducer is broken", async () => {
  const { url, call } = await startApi()
  const devtools = createDevtools()
  const { dispatch } = createAppStore(implementation, {
    baseUrl: `${url}/api`,
    plugins: [devtools.plugin],
  })
  const { listExpenses, updateExpense, deleteExpense } = implementation
  const [tea, plan] = await Promise.all(
    ['Tea', 'Spare key=2 and Basic plan'].map(
      async (name) => (await call('POST', '/expenses', { ...lunch, name })).body,
    ),
  )

  await dispatch(listExpenses({})).unwrap()
  await dispatch(updateExpense(createEdit(tea, { name: 'Coffee' }))).unwrap()
  await dispatch(deleteExpense(createDelete(tea))).unwrap()
  const whole = devtools.toTest()
  devtools.clear()
  await Promise.all(
    [3, 'lots'].map((amount) => dispatch(updateExpense(createEdit(plan, { amount })))),
  )

  expect(whole).toContain('Spare key=2 and Basic plan')
  const keys = devtools.toTest().match(/\[redacted]-\d+/g)
  expect(new Set(keys).size).toBe(2)
  const results = runTestFiles({
    whole: withExpenses(whole),
    'begun-later': withExpenses(devtools.toTest()),
    list: withExpenses(whole, 'LIST_EXPENSE_SUCCESS'),
    update: withExpenses(whole, 'UPDATE_EXPENSE_SUCCESS'),
    remove: withExpenses(whole, 'DELETE_EXPENSE_SUCCESS'),
  })
  expect(results, whole).toEqual({
    whole: 'passed',
    'begun-later': 'passed',
    list: FAILED,
    update: FAILED,
    remove: FAILED,
  })
})

test("the test of the demo's Live store passes after a token refresh and a transform", async () => {
  for (const name of ['log', 'groupCollapsed', 'groupEnd'])
    vi.spyOn(console, name).mockImplementation(() => {})
  const { url } = await startApi()
  const devtools = createDevtools()
  const network = { fetch: (path, init) => fetch(url + path, init), isOnline: () => true }
  const { dispatch, getState } = createLiveStore(network, devtools, {})
  await dispatch(live.signIn()).unwrap()
  await dispatch(live.expireToken()).unwrap()
  await dispatch(listLiveExpenses(1)).unwrap()
  await dispatch(live.getTotal()).unwrap()

  const source = devtools.toTest()
  expect(source).toContain('REFRESH_TOKENS_SUCCESS')
  expect(source).toContain('expect(state.session.accessToken)')
  expect(source).not.toContain(getState().session.accessToken)
  const onLive = withStore(
    source,
    `{ store({ enhancer }) {
      const network = { fetch: (url, init) => fetch(url, init), isOnline: () => true }
      const store = createLiveStore(network, createDevtools(), {})
      return enhancer((watched) => (store.replaceReducer(watched), store))(reducer)
    } }`,
    `import { createDevtools } from '@redux-courier/middleware/devtools'
     import { reducer } from ${inDemo('live/reducer')}
     import { createLiveStore } from ${inDemo('live/store')}`,
  )
  expect(runTestFiles({ onLive }).onLive, source).toBe('passed')
})

test('the reducers get what transform and emit gave them, with stand-ins of the right type', async () => {
  const reducer = `(state = { total: null, card: null }, action) =>
    action.type === 'GET_CARD_SUCCESS' ? { ...state, card: { ...action.payload, digits: action.payload.pin.toFixed(0) } }
    : action.type === 'RECEIVED' ? { ...state, total: action.sum.total }
    : state`
  const devtools = createDevtools()
  const h = createHarness({ reducer: eval(reducer), request: { plugins: [devtools.plugin] } })
  h.api.get('/card').reply(200, { owner: 'Ann Lee', pin: 1234 }).get('/sum').reply(200, [1, 2])
  const transform = ([a, b]) => ({ total: a + b })
  const emit = { success: (sum) => ({ type: 'RECEIVED', sum }) }
  await h.dispatch(defineRequest('GET_CARD', () => ({ url: '/card' }))())
  await h.dispatch(defineRequest('GET_SUM', () => ({ url: '/sum', transform }), { emit })())

  const results = runTestFiles({
    replay: withStore(devtools.toTest(), `{ reducer: ${reducer} }`),
    races: withStore(devtools.toTest({ explore: true }), `{ reducer: ${reducer} }`),
    broken: withStore(devtools.toTest(), `{ reducer: ${reducer.replace('RECEIVED', 'MISSPELT')} }`),
  })
  expect(results, devtools.toTest()).toEqual({ replay: 'passed', races: 'passed', broken: FAILED })
})

test('the test of a resource, a sensitive path and a long list passes, and checks the state', async () => {
  const build = `const todos = createResource({ name: 'TODO', url: '/todos', optimistic: true })
    const card = (state = null, { type, payload }) => (type === 'CARD_SUCCESS' ? payload.card : state)`
  const todos = createResource({ name: 'TODO', url: '/todos', optimistic: true })
  const card = (state = null, { type, payload }) => (type === 'CARD_SUCCESS' ? payload.card : state)
  const devtools = createDevtools()
  const h = createHarness({
    reducer: { todos: todos.reducer, card },
    request: { plugins: [devtools.plugin] },
  })
  h.api.get('/todos').reply(
    200,
    Array.from({ length: 3000 }, (_, id) => ({ id, title: `Todo ${id}` })),
  )
  h.api.post('/todos').reply(201, { id: 5000, title: 'Added' })
  h.api.patch('/todos/2999').reply(200, { id: 2999, title: 'Last' })
  h.api.get('/cards/4711').reply(200, { card: { number: '4711' } })
  await h.dispatch(todos.list()).unwrap()
  await h.dispatch(todos.add({ title: 'Added' })).unwrap()
  await h.dispatch(todos.update({ id: 2999, title: 'Last' })).unwrap()
  await h.dispatch({
    type: 'CARD',
    meta: { request: { url: '/cards/:id', path: { id: 4711 }, sensitive: true } },
  })

  const source = devtools.toTest()
  const imports = `import { createResource } from '@redux-courier/middleware'\n${build}`
  const results = runTestFiles({
    whole: withStore(source, '{ reducer: { todos: todos.reducer, card } }', imports),
    todos: withStore(
      source,
      '{ reducer: { todos: (state) => todos.reducer(state, { type: "" }), card } }',
      imports,
    ),
    card: withStore(source, '{ reducer: { todos: todos.reducer, card: () => null } }', imports),
  })
  expect(source).not.toContain('4711')
  expect(results).toEqual({ whole: 'passed', todos: FAILED, card: FAILED })
})

test('the race test of an app with hooks fills the results, and does not pass without looking', async () => {
  const devtools = createDevtools()
  const requests = createRequestMiddleware({
    baseUrl: 'https://api.example.test',
    fetch: async (url) => Response.json({ title: `Todo ${url.at(-1)}` }),
    plugins: [watchPlugin(), devtools.plugin],
  })
  const { dispatch } = createStore(
    combineReducers({ results: resultsReducer }),
    applyMiddleware(requests),
  )
  const getTodo = defineRequest('GET_TODO', (id) => ({ url: '/todos/:id', path: { id } }))
  for (const id of [1, 2]) await dispatch(preloadRequest(getTodo(id)))
  const source = devtools.toTest({ explore: true })
  const imports = "import { resultsReducer, watchPlugin } from '@redux-courier/middleware'"
  const withReducers = (more, results = 'resultsReducer') =>
    withStore(
      source,
      `{ reducer: { results: ${results}, ${more} }, request: { plugins: [watchPlugin()] } }`,
      imports,
    )

  const results = runTestFiles({
    filled: `${withReducers('').replace(
      '    setup,',
      `    setup, teardown(h) { if (!/Todo 1/.test(JSON.stringify(h.getState()))) throw new Error('empty') },`,
    )}`,
    race: withReducers(
      "last: (state = null, { type, payload }) => (type === 'GET_TODO_SUCCESS' ? payload : state)",
    ),
    gap: withReducers('').replace(
      '    steps: {',
      "    steps: { later: (h) => void setTimeout(() => h.dispatch({ type: 'A', meta: { request: { url: '/todos/1' } } }), 9000),",
    ),
    unchanged: withStore(
      source.replaceAll('(preloadRequest(', '(('),
      '{ reducer: (state = {}) => state }',
    ),
  })
  expect(results, source).toEqual({
    filled: 'passed',
    race: expect.stringContaining('state.last.title'),
    gap: expect.stringContaining('latency'),
    unchanged: expect.stringContaining('No step changed the state'),
  })
})
