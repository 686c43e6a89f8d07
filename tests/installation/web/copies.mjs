/* An app that imports the middleware, and one of whose libraries requires it. */
import { createRequire } from 'node:module'
import * as imported from '@redux-courier/middleware'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'

const required = createRequire(import.meta.url)('@redux-courier/middleware')

/** The middleware is of one copy, and all that is given to it is of the other. */
async function mix(own, other) {
  let sent = 0
  const middleware = own.createRequestMiddleware({
    baseUrl: process.argv[2],
    plugins: [other.cachePlugin()],
    fetch: (url, init) => {
      sent++
      return fetch(url, init)
    },
  })
  const { dispatch } = createStore(other.requestsReducer, applyMiddleware(middleware))
  const get = other.defineRequest('GET', (url) => ({ url, tags: ['a'], cache: { ttl: 600_000 } }))
  const getUser = () => dispatch(get('/api/users/7')).unwrap()

  await getUser()
  await getUser()
  dispatch(other.invalidateTags(['a']))
  await getUser()
  dispatch(other.resetRequests())
  await getUser()
  const sentForFour = sent

  const handle = dispatch(get('/api/users/8'))
  dispatch(other.abortRequests())
  const error = await handle.unwrap().catch((error) => error)
  await dispatch(other.whenIdle())
  return {
    sentForFour,
    kind: error.kind,
    isRequestError: [error, new Error()].map((each) => each instanceof other.RequestError),
  }
}

const areTwo = imported.RequestError !== required.RequestError
console.log(JSON.stringify([areTwo, await mix(imported, required), await mix(required, imported)]))
