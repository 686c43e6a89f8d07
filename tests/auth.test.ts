import { authPlugin, defineRequest } from '@redux-courier/middleware'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { expect, onTestFinished, test, vi } from 'vitest'

const get = defineRequest('GET', (url) => ({ url }))
const renew = defineRequest('RENEW', (refreshToken) => ({
  method: 'POST',
  url: '/refresh',
  body: { refreshToken },
}))

const setup = (refresh = ({ dispatch, getState }) => dispatch(renew(getState().refreshToken))) =>
  createHarness({
    reducer: (state = { access: 'a0', refreshToken: 'r0' }, action) =>
      renew.success.match(action) ? action.payload : state,
    request: {
      headers: ({ access }) => ({ authorization: access }),
      plugins: [authPlugin({ refresh })],
    },
  })

/** Explores a flow against a server whose first access token has expired, and whose refresh tokens work once. */
function explore({ refresh, accepts = (token) => token === 'a1', ...flow }) {
  let unspent
  return exploreOrders({
    setup: () => ((unspent = new Set(['r0'])), setup(refresh)),
    respond({ path, headers, body }) {
      if (path !== '/refresh')
        return accepts(headers.authorization) ? { body: path } : { status: 401, body: path }
      return unspent.delete(body.refreshToken)
        ? { body: { access: 'a1', refreshToken: 'r1' } }
        : { status: 401 }
    },
    run: (h) => ['/a', '/b', '/c'].forEach((url) => h.dispatch(get(url))),
    ...flow,
  })
}

const sentTo = (h, path) => h.requests.filter((request) => request.path === path)

test('any number of 401s, early or late, spend the refresh token once', async () => {
  let lateOnes = 0
  const { exhaustive } = await explore({
    check(h, landings) {
      expect(sentTo(h, '/refresh')).toHaveLength(1)
      for (const path of ['/a', '/b', '/c']) expect(h).toHaveSucceeded(get, path)
      expect(h.types.filter((type) => type.startsWith('GET'))).toHaveLength(6)
      const refreshed = landings.findIndex(({ request }) => request.path === '/refresh')
      lateOnes += Number(landings.slice(refreshed).some(({ status }) => status === 401))
    },
  })
  expect([exhaustive, lateOnes > 0]).toEqual([true, true])
})

test.each([
  ['gets a FAILURE', ({ dispatch }) => dispatch(renew('spent'))],
  ['throws', ({ dispatch }) => dispatch(renew('spent')).unwrap()],
  ['returns false', ({ dispatch }) => dispatch(renew('spent')).then(() => false)],
])('when the refresh %s, each request ends with its own 401', (_, refresh) =>
  explore({
    refresh,
    check(h) {
      expect(h.requests).toHaveLength(4)
      for (const body of ['/a', '/b', '/c']) expect(h).toHaveFailed(get, { status: 401, body })
    },
  }),
)

test('a replay that gets 401 again is the end of it', () =>
  explore({
    accepts: () => false,
    run: (h) => ['/a', '/b'].forEach((url) => h.dispatch(get(url))),
    check(h) {
      expect(['/a', '/b', '/refresh'].map((path) => sentTo(h, path).length)).toEqual([2, 2, 1])
      expect(h).not.toHaveSucceeded(get)
    },
  }))

test('new requests wait for a refresh, and an abort while waiting harms no other', async () => {
  const h = setup()
  h.api.get('/first').reply(401).get('/later').matchHeader('authorization', 'a1').reply(200, 'ok')
  const refresh = h.hold('POST', '/refresh')
  const first = h.dispatch(get('/first'))
  await refresh.arrived
  const [later, dropped] = [h.dispatch(get('/later')), h.dispatch(get('/dropped'))]
  first.abort()
  dropped.abort()
  await refresh.reply(200, { access: 'a1' })
  expect(await later.unwrap()).toBe('ok')
  expect(h.requests.map(({ path }) => path)).toEqual(['/first', '/refresh', '/later'])
})

test('a refresh made of thunks does not wait for itself, and a later expiry gets a new one', async () => {
  const h = setup(({ dispatch }) =>
    dispatch(async (inner) => (await null, inner((innermost) => innermost(renew('r'))))),
  )
  for (const access of ['a1', 'a2']) {
    h.api
      .get('/a')
      .reply(401)
      .post('/refresh')
      .reply(200, { access })
      .get('/a')
      .matchHeader('authorization', access)
      .reply(200, access)
    expect(await h.dispatch(get('/a')).unwrap()).toBe(access)
  }
})

test('a 401 from another origin, or of an exempt request, starts no refresh', async () => {
  const h = setup()
  await h.hold('GET', 'https://other.example.test/a').reply(401)
  h.api.get('/login').reply(401)
  const finals = [
    await h.dispatch(get('https://other.example.test/a')),
    await h.dispatch({ type: 'LOGIN', meta: { request: { url: '/login', auth: false } } }),
  ]
  expect(finals.map(({ payload }) => payload.status)).toEqual([401, 401])
  expect(h.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, 'a0'])
})

test('a stream body is not sent again, and keeps its 401', async () => {
  const h = setup()
  h.api.post('/upload').reply(401).post('/refresh').reply(200, { access: 'a1' })
  const request = { method: 'POST', url: '/upload', body: new Blob(['x']).stream() }
  expect((await h.dispatch({ type: 'UP', meta: { request } })).payload.status).toBe(401)
})

test('a refresh that waits for its own request is pointed out', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const h = setup(() => h.store.dispatch(renew('r0')))
  h.api.get('/a').reply(401)
  h.dispatch(get('/a'))
  await h.waitFor(renew.started)
  await vi.advanceTimersByTimeAsync(5000)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^RENEW has waited .* auth: false/)]])
})

test('a bug in refresh is logged, and a refused refresh is not', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const h = setup(async ({ dispatch, getState }) => {
    await dispatch(renew('r0')).unwrap()
    return getState().sesion.token
  })
  h.api.get('/a').twice().reply(401).post('/refresh').reply(401).post('/refresh').reply(200, {})
  await h.dispatch(get('/a'))
  expect(logged).not.toHaveBeenCalled()
  await h.dispatch(get('/a'))
  expect(logged.mock.calls).toEqual([['authPlugin: refresh threw.', expect.any(TypeError)]])
})
