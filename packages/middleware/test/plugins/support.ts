import { combineReducers } from 'redux'
import { defineRequest, requestsReducer, resetRequests } from '../../src'
import { setUp } from '../support/store'

export const read = defineRequest('READ', (spec) => ({ url: '/data', ...spec }))
export const write = defineRequest('WRITE', (spec) => ({ method: 'PUT', url: '/data', ...spec }))
export const renew = defineRequest('RENEW', (spec) => ({ method: 'POST', url: '/renew', ...spec }))

export const signedIn = (token) => ({ type: 'SIGNED_IN', payload: token })

function tokenReducer(token = 'old', action) {
  if (action.type === 'SIGNED_IN' || renew.success.match(action)) return action.payload
  return resetRequests.match(action) ? 'none' : token
}

/** A store that sends the token of its state, `old` at first. Without `handle`, replies are held. */
export async function setUpSession(plugins, handle?, options = {}) {
  const app = await setUp(
    handle,
    { headers: ({ token }) => ({ authorization: token }), plugins, ...options },
    combineReducers({ token: tokenReducer, requests: requestsReducer }),
  )
  return {
    ...app,
    /** Each exchange so far, as its URL and token. */
    sent: () => app.server.exchanges.map(({ url, headers }) => `${url} ${headers.authorization}`),
    /** Answers the exchange at `index`, once it has arrived. */
    answer: async (index, body, status = 200) =>
      (await app.server.received(index)).json(body, status),
  }
}

/** Refuses the token `old`, renews it to `new`, and else echoes the token. */
export function expiringApi({ url, headers: { authorization }, json }) {
  if (url === '/renew') json('new')
  else json(authorization, authorization === 'old' ? 401 : 200)
}

/** A connection for `offlinePlugin`. */
export function createConnection(isOnline) {
  const listeners = new Set<() => void>()
  return {
    options: {
      isOnline: () => isOnline,
      subscribe(listener) {
        listeners.add(listener)
        return () => listeners.delete(listener)
      },
    },
    listeners,
    set(value) {
      isOnline = value
      listeners.forEach((listener) => listener())
    },
  }
}
