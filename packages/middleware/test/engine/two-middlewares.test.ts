import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { expect, test } from 'vitest'
import {
  abortRequests,
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  whenIdle,
} from '../../src'
import { startServer } from '../support/server'

const billing = defineRequest('billing/LOAD', (spec) => ({ url: '/', ...spec }))
const users = defineRequest('users/LOAD', (spec) => ({ url: '/', ...spec }))

/** A store with one middleware for each API. */
async function setUp(handle?, firstPlugins = []) {
  const [first, second] = [await startServer(handle), await startServer(handle)]
  const store = createStore(
    (log = [], { type }) => [...log, type],
    applyMiddleware(
      createRequestMiddleware({
        baseUrl: first.url,
        ignore: ({ type }) => !type.startsWith('users/'),
        plugins: firstPlugins,
      }),
      createRequestMiddleware({ baseUrl: second.url, plugins: [cachePlugin()] }),
    ),
  )
  return { ...store, second }
}

test('abortRequests reaches both', async () => {
  const { dispatch, getState } = await setUp()
  dispatch(users())
  dispatch(billing())
  dispatch(abortRequests())
  expect(getState().slice(-2)).toEqual(['users/LOAD_FAILURE', 'billing/LOAD_FAILURE'])
})

test('whenIdle waits for both', async () => {
  const { dispatch, getState } = await setUp(({ json }) => json(1))
  dispatch(billing())
  await dispatch(whenIdle())
  expect(getState().at(-1)).toBe('billing/LOAD_SUCCESS')
})

test.each([[[]], [[cachePlugin()]]])(
  "a write invalidates the second one's cache",
  async (plugins) => {
    const { dispatch, second } = await setUp(({ json }) => json(1), plugins)
    const read = billing({ cache: { ttl: 60_000 }, tags: ['bills'] })
    await dispatch(read)
    await dispatch(billing({ method: 'POST', invalidates: ['bills'] }))
    await dispatch(read)
    expect(second.exchanges.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET'])
  },
)
