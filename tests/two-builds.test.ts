/* Each CommonJS entry has its own copy of the code that it shares, and an app may load ESM beside it. */
import { createRequire } from 'node:module'
import * as esm from '@redux-courier/middleware'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { expect, test, vi } from 'vitest'

const require = createRequire(import.meta.url)
const cjs = require('@redux-courier/middleware')
const { defineStream, streamPlugin } = require('@redux-courier/middleware/stream')

const common = { url: '/x', concurrency: 'dedupe' }
const read = cjs.defineRequest('READ', () => ({ ...common, transform: (data) => data }))
const follow = defineStream('FOLLOW', () => ({ ...common, stream: 'text', until: () => true }))

test.each([
  ['a CommonJS creator in an ESM store', read, esm],
  ['a stream in a CommonJS store', follow, cjs],
])('dedupe knows %s', async (_, creator, { createRequestMiddleware }) => {
  const fetch = vi.fn(async () => new Response('a'))
  const middleware = createRequestMiddleware({ fetch, plugins: [streamPlugin()] })
  const { dispatch } = createStore(() => null, applyMiddleware(middleware))
  await Promise.all([dispatch(creator()).unwrap(), dispatch(creator()).unwrap()])
  expect(fetch).toHaveBeenCalledOnce()
})
