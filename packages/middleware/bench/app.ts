import assert from 'node:assert/strict'
import {
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  requestsReducer,
} from '@redux-courier/middleware'
import { createDevtools } from '@redux-courier/middleware/devtools'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'

/** A store, as a function that makes one request. `isFull` adds status, the cache and devtools. */
export function createApp(isFull: boolean): (id: number, spec: object) => Promise<void> {
  const plugins = isFull ? [cachePlugin(), createDevtools().plugin] : []
  const reducer = isFull ? combineReducers({ requests: requestsReducer }) : () => null
  const { dispatch } = createStore(
    reducer,
    applyMiddleware(createRequestMiddleware({ timeout: 600_000, plugins })),
  )
  const extras = isFull && { cache: { ttl: 60_000 }, tags: ['items'] }
  const get = defineRequest('GET', ({ id, ...spec }) => ({
    url: `/items/${id}`,
    ...spec,
    ...extras,
  }))
  return async (id: number, spec: object) =>
    assert.equal((await dispatch(get({ id, ...spec })).unwrap()).id, id)
}
