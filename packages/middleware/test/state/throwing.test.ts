import { combineReducers } from 'redux'
import { describe, expect, test, vi } from 'vitest'
import { resetRequests, selectPending, selectRequest } from '../../src'
import { createApp, defineExpenses, lunch, taxi } from './support'

const bug = new Error('A bug in a reducer')

/** A listed resource beside a reducer that throws on each action whose type matches. */
async function createBuggyApp(types) {
  let isBuggy = false
  function buggy(state = null, { type }) {
    if (isBuggy && types.test(type)) throw bug
    return state
  }
  const app = createApp(defineExpenses(), {
    wrap: (slices) => combineReducers({ ...slices, buggy }),
  })
  await app.run(app.list(), [lunch, taxi])
  isBuggy = true
  return app
}

describe.each([
  ['list', undefined],
  ['get', 1],
  ['add', { name: 'Tea' }],
  ['update', { id: 1, name: 'Brunch' }],
  ['remove', 1],
])('a reducer that throws at the end of %s', (verb, arg) => {
  const response = verb === 'list' ? [lunch] : { id: 1, name: 'Other' }

  test.each([
    ['SUCCESS', 200, { kind: 'invalid', message: expect.stringMatching(/threw on \w+_SUCCESS/) }],
    ['FAILURE', 500, { kind: 'http', status: 500 }],
  ])('on %s leaves a failure, and nothing loading or optimistic', async (_, status, error) => {
    const app = await createBuggyApp(/SUCCESS|FAILURE/)
    const thrown = app.dispatch(app[verb](arg)).catch((reason) => reason)
    await app.answer(app.sent.at(-1).route, response, status)
    expect(await thrown).toBe(bug)
    expect(selectRequest(app.getState(), app[verb])).toMatchObject({ status: 'failure', error })
    expect(selectPending(app.getState(), app[verb])).toEqual([])
    expect(app.selectStatus(app.getState().expenses).status).not.toBe('loading')
    expect(app.all()).toEqual([lunch, taxi])
  })
})

test('an abort that is not reduced is still no failure', async () => {
  const app = await createBuggyApp(/FAILURE/)
  const handle = app.dispatch(app.remove(1))
  handle.abort()
  await expect(handle).rejects.toBe(bug)
  expect([selectRequest(app.getState(), app.remove).status, app.all()]).toEqual([
    'idle',
    [lunch, taxi],
  ])
})

test('the next edit of the item goes on, and shows', async () => {
  const app = await createBuggyApp(/UPDATE.*FAILURE/)
  const [first] = ['A', 'B'].map((name) => app.dispatch(app.update({ id: 1, name })))
  const thrown = first.catch((reason) => reason)
  await app.answer('PATCH /expenses/1', {}, 500)
  await app.answer('PATCH /expenses/1', {})
  expect([await thrown, app.all()[0].name]).toEqual([bug, 'B'])
})

test('a subscriber that throws leaves the SUCCESS in the state', async () => {
  const app = await createBuggyApp(/^$/)
  const thrown = app.dispatch(app.remove(1)).catch((reason) => reason)
  app.subscribe(() => {
    throw bug
  })
  await app.answer('DELETE /expenses/1', {})
  expect(await thrown).toBe(bug)
  expect([selectRequest(app.getState(), app.remove).status, app.all()]).toEqual(['success', [taxi]])
})

test('a reducer that throws on its FAILUREs does not stop a reset', async () => {
  const app = await createBuggyApp(/FAILURE/)
  const handles = [app.list(), app.remove(1)].map((action) => app.dispatch(action))
  app.dispatch(resetRequests())
  expect((await Promise.allSettled(handles)).map(({ reason }) => reason)).toEqual([bug, bug])
  expect(app.getState()).toMatchObject(createApp().getState())
})

test('a reducer that throws on everything is logged, and starts no loop', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const app = await createBuggyApp(/^(?!.*STARTED)/)
  const thrown = app.dispatch(app.get(1)).catch((reason) => reason)
  await app.answer('GET /expenses/1', lunch)
  expect([await thrown, logged.mock.calls]).toEqual([bug, [[bug]]])
})
