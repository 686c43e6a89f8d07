import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import { callRequest } from '@redux-courier/middleware/saga'
import { createHarness } from '@redux-courier/test-utils'
import { applyMiddleware, createStore } from 'redux'

const getName = defineRequest<string>('GET_NAME', () => ({ url: '/name' }))
const reducer = (count: number = 0) => count
const store = createStore(reducer, applyMiddleware(createRequestMiddleware()))

export const name: Promise<string> = store.dispatch(getName()).unwrap()
// @ts-expect-error The data is a string.
export const wrong: Promise<number> = store.dispatch(getName()).unwrap()

const h = createHarness({ reducer })
export const count: number = h.getState()
export const fromSaga: Promise<string> = h.runSaga(function* () {
  return yield* callRequest(getName())
})
