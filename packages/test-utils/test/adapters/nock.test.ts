/* The installed nock has the private fields that the adapter reads. */
import { expect, onTestFinished, test } from 'vitest'
import { createScope, mocksOf, nock, removeMocks, withoutDelays } from '../../src/adapters/nock'

const origin = 'https://fields.test'

function scopeFor(url) {
  const scope = createScope(url)
  onTestFinished(() => removeMocks(scope))
  return scope
}

test('a mock tells what it expects', () => {
  const scope = scopeFor(`${origin}/v1`).matchHeader('X-Scope', 's')
  scope.post('/items', { id: 1 }).query({ page: '2' }).matchHeader('X-Own', 'm').reply(201)
  expect(mocksOf(scope)).toEqual([
    {
      method: 'POST',
      origin,
      path: '/v1/items',
      query: { page: '2' },
      body: { id: 1 },
      headers: [
        { name: 'x-own', value: 'm' },
        { name: 'x-scope', value: 's' },
      ],
      uses: 0,
      missingUses: 1,
      isSpent: false,
      isDelayed: false,
    },
  ])
})

test.each([
  ['once', (scope) => scope.get('/'), [1, 0], true],
  ['twice', (scope) => scope.get('/').twice(), [2, 1], false],
  ['optional', (scope) => scope.get('/').optionally(), [0, 0], true],
  ['lasting', (scope) => scope.persist().get('/'), [1, 0], false],
])('a mock that is %s tells how it was used', async (_, intercept, [before, after], isSpent) => {
  const scope = intercept(scopeFor(origin)).reply(200)
  expect(mocksOf(scope)).toMatchObject([{ uses: 0, missingUses: before, query: null }])
  await fetch(origin)
  expect(mocksOf(scope)).toMatchObject([{ uses: 1, missingUses: after, isSpent }])
})

test('mocks that cleanAll() removed are not listed, but one that lacks its response is', () => {
  const scope = scopeFor(origin).get('/a').reply(200).persist().get('/b').reply(200)
  scope.get('/unfinished')
  nock.cleanAll()
  expect(mocksOf(scope).map(({ path }) => path)).toEqual(['/unfinished'])
})

test('the delays of a mock can be skipped', async () => {
  const scope = scopeFor(origin).get('/').delay({ head: 600_000, body: 600_000 }).reply(200, 'now')
  expect(mocksOf(scope)).toMatchObject([{ isDelayed: true }])
  expect(await withoutDelays(async () => (await fetch(origin)).text())).toBe('now')
})

test('removed mocks are gone', () => {
  const scope = scopeFor(origin).get('/a').reply(200).get('/b').reply(200)
  removeMocks(scope)
  expect(scope.pendingMocks()).toEqual([])
})
