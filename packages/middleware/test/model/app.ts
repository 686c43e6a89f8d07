/* One page of an app, written as a user of the library would, with whichever plugins the set-up lists. */
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'

const BASE_URL = 'http://api.test'
const SIGNED_OUT = {}

const authorization = ({ session }) => `Bearer ${session.access}`

/** Reads the summary as an SDK would, out of the sight of the cache's key. */
const throughClient = (fetch) => ({
  async run({ signal, getState }) {
    const headers = { authorization: authorization(getState()) }
    const response = await fetch(`${BASE_URL}/summary`, { method: 'GET', headers, signal })
    if (response.ok) return response.json()
    throw Object.assign(new Error('Refused'), { status: response.status })
  },
})

function defineRequests(courier, setup, fetch) {
  const { plugins, renewLane, optimistic, cachesList, usesRun } = setup
  const ifCaching = (options) => (plugins.includes('cache') ? options : {})
  const cached = ifCaching({ cache: { ttl: 3_600_000 }, tags: ['notes'] })
  const write = (serial, headers?) => ({
    headers: { 'x-serial': String(serial), ...headers },
    ...ifCaching({ invalidates: ['notes'] }),
  })
  const summary = {
    ...(usesRun ? throughClient(fetch) : { url: '/summary' }),
    ...(plugins.includes('progress') && !usesRun && { progress: true }),
    ...cached,
  }
  /** A removal's argument is its id alone, so its serial number comes this way. No outbox can store that. */
  const removal = { serial: 0 }

  const notes = courier.createResource({
    name: 'NOTE',
    url: '/notes',
    optimistic,
    requests: {
      list: () => (cachesList ? cached : {}),
      add: ({ serial, hasKey }) => write(serial, hasKey && { 'idempotency-key': `key-${serial}` }),
      update: ({ serial }) => write(serial),
      remove: () => write(removal.serial),
    },
  })

  return {
    notes,
    remove({ id, serial }) {
      removal.serial = serial
      return notes.remove(id)
    },
    save: courier.defineRequest('SAVE', ({ serial, concurrency }) => ({
      method: 'PUT',
      url: '/settings',
      key: `settings/${concurrency}`,
      concurrency,
      ...write(serial),
    })),
    getSummary: courier.defineRequest('GET_SUMMARY', (concurrency) => ({
      ...summary,
      concurrency,
    })),
    watched: courier.defineRequest('WATCHED', () => ({ ...summary })),
    renew: courier.defineRequest('RENEW', (refresh) => ({
      method: 'POST',
      url: '/session',
      body: { refresh },
      concurrency: renewLane,
    })),
  }
}

function createReducer(courier, { notes, watched, renew }) {
  const reducer = combineReducers({
    notes: notes.reducer,
    requests: courier.requestsReducer,
    session(session = SIGNED_OUT, { type, payload }) {
      if (type === 'SIGNED_IN' || type === renew.success.type) return payload
      return type === 'SIGNED_OUT' || type === courier.resetRequests?.type ? SIGNED_OUT : session
    },
    summary(summary = null, { type, payload }) {
      if (type === watched.success.type) return payload
      return type === watched.failure.type || type === courier.resetRequests?.type ? null : summary
    },
  })
  return (state, action) => reducer(action.type === 'CLEARED' ? undefined : state, action)
}

/** A user's own plugin, which adds the token at the last moment. */
const tokenPlugin =
  () =>
  ({ getState }) => ({
    exchange(request, next, http) {
      const headers = new Headers(http.init.headers)
      headers.set('authorization', authorization(getState()))
      return next({ ...http, init: { ...http.init, headers } })
    },
  })

export function createApp(
  courier,
  setup,
  { fetch, storage, preloadedState, onAction, afterAction },
) {
  const requests = defineRequests(courier, setup, fetch)
  const renewSession = ({ dispatch, getState }) =>
    dispatch(requests.renew(getState().session.refresh))
  const plugins = {
    auth: () => courier.authPlugin({ refresh: renewSession }),
    cache: courier.cachePlugin,
    offline: courier.offlinePlugin,
    watch: courier.watchPlugin,
    progress: courier.progressPlugin,
    token: tokenPlugin,
    outbox: () =>
      courier.outboxPlugin({
        requests: [requests.save, requests.notes.add, requests.notes.update],
        owner: ({ session }) => session.owner,
        storage,
      }),
  }
  const has = (plugin) => setup.plugins.includes(plugin)

  const middleware = courier.createRequestMiddleware({
    baseUrl: BASE_URL,
    fetch,
    timeout: 5000,
    retry: setup.retry,
    headers: has('token') ? {} : (state) => ({ authorization: authorization(state) }),
    plugins: setup.plugins.map((name) => plugins[name]()),
  })

  const listener = () => (next) => (action) => {
    next(action)
    onAction(action, store.getState())
    if (requests.renew.failure.match(action) && action.payload.status === 401) onRefusal()
    afterAction()
  }
  const store = createStore(
    createReducer(courier, requests),
    preloadedState,
    applyMiddleware(middleware, listener),
  )

  function invalidate(tags?) {
    if (has('cache') || has('watch')) store.dispatch(courier.invalidateTags(tags))
  }

  /** Without `resetRequests`, the cache is kept: its entries are apart by their token, if it sees that. */
  function signOut(how) {
    const resets = courier.resetRequests && (how === 'reset' || setup.usesRun)
    if (resets) return store.dispatch(courier.resetRequests())
    store.dispatch(courier.abortRequests())
    store.dispatch({ type: 'CLEARED' })
  }

  function onRefusal() {
    if (setup.onRefusal === 'reset') signOut('reset')
    if (setup.onRefusal !== 'invalidate') return
    store.dispatch({ type: 'SIGNED_OUT' })
    invalidate()
  }

  return {
    ...store,
    ...requests,
    has,
    invalidate,
    signOut,
    resume: () => has('outbox') && store.dispatch(courier.resumeOutbox()),
    renewSession: () => renewSession(store),
  }
}
