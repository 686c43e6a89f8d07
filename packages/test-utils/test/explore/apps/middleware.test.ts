import { createRequestMiddleware, defineRequest, resetRequests } from '@redux-courier/middleware'
import { configureStore } from '@reduxjs/toolkit'
import axios from 'axios'
import { expect } from 'vitest'
import { createHarness } from '../../../src/vitest'
import { race } from '../../support/race'

race('writes that overtake', 'the server handles PUT /name (sent 2nd) before', (isFixed) => {
  const rename = defineRequest('RENAME', (name) => ({
    method: 'PUT',
    url: '/name',
    body: { name },
    concurrency: isFixed ? 'queue' : 'latest',
  }))
  let saved
  return {
    setup: () => createHarness(),
    respond: ({ body }) => ((saved = body.name), { body }),
    steps: { first: (h) => h.dispatch(rename('a')), second: (h) => h.dispatch(rename('b')) },
    check: () => expect(saved).toBe('b'),
    overtake: true,
  }
})

for (const [fault, says] of [
  ['lost', 'is handled by the server, but its response is lost'],
  ['timeout', 'the 2000 ms timeout of POST /pay (sent 1st) fires'],
]) {
  race(`a payment that is retried after the fault ${fault}`, says, (isFixed) => {
    const pay = defineRequest('PAY', (key) => ({
      method: 'POST',
      url: '/pay',
      headers: isFixed ? { key } : {},
      timeout: 2000,
      retry: { limit: 1, methods: ['POST'] },
    }))
    let payments
    return {
      setup: () => ((payments = new Set()), createHarness()),
      respond: ({ headers }) => (payments.add(headers.key ?? payments.size), { body: {} }),
      run: (h) => h.dispatch(pay('k1')),
      check: () => expect(payments.size).toBe(1),
      faults: [fault],
    }
  })
}

const BASE = 'https://shop.test'

for (const [name, spec] of [
  ['url', { url: '/orders' }],
  ['run', { run: async ({ signal }) => (await axios.get(`${BASE}/orders`, { signal })).data }],
]) {
  race(`signing out during a request by ${name}`, '"sign out" before the response', (isFixed) => {
    const load = defineRequest('LOAD', () => spec)
    const signOut = isFixed ? resetRequests() : { type: 'SIGN_OUT' }
    const reducer = (state = { user: 'ann' }, action) => {
      if (action.type === signOut.type) return {}
      return load.success.match(action) ? { ...state, orders: action.payload } : state
    }
    const middleware = (get) => get().prepend(createRequestMiddleware({ baseUrl: BASE }))
    let store
    return {
      setup: () =>
        createHarness({
          baseUrl: BASE,
          store: () => (store = configureStore({ reducer, middleware })),
        }),
      respond: () => ({ body: ['tea'] }),
      // These go to the app's store itself, and not through the harness.
      steps: { open: () => store.dispatch(load()), 'sign out': () => store.dispatch(signOut) },
      invariant: ({ user, orders }) => Boolean(user || !orders),
      faults: 'all',
    }
  })
}

race('a bug in the order of two among eight, under faults', 'GET /7 arrives before', (isFixed) => {
  const get = defineRequest('GET', (id) => ({
    url: `/${id}`,
    // The fixed version is small enough to be run whole.
    ...(isFixed && { concurrency: 'queue' }),
  }))
  return {
    setup: () => createHarness(),
    respond: () => ({ body: {} }),
    run: (h) => [...'01234567'].forEach((id) => h.dispatch(get(id))),
    check(_, landings) {
      const order = landings.map(({ request, fault }) => fault ?? request.path[1]).join('')
      expect(order).not.toMatch(/^\d*7\d*6\d*$(?<=^.{8})/)
    },
    faults: true,
    maxFaults: isFixed ? 1 : undefined,
  }
})
