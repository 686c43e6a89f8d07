/* The limits of nock that docs/testing.md names. If a new version lifts one, change that page. */
import { expect, test } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses } from '../support/app'

const POST = { method: 'POST', body: { name: 'Tea' } }

test.each([
  ['a GET follows a 302', {}, 302, { payload: 'moved' }],
  ['a POST follows a 303', POST, 303, { payload: 'moved' }],
  ...[301, 302, 307, 308].map((status) => [
    `a POST with a body cannot follow a ${status}`,
    POST,
    status,
    { payload: { kind: 'network' } },
  ]),
])('%s', async (_, spec, status, final) => {
  const h = createHarness()
  h.api.intercept('/expenses', spec.method ?? 'GET').reply(status, '', { location: '/new' })
  for (const method of ['GET', 'POST'])
    h.api.intercept('/new', method).optionally().reply(200, 'moved')
  expect(await h.dispatch(listExpenses(spec))).toMatchObject(final)
})

test("redirect: 'manual' shows the response itself, as in Node and unlike a browser", async () => {
  const h = createHarness()
  h.api.get('/old').reply(302, '', { location: '/new' })
  expect((await h.dispatch(() => fetch('/old', { redirect: 'manual' }))).status).toBe(302)
})
