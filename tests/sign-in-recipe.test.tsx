// @vitest-environment jsdom
/* The first recipe of docs/sessions.md, as it stands, under a hook that stays mounted. */
import { readFileSync } from 'node:fs'
import * as courier from '@redux-courier/middleware'
import { useRequest } from '@redux-courier/middleware/react'
import * as toolkit from '@reduxjs/toolkit'
import { act, renderHook } from '@testing-library/react'
import { Provider } from 'react-redux'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { useCleanSlate } from './react/support'

useCleanSlate()

function loadRecipe() {
  const page = readFileSync(`${import.meta.dirname}/../docs/sessions.md`, 'utf8')
  const [, source] = /^\/\/ auth\.ts\n([^]*?)^```/m.exec(page)
  const code = ts.transpile(source, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  })
  const modules = { '@redux-courier/middleware': courier, '@reduxjs/toolkit': toolkit }
  const exports = {}
  new Function('require', 'exports', code)((name) => modules[name], exports)
  return exports
}

const { options, sessionReducer, signIn } = loadRecipe()
const getMe = courier.defineRequest('GET_ME', () => ({ url: '/me' }))

async function openApp() {
  vi.useFakeTimers()
  const server = { access: undefined, refresh: undefined, count: 0, refusal: 401 }
  const sent = []

  function answer(url, { headers, body = '{}' }) {
    const { password, refreshToken } = JSON.parse(body)
    if (url === '/api/me')
      return headers.get('authorization') === `Bearer ${server.access}` && 'ann'
    if (url === '/api/session' ? password !== 'right' : refreshToken !== server.refresh)
      return false
    server.access = `a${++server.count}`
    server.refresh = `r${server.count}`
    return { accessToken: server.access, refreshToken: server.refresh }
  }
  async function fetch(url, init) {
    const data = answer(url, init)
    const refusal = url === '/api/session/refresh' ? server.refusal : 401
    const status = data ? 200 : refusal
    sent.push(`${url} ${status}`)
    return Response.json(data, { status })
  }

  const plugins = [...options.plugins, courier.watchPlugin()]
  const slices = toolkit.combineReducers({
    session: sessionReducer,
    results: courier.resultsReducer,
  })
  const store = toolkit.configureStore({
    reducer: (state, action) =>
      slices(courier.resetRequests.match(action) ? undefined : state, action),
    middleware: (getDefault) =>
      getDefault().prepend(courier.createRequestMiddleware({ ...options, fetch, plugins })),
  })
  const wrapper = ({ children }) => <Provider store={store}>{children}</Provider>
  const { result } = renderHook(() => ({ ...useRequest(getMe()) }), { wrapper })

  /** Gives the exchanges that follow from `step` within a minute. */
  async function exchangesOf(step) {
    await act(async () => void (await step()))
    await act(() => vi.advanceTimersByTimeAsync(60_000))
    return sent.splice(0)
  }
  expect(await exchangesOf(() => {})).toEqual(['/api/me 401'])
  const enter = (password) => signIn(store, { name: 'ann', password })
  return { store, server, result, exchangesOf, enter }
}

test('signing in loads the hook as the new user, also after signing out', async () => {
  const { store, result, exchangesOf, enter } = await openApp()
  for (let round = 0; round < 2; round++) {
    expect(await exchangesOf(() => enter('right'))).toEqual(['/api/session 200', '/api/me 200'])
    expect(result.current.data).toBe('ann')
    await exchangesOf(() => store.dispatch(courier.resetRequests()))
    expect(result.current).toMatchObject({ data: undefined, error: { status: 401 } })
  }
})

test('a wrong password is a 401, and renews nothing', async () => {
  const { exchangesOf, enter } = await openApp()
  await exchangesOf(() => enter('right'))
  const refused = () => expect(enter('wrong')).rejects.toMatchObject({ kind: 'http', status: 401 })
  expect(await exchangesOf(refused)).toEqual(['/api/session 401'])
})

test('an expired token is renewed, and a refused renewal signs out once', async () => {
  const { store, server, result, exchangesOf, enter } = await openApp()
  await exchangesOf(() => enter('right'))
  const refetch = () => void result.current.refetch()
  server.access = undefined
  expect(await exchangesOf(refetch)).toEqual([
    '/api/me 401',
    '/api/session/refresh 200',
    '/api/me 200',
  ])
  server.access = undefined
  server.refresh = undefined
  expect(await exchangesOf(refetch)).toEqual([
    '/api/me 401',
    '/api/session/refresh 401',
    '/api/me 401',
  ])
  expect([store.getState().session, result.current.status]).toEqual([null, 'failure'])
})

test.each([
  [400, false],
  [403, false],
  [429, true],
  [503, true],
])('after a renewal that gets a %i, still being signed in is %s', async (refusal, isSignedIn) => {
  const { store, server, result, exchangesOf, enter } = await openApp()
  await exchangesOf(() => enter('right'))
  Object.assign(server, { access: undefined, refresh: undefined, refusal })
  const exchanges = await exchangesOf(() => void result.current.refetch())
  expect(exchanges).toContain(`/api/session/refresh ${refusal}`)
  expect(store.getState().session !== null).toBe(isSignedIn)
})
