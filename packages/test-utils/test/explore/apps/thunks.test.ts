import { configureStore, createAsyncThunk, createReducer } from '@reduxjs/toolkit'
import axios from 'axios'
import { afterEach, beforeEach, describe, expect, vi } from 'vitest'
import { createHarness } from '../../../src/vitest'
import { fetchJson, race, send, sleep } from '../../support/race'

const merging =
  (initial) =>
  (state = initial, { changes }) =>
    changes ? { ...state, ...changes } : state
const set = (changes) => ({ type: 'SET', changes })

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()))
  afterEach(() => vi.useRealTimers())

  race('a stale response', '2. GET /search?q=a (sent 1st) gets 200', (isFixed) => {
    const search = (q) => async (dispatch, getState) => {
      dispatch(set({ q }))
      const found = await fetchJson(`/search?q=${q}`)
      if (!isFixed || getState().q === q) dispatch(set({ found }))
    }
    return {
      setup: () => createHarness({ reducer: merging({}) }),
      respond: ({ params }) => ({ body: [params.q] }),
      run: (h) => ['a', 'ab'].forEach((q) => h.dispatch(search(q))),
    }
  })

  race('signing out in mid-flight', '"sign out" before the response to GET /orders', (isFixed) => {
    const loadOrders = () => async (dispatch, getState) => {
      const orders = await fetchJson('/orders')
      if (!isFixed || getState().user) dispatch(set({ orders }))
    }
    return {
      setup: () => createHarness({ reducer: merging({ user: 'ann' }) }),
      respond: () => ({ body: ['tea'] }),
      steps: {
        'open orders': (h) => h.dispatch(loadOrders()),
        'sign out': (h) => h.dispatch(set({ user: null, orders: null })),
      },
      invariant: (state) => expect(state.user || !state.orders).toBeTruthy(),
    }
  })

  race('a double submit', '"click again" before the response to POST /orders', (isFixed) => {
    const submit = createAsyncThunk('submit', () => send('POST', '/orders', {}), {
      condition: (_, { getState }) => (isFixed ? getState() === 'new' : getState() !== 'sent'),
    })
    const reducer = createReducer('new', (on) =>
      on.addCase(submit.pending, () => 'sending').addCase(submit.fulfilled, () => 'sent'),
    )
    return {
      setup: () => createHarness({ store: () => configureStore({ reducer }) }),
      respond: () => ({ body: {} }),
      steps: { click: (h) => h.dispatch(submit()), 'click again': (h) => h.dispatch(submit()) },
      check: (h) => expect(h.requests).toHaveLength(1),
    }
  })

  race('a stuck spinner', 'GET /me (sent 1st) gets an injected 500', (isFixed) => {
    const load = () => async (dispatch) => {
      dispatch(set({ isLoading: true }))
      try {
        dispatch(set({ me: await fetchJson('/me'), isLoading: false }))
      } catch {
        if (isFixed) dispatch(set({ isLoading: false }))
      }
    }
    return {
      setup: () => createHarness({ reducer: merging({}) }),
      respond: () => ({ body: {} }),
      run: (h) => h.dispatch(load()),
      check: (h) => expect(h.getState().isLoading).toBe(false),
      faults: ['500'],
    }
  })

  race('overlapping rollbacks', 'is answered with a 500', (isFixed) => {
    const like = (id) => async (dispatch, getState) => {
      const before = getState().liked
      dispatch(set({ liked: [...before, id] }))
      await send('PUT', `/likes/${id}`).catch(() =>
        dispatch(set({ liked: isFixed ? getState().liked.filter((each) => each !== id) : before })),
      )
    }
    let saved
    return {
      setup: () => ((saved = []), createHarness({ reducer: merging({ liked: [] }) })),
      respond: ({ path }) => (saved.push(path.at(-1)), { body: {} }),
      steps: { 'like a': (h) => h.dispatch(like('a')), 'like b': (h) => h.dispatch(like('b')) },
      check: (h) => expect(h.getState().liked).toEqual(saved),
      faults: ['500'],
    }
  })

  race('a refresh token spent twice', 'POST /refresh (sent 4th) gets 401', (isFixed) => {
    let renewal, isSpent
    const get = (url) => async (dispatch, getState) => {
      const attempt = () => fetchJson(url, { headers: { token: getState().token } })
      const renew = () => send('POST', '/refresh').then((token) => dispatch(set(token)))
      await attempt()
        .catch(() => (isFixed ? (renewal ??= renew()) : renew()).then(attempt))
        .catch(() => dispatch(set({ isSignedOut: true })))
    }
    return {
      setup() {
        renewal = isSpent = undefined
        return createHarness({ reducer: merging({ token: 'old' }) })
      },
      respond({ path, headers }) {
        if (path !== '/refresh') return { status: headers.token === 'new' ? 200 : 401, body: {} }
        if (isSpent) return { status: 401 }
        isSpent = true
        return { body: { token: 'new' } }
      },
      run: (h) => ['/a', '/b'].forEach((url) => h.dispatch(get(url))),
      invariant: (state) => !state.isSignedOut,
    }
  })

  race('a response after its timeout', "its response comes after the app's timeout", (isFixed) => {
    const load = () => async (dispatch, getState) => {
      const timer = setTimeout(() => dispatch(set({ error: 'too slow' })), 5000)
      const report = await fetchJson('/report')
      clearTimeout(timer)
      if (!isFixed || !getState().error) dispatch(set({ report }))
    }
    return {
      setup: () => createHarness({ reducer: merging({}) }),
      respond: () => ({ body: {} }),
      run: (h) => h.dispatch(load()),
      invariant: ({ error, report }) => !(error && report),
      faults: ['timeout'],
    }
  })

  race(
    'a write that axios times out and repeats',
    "its response comes after the app's timeout",
    (isFixed) => {
      let keys
      const pay = (baseURL) => async () => {
        const post = () =>
          axios.post('/pay', { key: isFixed ? 'k' : Math.random() }, { baseURL, timeout: 5000 })
        await post().catch(post)
      }
      return {
        setup: () => ((keys = new Set()), createHarness()),
        respond: ({ body }) => (keys.add(body.key), { body: {} }),
        run: (h) => h.dispatch(pay(h.baseUrl)),
        check: () => expect(keys.size).toBe(1),
        faults: ['timeout'],
        maxFaults: 1,
      }
    },
  )

  race('a hand-made debounce', 'the response to GET /search?q=ab arrives before', (isFixed) => {
    let timer
    const type = (q) => (dispatch, getState) => {
      dispatch(set({ q }))
      clearTimeout(timer)
      timer = setTimeout(async () => {
        const found = await fetchJson(`/search?q=${q}`)
        if (!isFixed || getState().q === q) dispatch(set({ found }))
      }, 300)
    }
    return {
      setup: () => createHarness({ reducer: merging({}) }),
      respond: ({ params }) => ({ body: [params.q] }),
      async run(h) {
        h.dispatch(type('a'))
        await sleep(400)
        h.dispatch(type('ab'))
      },
      check: (h) => expect(h.getState().found).toEqual(['ab']),
    }
  })

  race('a guard that goes by the date', 'the user waits 1000 ms and does "again"', (isFixed) => {
    const submit = () => async (dispatch, getState) => {
      const { at, isSending } = getState()
      if (isFixed ? isSending : Date.now() - at < 500) return
      dispatch(set({ at: Date.now(), isSending: true, sending: getState().sending + 1 }))
      await send('POST', '/orders')
      dispatch(set({ isSending: false, sending: getState().sending - 1 }))
    }
    return {
      setup: () => createHarness({ reducer: merging({ at: 0, sending: 0 }) }),
      respond: () => ({ body: {} }),
      steps: { click: (h) => h.dispatch(submit()), again: (h) => h.dispatch(submit()) },
      invariant: ({ sending }) => sending < 2,
    }
  })
})
