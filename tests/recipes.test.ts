/* The recipes that could be silently wrong, run as the page prints them. */
import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import { expect, test } from 'vitest'
import { startServer } from '../packages/middleware/test/support/server'
import { loadRecipe, storeOf } from './support/recipes'

const load = (name) => loadRecipe('recipes.md', name)

async function setUp(reducer, handle?) {
  const server = await startServer(handle)
  return { server, ...storeOf(reducer, createRequestMiddleware({ baseUrl: server.url })) }
}

test.each([
  [200, { data: { user: null } }, 'GET_USER_SUCCESS'],
  [200, { data: { user: null }, errors: [{ message: 'no' }] }, 'GET_USER_FAILURE'],
  [200, {}, 'GET_USER_FAILURE'],
  [500, { data: {} }, 'GET_USER_FAILURE'],
  [500, null, 'GET_USER_FAILURE'],
])('GraphQL: status %i with %j is %s', async (status, body, type) => {
  const { dispatch } = await setUp({ none: () => null }, ({ json }) => json(body, status))
  expect((await dispatch(load('graphql.ts').getUser({ id: '1' }))).type).toBe(type)
})

test('64-bit ids stay exact, and other numbers stay numbers', async () => {
  const body = '[227490627192107009, 7, 0.1234567890123456789]'
  const { url } = await startServer(({ send }) => send(body, 'application/json'))
  const { dispatch } = storeOf(() => null, load('big-ids.ts').middleware)
  const data = await dispatch(defineRequest('X', () => ({ url }))()).unwrap()
  expect(data).toEqual(['227490627192107009', 7, expect.closeTo(0.12)])
})

test('the banner shows a failure, and no abort', async () => {
  const { dispatch, getState } = await setUp(load('banner.ts').banner, ({ json }) => json({}, 500))
  const request = defineRequest('X', () => ({ url: '/x' }))
  dispatch(request()).abort()
  expect(getState()).toBe('')
  await dispatch(request())
  expect(getState()).toBe('GET /x failed: status 500')
})

test.each([
  [[200, 200], false],
  [[200, 500], true],
  [[500, 200], false],
  [[500, 500], false],
])('a toggle clicked on and off, answered %j, ends as the server has it', async (statuses, end) => {
  const { reducer, setMuted, selectMuted } = load('toggle.ts')
  const { dispatch, getState } = await setUp(reducer, ({ json }, index) =>
    json({}, statuses[index]),
  )
  dispatch(setMuted(true))
  expect(selectMuted(getState())).toBe(true)
  const last = dispatch(setMuted(false))
  expect(selectMuted(getState())).toBe(false)
  await last
  expect(selectMuted(getState())).toBe(end)
})
