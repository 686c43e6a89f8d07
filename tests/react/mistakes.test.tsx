// @vitest-environment jsdom
import {
  createRequestMiddleware,
  defineRequest,
  preloadRequest,
  resetRequests,
  resultsReducer,
  selectResult,
  watchPlugin,
} from '@redux-courier/middleware'
import { usePages, useRequest, useRequests, useSend } from '@redux-courier/middleware/react'
import { render } from '@testing-library/react'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { describe, expect, test, vi } from 'vitest'
import {
  Boundary,
  forgiveCaughtErrors,
  getItem,
  setUp,
  Show,
  summary,
  useCleanSlate,
} from './support'

useCleanSlate()

const Use = ({ hook }) => summary(hook())
const guarded = (hook) => (
  <Boundary>
    <Use hook={hook} />
  </Boundary>
)

describe('an action that is built anew at each render does not loop', () => {
  const traced = defineRequest('TRACED', ({ id }) => ({
    url: `/items/${id}`,
    headers: { 'x-trace': String(Math.random()) },
    transform: (text) => text,
  }))
  test.each([
    ['by a creator', () => traced({ id: 1, since: new Date(0) })],
    [
      'by hand',
      () => ({ type: 'X', meta: { request: { url: '/items/1', transform: (text) => text } } }),
    ],
    ['by hand, with run', () => ({ type: 'X', meta: { request: { run: async () => 'one' } } })],
  ])('%s', async (_, build) => {
    const h = setUp()
    h.api.get('/items/1').optionally().reply(200, 'one')
    for (let renders = 0; renders < 3; renders++) {
      h.show(guarded(() => useRequest(build(), { freshFor: 0 })))
      await h.settle()
    }
    expect(h.text()).toBe('success one')
    expect(h.types.filter((type) => type.endsWith('STARTED'))).toHaveLength(1)
  })

  test('and one whose argument is never the same is explained', async () => {
    const h = setUp()
    const get = defineRequest('GET', () => ({ run: () => 1 }))
    h.show(guarded(() => useRequest(get({ onDone() {} }))))
    await h.settle()
    expect(h.text()).toContain('GET: its argument or creator is new at every render')
    forgiveCaughtErrors()
  })

  test('while one that changes faster than its results come is no mistake', async () => {
    const h = setUp()
    const get = defineRequest('GET', (id) => ({ run: () => id }))
    for (let id = 0; id <= 50; id++) h.show(<Show action={get(id)} />)
    await h.settle()
    expect(h.text()).toBe('success 50;')
  })
})

test('an app that signs out at each 401 backs off', async () => {
  vi.useFakeTimers()
  const signOut = (store) => (next) => (action) => {
    const result = next(action)
    if (action.payload?.status === 401) store.dispatch(resetRequests())
    return result
  }
  const h = setUp({ middleware: [signOut] })
  h.api.persist().get('/items/1').reply(401)
  h.show(<Show action={getItem(1)} />)
  for (let step = 0; step < 10; step++) await h.after(100)
  expect(h.requests).toHaveLength(4)
})

test('a root reducer that drops the results has them loaded anew', async () => {
  const reducer = combineReducers({ results: resultsReducer })
  const h = setUp({
    reducer: (state, action) => reducer(action.type === 'OUT' ? undefined : state, action),
  })
  h.api.get('/items/1').reply(200, 'ann').get('/items/1').reply(200, 'bob')
  h.show(<Show action={getItem(1)} />)
  await h.settle()
  h.act({ type: 'OUT' })
  expect(h.text()).toBe('loading;')
  await h.settle()
  expect(h.text()).toBe('success bob;')
})

describe('what is missing or wrong is named', () => {
  async function messageOf(
    hook,
    reducers = { results: resultsReducer },
    plugins = [watchPlugin()],
  ) {
    const store = createStore(
      combineReducers(reducers),
      plugins ? applyMiddleware(createRequestMiddleware({ plugins })) : undefined,
    )
    const view = render(<Provider store={store}>{guarded(hook)}</Provider>)
    const { textContent } = await view.findByRole('button', {}, { timeout: 20_000 })
    forgiveCaughtErrors()
    return textContent
  }
  const one = defineRequest('ONE', () => ({ run: () => 1 }))
  const useOne = () => useRequest(one())
  const next = () => null

  test.each([
    ['`results: resultsReducer`', useOne, { other: () => 0 }],
    ['watchPlugin()', useOne, undefined, []],
    ['createRequestMiddleware(', useOne, undefined, null],
    ['"tags" needs cachePlugin()', () => useRequest(getItem(1))],
    ['call the creator', () => useRequest(getItem)],
    ['"every" must be milliseconds', () => useRequest(one(), { every: '5s' })],
    ['"staleTime" is unknown', () => useRequest(one(), { staleTime: 1 })],
    ['"skip" is unknown; pass false as the action', () => useRequest(one(), { skip: true })],
    ['"enabled" is unknown; pass false', () => useRequest(one(), { enabled: false })],
    ['"refetchInterval" is unknown; write every', () => useRequest(one(), { refetchInterval: 1 })],
    ['takes an array', () => useRequests(one())],
    ['useSend takes a creator', () => useSend(one())],
    ['next: (page) => cursor', () => usePages(one, {})],
    ['"maxPages" must be', () => usePages(one, { next, maxPages: 0 })],
    ['`items` must give an array', () => ({ ...usePages(one, { next }) })],
    [
      'page.meta is missing',
      () => usePages(one, { next: () => expect.fail('page.meta is missing') }),
    ],
  ])('%s', async (message, ...args) => {
    expect(await messageOf(...args)).toContain(message)
  })

  test('also without React', async () => {
    expect(() => selectResult({}, one())).toThrow('`results: resultsReducer`')
    expect(() => preloadRequest(one)).toThrow('call the creator')
    const misspelt = { type: 'X', meta: { request: { url: '/', timeOut: 1 } } }
    await expect(setUp().dispatch(preloadRequest(misspelt))).rejects.toThrow('"timeOut" is unknown')
  })
})
