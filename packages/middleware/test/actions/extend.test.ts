import { expect, test } from 'vitest'
import { defineRequest, extendRequest } from '../../src'
import { setUp } from '../support/store'

const getPet = defineRequest('GET_PET', (id) => ({
  url: '/{shop}/pets/{id}',
  path: { id, shop: 'main' },
  params: { full: true },
  headers: { 'X-Version': '1', 'X-Kept': 'yes' },
  transform: ({ name }) => name,
}))
const echo = ({ json }) => json({ name: 'rex' })

test('it keeps the type and the lifecycle creators, and leaves the original alone', async () => {
  const { dispatch } = await setUp(echo)
  const latestPet = extendRequest(getPet, () => ({ concurrency: 'latest' }))
  expect([latestPet.type, latestPet.success]).toEqual([getPet.type, getPet.success])

  const [older, newer] = await Promise.all([dispatch(latestPet(1)), dispatch(latestPet(2))])
  expect(older.payload.kind).toBe('aborted')
  expect(getPet.success.match(newer)).toBe(true)
  expect(newer.meta.arg).toBe(2)
  expect(getPet(1).meta.request.concurrency).toBeUndefined()
})

test('headers, params and path merge, and a transform runs after the creator’s own', async () => {
  const { dispatch, server } = await setUp(echo, {}, () => ({ version: '2' }))
  const extended = extendRequest(getPet, (id) => ({
    path: { shop: 'east' },
    params: { trace: id },
    headers: ({ version }) => ({ 'x-version': version }),
    transform: (name) => name.toUpperCase(),
    url: undefined,
  }))
  expect(await dispatch(extended(7)).unwrap()).toBe('REX')
  expect(server.exchanges[0]).toMatchObject({
    url: '/east/pets/7?full=true&trace=7',
    headers: { 'x-version': '2', 'x-kept': 'yes' },
  })
})

test('tags are added to the creator’s own, so that it misses no invalidation', () => {
  const tagged = extendRequest(getPet, () => ({ tags: ['pets'], invalidates: ['a'] }))
  const extended = extendRequest(tagged, (id) => ({ tags: [`pet/${id}`], invalidates: ['a', 'b'] }))
  expect(extended(7).meta.request).toMatchObject({
    tags: ['pets', 'pet/7'],
    invalidates: ['a', 'b'],
  })
})

test('it can be extended again, and equal calls still join', async () => {
  const { dispatch, server } = await setUp(echo)
  const once = extendRequest(getPet, () => ({ transform: (name) => `${name}!` }))
  const twice = extendRequest(once, () => ({ concurrency: 'dedupe' }))
  const results = await Promise.all([dispatch(twice(1)).unwrap(), dispatch(twice(1)).unwrap()])
  expect([results, server.exchanges.length]).toEqual([['rex!', 'rex!'], 1])
})

test('an action in place of the creator is refused', () => {
  expect(() => extendRequest(getPet(1), () => ({}))).toThrow('takes a creator')
})
