/*
 * One GET with a status check and a JSON response, written as each library's best users would.
 * redux-api-middleware has no abort, and it and TanStack Query have no timeout. The others have both.
 * Those that use Redux run on the same plain store, with a reducer that only counts.
 */
import {
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  requestsReducer,
} from '@redux-courier/middleware'
import { createAsyncThunk } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { QueryClient } from '@tanstack/query-core'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { apiMiddleware, RSAA } from 'redux-api-middleware'
import createSagaMiddleware from 'redux-saga'
import { call, delay, put, race, takeEvery } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'

const TIMEOUT = 30_000

export interface Client {
  /** Resolves with the response's data. */
  get(id: number): Promise<{ id: number }>
  /** How many results have reached its store. */
  delivered(): number
}

export interface Contender {
  name: string
  create(baseUrl: string): Client
}

function countingStore(successType: string, middleware, slices = {}) {
  const count = (state = 0, { type }) => state + Number(type === successType)
  const { dispatch, getState } = createStore(
    combineReducers({ count, ...slices }),
    applyMiddleware(...middleware),
  )
  return { dispatch, delivered: () => getState().count }
}

async function getJson(url: string, signal: AbortSignal) {
  const response = await fetch(url, { signal })
  if (!response.ok) throw new Error(`status ${response.status}`)
  return response.json()
}

export const baseline: Contender = {
  name: 'hand-written thunk (the baseline)',
  create(baseUrl) {
    const { dispatch, delivered } = countingStore('GET_SUCCESS', [thunk])
    const get = (id) => async (dispatch) => {
      const controller = new AbortController()
      const timer = setTimeout(() => controller.abort(), TIMEOUT)
      dispatch({ type: 'GET_STARTED', meta: { id } })
      try {
        const payload = await getJson(`${baseUrl}/items/${id}`, controller.signal)
        dispatch({ type: 'GET_SUCCESS', payload, meta: { id } })
        return payload
      } catch (error) {
        dispatch({ type: 'GET_FAILURE', error: true, payload: error.message, meta: { id } })
      } finally {
        clearTimeout(timer)
      }
    }
    return { delivered, get: (id) => dispatch(get(id)) }
  },
}

export const ours: Contender = {
  name: 'Redux Courier',
  create(baseUrl) {
    const { dispatch, delivered } = countingStore('GET_SUCCESS', [
      createRequestMiddleware({ baseUrl }),
    ])
    const get = defineRequest('GET', (id) => ({ url: '/items/:id', path: { id } }))
    return { delivered, get: (id) => dispatch(get(id)).unwrap() }
  },
}

const asyncThunk: Contender = {
  name: 'createAsyncThunk',
  create(baseUrl) {
    const { dispatch, delivered } = countingStore('get/fulfilled', [thunk])
    const load = createAsyncThunk('get', (id, { signal }) =>
      getJson(`${baseUrl}/items/${id}`, signal),
    )
    async function get(id) {
      const promise = dispatch(load(id))
      const timer = setTimeout(promise.abort, TIMEOUT)
      try {
        return await promise.unwrap()
      } finally {
        clearTimeout(timer)
      }
    }
    return { delivered, get }
  },
}

const saga: Contender = {
  name: 'redux-saga',
  create(baseUrl) {
    const sagas = createSagaMiddleware()
    const { dispatch, delivered } = countingStore('GET_SUCCESS', [sagas])
    function* get({ id, resolve }) {
      const controller = new AbortController()
      try {
        yield put({ type: 'GET_STARTED', meta: { id } })
        const { payload } = yield race({
          payload: call(getJson, `${baseUrl}/items/${id}`, controller.signal),
          late: delay(TIMEOUT),
        })
        if (!payload) throw new Error('timeout')
        yield put({ type: 'GET_SUCCESS', payload, meta: { id } })
        resolve(payload)
      } catch (error) {
        controller.abort()
        yield put({ type: 'GET_FAILURE', error: true, payload: error.message, meta: { id } })
        resolve()
      }
    }
    sagas.run(function* () {
      yield takeEvery('GET', get)
    })
    return {
      delivered,
      get: (id) => new Promise((resolve) => dispatch({ type: 'GET', id, resolve })),
    }
  },
}

const rsaa: Contender = {
  name: 'redux-api-middleware',
  create(baseUrl) {
    const { dispatch, delivered } = countingStore('GET_SUCCESS', [apiMiddleware])
    const types = ['GET_STARTED', 'GET_SUCCESS', 'GET_FAILURE']
    const get = async (id) =>
      (await dispatch({ [RSAA]: { endpoint: `${baseUrl}/items/${id}`, method: 'GET', types } }))
        .payload
    return { delivered, get }
  },
}

/* The next three keep a status and a cache entry for each request, for as long as keeps them small:
   ours its default of 100 entries, the others until the next timer. */

const oursWithCache: Contender = {
  name: 'Redux Courier with status and cache',
  create(baseUrl) {
    const middleware = createRequestMiddleware({ baseUrl, plugins: [cachePlugin()] })
    const { dispatch, delivered } = countingStore('GET_SUCCESS', [middleware], {
      requests: requestsReducer,
    })
    const get = defineRequest('GET', (id) => ({
      url: '/items/:id',
      path: { id },
      key: `item/${id}`,
      concurrency: 'dedupe',
      cache: { ttl: 60_000 },
    }))
    return { delivered, get: (id) => dispatch(get(id)).unwrap() }
  },
}

const rtkQuery: Contender = {
  name: 'RTK Query',
  create(baseUrl) {
    const api = createApi({
      baseQuery: fetchBaseQuery({ baseUrl, timeout: TIMEOUT }),
      keepUnusedDataFor: 0,
      endpoints: (build) => ({ item: build.query({ query: (id) => `/items/${id}` }) }),
    })
    const { dispatch, delivered } = countingStore(
      'api/executeQuery/fulfilled',
      [thunk, api.middleware],
      { api: api.reducer },
    )
    async function get(id) {
      const query = dispatch(api.endpoints.item.initiate(id))
      try {
        return await query.unwrap()
      } finally {
        query.unsubscribe()
      }
    }
    return { delivered, get }
  },
}

const tanstack: Contender = {
  name: 'TanStack Query',
  create(baseUrl) {
    const client = new QueryClient({ defaultOptions: { queries: { gcTime: 0 } } })
    let count = 0
    client.getQueryCache().subscribe(({ action }) => (count += Number(action?.type === 'success')))
    const get = (id) =>
      client.fetchQuery({
        queryKey: ['item', id],
        queryFn: ({ signal }) => getJson(`${baseUrl}/items/${id}`, signal),
      })
    return { delivered: () => count, get }
  },
}

export const CONTENDERS = [
  baseline,
  ours,
  asyncThunk,
  saga,
  rsaa,
  oursWithCache,
  rtkQuery,
  tanstack,
]
