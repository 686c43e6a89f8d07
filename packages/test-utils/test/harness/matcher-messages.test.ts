/* What someone sees who has only the CI log. */
import { stripVTControlCharacters } from 'node:util'
import axios from 'axios'
import { describe, expect, test, vi } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses, messageOf } from '../support/app'

function after(...actions) {
  const h = createHarness()
  actions.forEach((action) => h.dispatch(action))
  return h
}

function failure(assertion) {
  try {
    assertion()
  } catch (error) {
    return stripVTControlCharacters(error.message)
  }
}

test('an unexpected action shows its fields', () => {
  const h = after({ type: 'LOAD' }, { type: 'FAILED', error: new TypeError('x is undefined') })
  expect(failure(() => expect(h).toHaveDispatched(['LOAD', 'LOADED']))).toMatchInlineSnapshot(`
    "The dispatched actions differ.

    - Expected
    + Received

      [
        "LOAD",
    -   "LOADED",
    +   "FAILED { error: '[TypeError: x is undefined]' }",
      ]"
  `)
})

test('a wrong field shows with its path, and without the fields that were left out', () => {
  const h = after({ type: 'LOADED', payload: { total: 2, items: [{ id: 1, name: 'Tea' }] } })
  const expected = { type: 'LOADED', payload: { items: [{ id: 2 }] } }
  expect(failure(() => expect(h).toHaveDispatched([expected]))).toMatchInlineSnapshot(`
    "The dispatched actions differ.

    Action 1 is LOADED. At payload.items[0].id: expected 2, but got 1.

    - Expected
    + Received

    @@ -1,11 +1,11 @@
      [
        {
          "payload": {
            "items": [
              {
    -           "id": 2,
    +           "id": 1,
              },
            ],
          },
          "type": "LOADED",
        },"
  `)
  expect(failure(() => expect(h).toHaveDispatchedAction(expected))).toMatchInlineSnapshot(`
    "Expected LOADED, but no such action came.

    The last LOADED differs. At payload.items[0].id: expected 2, but got 1.

    - Expected
    + Received

      {
        "payload": {
          "items": [
            {
    -         "id": 2,
    +         "id": 1,
            },
          ],
        },
        "type": "LOADED",
      }

    Dispatched:
      LOADED { payload: { total: 2, items: [ { id: 1, name: 'Tea' } ] } }"
  `)
})

describe.each([
  ['toHaveDispatched', (h, action) => expect(h).toHaveDispatched([action])],
  ['toHaveDispatchedInOrder', (h, action) => expect(h).toHaveDispatchedInOrder([action])],
  ['toHaveDispatchedAction', (h, action) => expect(h).toHaveDispatchedAction(action)],
])('%s names the path that differs', (_, assert) => {
  test.each([
    [{}, { payload: undefined }, 'At payload: expected undefined, but got no such field.'],
    [{ payload: undefined }, { payload: 1 }, 'At payload: expected 1, but got undefined.'],
    [{ by: { sortKey: 'name' } }, { by: { sortKey: 'date' } }, 'At by.sortKey: '],
    [{ token: 'hunter2' }, { token: 'hunter3' }, 'At token: They differ in a redacted value.'],
    [{ token: undefined }, { token: 'hunter3' }, 'expected a redacted value, but got undefined.'],
    [{ data: { id: 1 } }, { data: {} }, 'but got { id: 1 }. {} matches only an empty object.'],
    [{ ids: [1, 2] }, { ids: [1] }, 'At ids: expected [ 1 ], but got [ 1, 2 ].'],
    [{ id: '1' }, { id: expect.any(Number) }, "At id: expected Any<Number>, but got '1'."],
    [{ done() {} }, { done() {} }, 'At done: the values differ, though both print as [Function'],
  ])('%#', (actual, expected, text) => {
    const message = failure(() =>
      assert(after({ type: 'A', ...actual }), { type: 'A', ...expected }),
    )
    expect(message).toContain(text)
    expect(message).not.toContain('hunter')
  })
})

test('an axios response or error in an action shows no credentials, and stays short', async () => {
  const h = createHarness()
  h.api.post('/login').reply(200, { id: 7 }).post('/login').reply(401)
  const headers = { authorization: 'hunter2', cookie: 'id=hunter2' }
  const logIn = () => axios.post(`${h.baseUrl}/login`, { password: 'hunter2' }, { headers })
  await h.dispatch(async (dispatch) => {
    dispatch({ type: 'DONE', data: await logIn() })
    await logIn().catch((error) => dispatch({ type: 'FAILED', error }))
  })
  const message = failure(() => expect(h).toHaveDispatched([{ type: 'DONE', data: {} }]))
  expect(message).toContain('AxiosError: Request failed with status code 401')
  expect(message).not.toContain('hunter')
  expect(message.split('\n').length).toBeLessThan(100)
})

test('.not.toHaveDispatchedAction shows the action that came', () => {
  const h = after({ type: 'LOAD' }, { type: 'FAILED', status: 500 })
  expect(failure(() => expect(h).not.toHaveDispatchedAction('FAILED'))).toMatchInlineSnapshot(`
    "Expected no action to match FAILED, but action 2 does: FAILED { status: 500 }

    Dispatched:
      LOAD
      FAILED { status: 500 }"
  `)
})

test('a predicate without a name is shown by its source', () => {
  const h = after({ type: 'LOAD' })
  expect(failure(() => expect(h).toHaveDispatchedAction((action) => action.error))).toContain(
    'Expected (action) => action.error, but no such action came.',
  )
})

test('a predicate that throws fails either way, and names the action', () => {
  const h = after({ type: 'LOAD' }, { type: 'LOADED', payload: { id: 1 } })
  const hasId = ({ payload }) => payload.id === 1
  expect(h).toHaveDispatched(['LOAD', hasId])
  for (const assertion of [expect(h), expect(h).not]) {
    expect(() => assertion.toHaveDispatchedAction(hasId)).toThrow('hasId threw on LOAD: TypeError')
  }
})

test('a hand-written creator is refused with the fix, by waitFor too', async () => {
  const saved = (payload) => ({ type: 'SAVED', payload })
  const h = after({ type: 'REFUSED' })
  const message = failure(() => expect(h).toHaveDispatched([saved]))
  expect(message).toMatchInlineSnapshot(
    `"saved was taken for a predicate, but it returned a new action, so it would match every action. For an action creator, pass its type or an action that it made."`,
  )
  expect(await messageOf(h.waitFor(saved))).toBe(message)

  const later = after((dispatch) => void setTimeout(() => dispatch({ type: 'REFUSED' })))
  expect(await messageOf(later.waitFor(saved))).toBe(message)
})

test('toHaveFailed shows the path and the reason', async () => {
  const h = createHarness()
  h.api.get('/expenses').reply(422, { field: 'name' })
  await h.dispatch(listExpenses())
  await h.settle()
  expect(failure(() => expect(h).toHaveFailed(listExpenses, { body: { field: 'date' } })))
    .toMatchInlineSnapshot(`
    "LIST_EXPENSE failed, but not this way.

    At payload.body.field: expected 'date', but got 'name'.

    - Expected
    + Received

      {
        "body": {
    -     "field": "date",
    +     "field": "name",
        },
      }

    Dispatched:
      LIST_EXPENSE_STARTED
      LIST_EXPENSE_FAILURE (GET /expenses failed: status 422)"
  `)
})

test.each([
  [['FAILED'], 'FAILED did come. To rule that out, use .not.toHaveDispatchedAction().'],
  [[({ error }) => error.message], 'use .not.toHaveDispatchedAction().'],
  [['LOAD', 'DONE'], 'use .not.toHaveDispatchedInOrder().'],
  [['OTHER'], undefined],
  [['DONE', 'LOAD'], undefined],
  [[], undefined],
])('.not.toHaveDispatched(%j) warns only if those came among others', (expected, warning) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const h = after({ type: 'LOAD' }, { type: 'FAILED', error: Error('x') }, { type: 'DONE' })
  expect(h).not.toHaveDispatched(expected)
  expect(warn.mock.calls).toEqual(warning ? [[expect.stringContaining(warning)]] : [])
})
