import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { createRequestMiddleware, createResource, requestsReducer } from '../../src'
import { turn } from '../support/store'

export const lunch = { id: 1, name: 'Lunch', amount: 10 }
export const taxi = { id: 2, name: 'Taxi', amount: 20 }

export const defineExpenses = (options?) =>
  createResource({ name: 'EXPENSE', url: '/expenses', optimistic: true, ...options })

/** A store with a resource and `requestsReducer`, whose requests wait until the test answers them. */
export function createApp(
  expenses = defineExpenses(),
  { wrap = combineReducers, preloaded, ...options } = {},
) {
  const sent = []
  const fetch = (url, { method }) =>
    new Promise((resolve) => sent.push({ route: `${method} ${url}`, resolve, isOpen: true }))
  const store = createStore(
    wrap({ expenses: expenses.reducer, requests: requestsReducer }),
    preloaded,
    applyMiddleware(createRequestMiddleware({ fetch, timeout: false, ...options })),
  )

  /** Answers the oldest open request for a route. A string is sent as it is, as JSON. */
  async function answer(route, body, status = 200) {
    await turn()
    const request = sent.find((each) => each.isOpen && each.route === route)
    request.isOpen = false
    const text = typeof body === 'string' ? body : JSON.stringify(body)
    request.resolve(new Response(text, { status, headers: { 'content-type': 'application/json' } }))
    await turn()
    await turn()
  }

  /** Dispatches a request, answers it, and gives its final action. */
  async function run(action, body, status?) {
    const handle = store.dispatch(action)
    await turn()
    await answer(sent.at(-1).route, body, status)
    return handle
  }

  const all = () => expenses.selectAll(store.getState().expenses)
  return { ...store, ...expenses, store, sent, answer, run, all }
}

export async function createListedApp(options?, rows: unknown = [lunch, taxi]) {
  const app = createApp(defineExpenses(options))
  await app.run(app.list(), rows)
  return app
}
