/* A store whose requests wait until the test answers them, for tests of exact orders of events. */
import {
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  resultsReducer,
  updateResult,
  watchPlugin,
} from '@redux-courier/middleware'
import { act, render } from '@testing-library/react'
import { Fragment } from 'react'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, compose, legacy_createStore as createStore } from 'redux'
import { vi } from 'vitest'

export const getList = defineRequest('LIST', (name = 'a') => ({ url: `/${name}`, tags: ['lists'] }))

/** Appends to every list, so an update that is applied twice shows. */
export const append = defineRequest('APPEND', (letter) => ({
  method: 'POST',
  url: `/${letter}`,
  optimistic: [updateResult(getList, (text) => text + letter)],
}))

const realSetImmediate = setImmediate

/** Lets promises and React finish, with no time passing on the fake clock. */
export async function flush(work = () => {}) {
  await act(async () => {
    work()
    await new Promise((resolve) => realSetImmediate(resolve))
  })
}

export async function pass(delay) {
  await act(() => vi.advanceTimersByTimeAsync(delay))
  await flush()
}

const respond = (body, status = 200, headers = {}) => Response.json(body, { status, headers })

/** Its root reducer wipes the state on `LOGOUT`. */
export function createApp({
  reducers = {},
  options = undefined,
  plugins = [],
  preloadedState = undefined,
  before = [],
  after = [],
  enhancer = (next) => next,
  Mode = Fragment,
  wrapReducer = (reducer) => reducer,
} = {}) {
  const sent = []
  const actions = []
  const fetch = (url, { method, signal }) =>
    new Promise((resolve) => sent.push({ route: `${method} ${url}`, signal, resolve }))
  const isOpen = (request) => !request.isAnswered && !request.signal.aborted
  const log = () => (next) => (action) => (actions.push(action), next(action))
  const slices = combineReducers({ results: resultsReducer, ...reducers })
  const requests = createRequestMiddleware({
    fetch,
    timeout: false,
    plugins: [watchPlugin(options), cachePlugin(), ...plugins],
  })
  const store = createStore(
    wrapReducer((state, action) => slices(action.type === 'LOGOUT' ? undefined : state, action)),
    preloadedState,
    compose(applyMiddleware(...before, requests, log, ...after), enhancer),
  )
  const wrapper = ({ children }) => (
    <Mode>
      <Provider store={store}>{children}</Provider>
    </Mode>
  )
  async function answer(candidates, route, response) {
    const request = candidates.find((each) => isOpen(each) && each.route === route)
    if (!request) throw new Error(`No open request is ${route}.`)
    request.isAnswered = true
    await flush(() => request.resolve(respond(...response)))
  }
  let view
  return {
    store,
    actions,
    getState: store.getState,
    sent: () => sent.map(({ route }) => route),
    open: () => sent.filter(isOpen).map(({ route }) => route),
    text: () => view.container.textContent,
    show: (element) =>
      flush(() => (view ? view.rerender(element) : (view = render(element, { wrapper })))),
    /** The result is wrapped, so that awaiting this does not wait for a request. */
    async dispatch(action) {
      let result
      await flush(() => (result = store.dispatch(action)))
      return { result }
    },
    /** Answers the oldest open request for a route. */
    answer: (route, ...response) => answer(sent, route, response),
    answerLast: (route, ...response) => answer(sent.toReversed(), route, response),
  }
}
