import { expect, test } from 'vitest'
import { defineRequest, whenIdle } from '../../src'
import { setUpDevtools } from './support'

const reducer = (state = {}, { type, posts }) => (type === 'RECEIVE' ? { ...state, posts } : state)

async function setUp(spec = {}) {
  const app = await setUpDevtools((exchange) => exchange.json(['pl4nted']), { reducer })
  const emit = {
    started: (topic) => ({ type: 'REQUEST', payload: [topic] }),
    success: (posts, topic) => ({ type: 'RECEIVE', topic, posts }),
  }
  await app.dispatch(defineRequest('X', () => ({ url: '/x', ...spec }), { emit })('t0pic'))
  return app
}

test('emitted actions are recorded with their request, and sent again with it', async () => {
  const { last, devtools, dispatch, types } = await setUp()
  expect(last().actions).toMatchObject([
    { action: { type: 'X_STARTED' } },
    { action: { type: 'REQUEST', payload: ['t0pic'] }, role: 'emitted' },
    { action: { type: 'X_SUCCESS' }, role: 'final', changes: [] },
    { action: { type: 'RECEIVE', topic: 't0pic' }, role: 'emitted', changes: [{ path: 'posts' }] },
  ])
  expect(last().messages).toBeUndefined()
  devtools.resend(last().requestId)
  await dispatch(whenIdle())
  expect(types().slice(4)).toEqual(['X_STARTED', 'REQUEST', 'X_SUCCESS', 'RECEIVE'])
})

test('those of a sensitive request keep only their types, in records, exports and the logger', async () => {
  const { last, devtools, actions, getState } = await setUp({ sensitive: true })
  const { actionTransformer, stateTransformer } = devtools.loggerOptions()
  const shown = [
    last(),
    devtools.toTest(),
    actions.map(actionTransformer),
    stateTransformer(getState()),
  ]
  expect(last().actions.map(({ action }) => action.type)).toContain('RECEIVE')
  expect(JSON.stringify(shown)).not.toMatch(/pl4nted|t0pic/)
})

test('a bare credential in an emitted action is in no export', async () => {
  const { dispatch, devtools } = await setUpDevtools((exchange) => exchange.json(null))
  const emit = { success: () => ({ type: 'SET_TOKEN', payload: 'pl4nted' }) }
  await dispatch(defineRequest('X', () => ({ url: '/x' }), { emit })())
  expect(devtools.toTest()).toContain('{ type: "SET_TOKEN", payload: "[redacted]" }')
})
