import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import { createDevtools } from '@redux-courier/middleware/devtools'
import { callRequest } from '@redux-courier/middleware/saga'
import { createHarness } from '@redux-courier/test-utils'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'

const getName = defineRequest<string, number>('GET_NAME', (id) => ({ url: `/names/${id}` }))
const middleware = createRequestMiddleware({ plugins: [createDevtools().plugin] })
const store = createStore((count: number = 0) => count, applyMiddleware(middleware))

export const name: Promise<string> = store.dispatch(getName(7)).unwrap()
// @ts-expect-error The data is a string.
export const wrong: Promise<number> = store.dispatch(getName(7)).unwrap()

export const count: number = createHarness({
  reducer: (count: number = 0) => count,
  *saga() {
    yield* callRequest(getName(7))
  },
}).getState()
