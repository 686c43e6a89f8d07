import { stripVTControlCharacters } from 'node:util'
import { expect, test } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses, lunch } from '../support/app'

async function after(status, body) {
  const h = createHarness()
  h.api.get('/expenses').reply(status, body)
  h.dispatch(listExpenses())
  await h.settle()
  return h
}

function failure(assertion) {
  try {
    assertion()
  } catch (error) {
    return stripVTControlCharacters(error.message)
  }
}

test('toHaveDispatched wants the exact sequence, and shows a diff', async () => {
  const h = await after(500)
  h.dispatch({ type: 'EXTRA' })
  expect(h).toHaveDispatched([listExpenses.started, ({ error }) => error, 'EXTRA'])
  expect(h).not.toHaveDispatched([listExpenses.started, listExpenses.failure])
  expect(failure(() => expect(h).toHaveDispatched([listExpenses.started, listExpenses.success])))
    .toMatchInlineSnapshot(`
    "The dispatched actions differ.

    - Expected
    + Received

      [
        "LIST_EXPENSE_STARTED",
    -   "LIST_EXPENSE_SUCCESS",
    +   "LIST_EXPENSE_FAILURE (GET /expenses failed: status 500)",
    +   "EXTRA",
      ]"
  `)
})

test('an object stands for the fields that it has', async () => {
  const h = await after(200, [lunch])
  const success = (payload) => ({ type: listExpenses.success.type, payload })
  expect(h).toHaveDispatched([listExpenses.started, success([{ id: expect.any(Number) }])])
  expect(
    failure(() =>
      expect(h).toHaveDispatched([listExpenses.started, success([{ ...lunch, id: 2 }])]),
    ),
  ).toMatch(/- +"id": 2,\n\+ +"id": 1,/)
})

test('toHaveDispatchedInOrder wants a subsequence, and says where it broke off', async () => {
  const h = await after(200)
  h.dispatch({ type: 'LAST' })
  expect(h).toHaveDispatchedInOrder([listExpenses.started, 'LAST'])
  expect(failure(() => expect(h).toHaveDispatchedInOrder(['LAST', listExpenses.success])))
    .toMatchInlineSnapshot(`
    "Expected LIST_EXPENSE_SUCCESS after LAST, but no such action came.

    Dispatched:
      LIST_EXPENSE_STARTED
      LIST_EXPENSE_SUCCESS
      LAST"
  `)
})

test('toHaveSucceeded compares the data, and tells of a failure instead', async () => {
  const [good, bad] = [await after(200, [lunch]), await after(404)]
  expect(good).toHaveSucceeded(listExpenses, [lunch])
  expect(failure(() => expect(good).toHaveSucceeded(listExpenses, [{ id: 1 }]))).toContain(
    '+     "name": "Lunch"',
  )
  expect(failure(() => expect(bad).toHaveSucceeded(listExpenses))).toContain(
    'LIST_EXPENSE_FAILURE (GET /expenses failed: status 404)',
  )
})

test('toHaveFailed compares the given fields', async () => {
  const h = await after(422, { field: 'name' })
  expect(h).toHaveFailed(listExpenses, { kind: 'http', body: { field: 'name' } })
  expect(failure(() => expect(h).toHaveFailed(listExpenses, { status: 400 }))).toMatch(
    /- +"status": 400,\n\+ +"status": 422,/,
  )
  expect(failure(() => expect(h).not.toHaveFailed(listExpenses))).toContain('not to have failed')
})

test('a test that did not wait is told so', () => {
  const h = createHarness()
  h.api.get('/expenses').reply(200)
  h.dispatch(listExpenses())
  expect(failure(() => expect(h).toHaveSucceeded(listExpenses))).toContain(
    'Still pending (await settle() first):\n  request LIST_EXPENSE',
  )
})

test('diffs hold no credentials', async () => {
  const h = await after(200, { user: 'a', accessToken: 'hunter2' })
  const messages = ['a', 'b'].map((user) =>
    failure(() => expect(h).toHaveSucceeded(listExpenses, { user, accessToken: 'hunter3' })),
  )
  expect(messages[0]).toContain('They differ in a redacted value.')
  expect(messages[1]).toContain('"user": "b"')
  expect(messages.join()).not.toContain('hunter')
})

test('a matcher on something else says what it needs', () => {
  expect(() => expect([]).toHaveDispatched([])).toThrow('needs a harness from createHarness()')
})
