/*
 * Five races of different kinds, each with its fixed version, in a page that sends any number of
 * harmless requests as it starts. Like a real page's, these all count one spinner up and down.
 */
import { deepStrictEqual, ok } from 'node:assert'
import { createHarness } from '../../src/index'

const reducer = (state, { type, change }) =>
  type === 'CHANGE' ? { ...state, ...change(state) } : state
const change = (change) => ({ type: 'CHANGE', change })
const set = (fields) => change(() => fields)

async function request(dispatch, url, init?) {
  dispatch(change(({ busy }) => ({ busy: busy + 1 })))
  try {
    const response = await fetch(url, init)
    if (!response.ok) throw new Error(`The server answered ${response.status}.`)
    return await response.json()
  } finally {
    dispatch(change(({ busy }) => ({ busy: busy - 1 })))
  }
}

const loadWidget = (index) => async (dispatch) => {
  const widget = await request(dispatch, `/widgets/${index}`).catch(() => 'unavailable')
  dispatch(change(({ widgets }) => ({ widgets: { ...widgets, [index]: widget } })))
}

const BUGS = {
  'a stale response'(isFixed) {
    const search = (q) => async (dispatch, getState) => {
      dispatch(set({ q }))
      const found = await request(dispatch, `/search?q=${q}`).catch(() => undefined)
      if (found && (!isFixed || getState().q === q)) dispatch(set({ found }))
    }
    return {
      respond: ({ params }) => ({ body: [params.q] }),
      steps: {
        'type a': (h) => h.dispatch(search('a')),
        'type b': (h) => h.dispatch(search('ab')),
      },
      check(h, landings) {
        if (!landings.some(({ fault }) => fault)) deepStrictEqual(h.getState().found, ['ab'])
      },
    }
  },

  'a wrong rollback'(isFixed) {
    const like = (id) => async (dispatch, getState) => {
      const before = getState().liked
      const without = ({ liked }) => liked.filter((each) => each !== id)
      dispatch(set({ liked: [...before, id] }))
      await request(dispatch, `/likes/${id}`, { method: 'PUT' }).catch(() =>
        dispatch(change((state) => ({ liked: isFixed ? without(state) : before }))),
      )
    }
    let saved
    return {
      reset: () => (saved = []),
      respond: ({ path }) => (saved.push(path.at(-1)), { body: {} }),
      steps: { 'like a': (h) => h.dispatch(like('a')), 'like b': (h) => h.dispatch(like('b')) },
      check: (h) => deepStrictEqual(h.getState().liked, saved),
    }
  },

  'a stuck spinner'(isFixed) {
    // A superseded request leaves the spinner to its successor, which forgets it when it fails.
    const open = (tab) => async (dispatch, getState) => {
      const isFirst = !getState().isLoading
      dispatch(set({ tab, isLoading: true }))
      try {
        const page = await request(dispatch, `/tabs/${tab}`)
        if (getState().tab === tab) dispatch(set({ page, isLoading: false }))
      } catch {
        if (isFixed ? getState().tab === tab : isFirst) dispatch(set({ isLoading: false }))
      }
    }
    return {
      respond: ({ path }) => ({ body: [path] }),
      steps: { 'open 1': (h) => h.dispatch(open(1)), 'open 2': (h) => h.dispatch(open(2)) },
      check: (h) => ok(!h.getState().isLoading, 'The spinner is still on.'),
    }
  },

  'a lost update'(isFixed) {
    let stock, queue
    async function takeOne(dispatch) {
      const { count } = await request(dispatch, '/stock')
      const body = JSON.stringify({ count: count - 1 })
      await request(dispatch, '/stock', { method: 'PUT', body })
      dispatch(change(({ taken }) => ({ taken: taken + 1 })))
    }
    const take = (h) =>
      h.dispatch((dispatch) => {
        const start = () => takeOne(dispatch).catch(() => {})
        return (queue = isFixed ? queue.then(start) : start())
      })
    return {
      reset: () => ((stock = { count: 10 }), (queue = Promise.resolve())),
      respond: ({ body }) => ({ body: (stock = body ?? stock) }),
      steps: { take, 'take another': take },
      check: (h) => deepStrictEqual(stock.count, 10 - h.getState().taken),
    }
  },

  'a write after logout'(isFixed) {
    const loadOrders = () => async (dispatch, getState) => {
      const orders = await request(dispatch, '/orders').catch(() => null)
      if (!isFixed || getState().user) dispatch(set({ orders }))
    }
    return {
      respond: () => ({ body: ['tea'] }),
      steps: {
        'open orders': (h) => h.dispatch(loadOrders()),
        'sign out': (h) => h.dispatch(set({ user: null, orders: null })),
      },
      invariant: ({ user, orders }) => Boolean(user || !orders),
    }
  },
}

export const BUG_NAMES = Object.keys(BUGS)
export const START_UP_SIZES = [0, 12, 24]
export const SEEDS = [1, 2, 3, 4, 5]

/** The options of `exploreOrders` for one bug. Faults are on for all, as nobody knows the bug beforehand. */
export function plant(name, { startUpRequests, isFixed = false }) {
  const { reset, respond, ...flow } = BUGS[name](isFixed)
  const preloadedState = { busy: 0, widgets: {}, liked: [], taken: 0, user: 'ann' }
  return {
    ...flow,
    setup() {
      reset?.()
      const h = createHarness({ reducer, preloadedState })
      for (let index = 0; index < startUpRequests; index++) void h.dispatch(loadWidget(index))
      return h
    },
    respond: (sent) => (sent.path.startsWith('/widgets') ? { body: [sent.path] } : respond(sent)),
    faults: true,
    timeout: 20_000,
  }
}
