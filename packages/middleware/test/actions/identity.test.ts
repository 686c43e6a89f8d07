/* Which requests are the same, and which ids are not. */
import { describe, expect, test } from 'vitest'
import { cachePlugin, defineRequest } from '../../src'
import { createTestStore } from '../support/store'
import { setUpEcho } from '../support/requests'

describe('equal requests share one exchange', () => {
  const pairs = [
    ['params in another order', { params: { a: 1, b: 2 } }, { params: { b: 2, a: 1 } }],
    ['nested params', { params: { f: { a: 1, b: 2 } } }, { params: { f: { b: 2, a: 1 } } }],
    ['a param that is undefined', { params: { a: 1, b: undefined } }, { params: { a: 1 } }],
    ['equal dates', { params: { at: new Date(0) } }, { params: { at: new Date(0) } }],
    [
      'a URLSearchParams',
      { params: new URLSearchParams('a=1&b=2') },
      { params: new URLSearchParams('b=2&a=1') },
    ],
    ['headers', { headers: { A: '1', b: '2' } }, { headers: new Headers({ b: '2', a: '1' }) }],
    ['the method in any case', { method: 'get' }, {}],
  ]

  test.each(pairs)('under dedupe: %s', async (_, ...specs) => {
    const { send, server } = await setUpEcho()
    await Promise.all(specs.map((spec) => send({ ...spec, concurrency: 'dedupe' }).unwrap()))
    expect(server.exchanges).toHaveLength(1)
  })

  test.each(pairs)('in the cache: %s', async (_, ...specs) => {
    const { send, server } = await setUpEcho({ plugins: [cachePlugin()] })
    for (const spec of specs) await send({ ...spec, cache: { ttl: 60_000 } }).unwrap()
    expect(server.exchanges).toHaveLength(1)
  })
})

describe('each caller gets what it would have got alone', () => {
  test('when the arguments differ only in a function', async () => {
    const { dispatch, server } = await setUpEcho()
    const read = defineRequest('READ', ({ pick }) => ({
      url: '/x',
      concurrency: 'dedupe',
      transform: (data) => pick(data),
    }))
    const [first, second] = [() => 'first', () => 'second']
    const handles = [first, second, first].map((pick) => dispatch(read({ pick })).unwrap())
    expect(await Promise.all(handles)).toEqual(['first', 'second', 'first'])
    expect(server.exchanges).toHaveLength(2)
  })

  test('when hand-written specs differ only in a function', async () => {
    const { send } = await setUpEcho()
    const read = (value) => send({ concurrency: 'dedupe', transform: () => value }).unwrap()
    expect(await Promise.all([read(1), read(2)])).toEqual([1, 2])
  })

  test.each([
    ['the order of a list', { params: { a: [1, 2] } }, { params: { a: [2, 1] } }],
    ['responseType', { responseType: 'text' }, { responseType: 'json' }],
    ['a file', { method: 'PUT', body: new Blob(['a']) }, { method: 'PUT', body: new Blob(['b']) }],
  ])('when they differ in %s', async (_, ...specs) => {
    const { send, server } = await setUpEcho()
    await Promise.all(specs.map((spec) => send({ ...spec, concurrency: 'dedupe' }).unwrap()))
    expect(server.exchanges).toHaveLength(2)
  })
})

test('the first request id of a page load has over 100 random bits', () => {
  const firstId = () => createTestStore().send({ condition: () => false }).requestId
  const ids = Array.from({ length: 1000 }, firstId)
  const bitsAt = (place) => Math.log2(new Set(ids.map((id) => id[place])).size)
  expect(new Set(ids).size).toBe(1000)
  expect([...ids[0]].reduce((bits, _, place) => bits + bitsAt(place), 0)).toBeGreaterThan(100)
})

describe('an object that is changed between two dispatches makes two requests', () => {
  test.each([
    ['flat params', (filter) => ({ params: filter })],
    ['nested params', (filter) => ({ params: { filter } })],
    ['a body', (filter) => ({ method: 'POST', body: filter })],
  ])('%s', async (_, toSpec) => {
    const { send, server } = await setUpEcho()
    const filter = { page: 1 }
    const first = send({ ...toSpec(filter), concurrency: 'dedupe' })
    filter.page = 2
    await Promise.all([first, send({ ...toSpec(filter), concurrency: 'dedupe' })])
    expect(server.exchanges).toHaveLength(2)
  })

  test('the argument', async () => {
    const { send, server } = await setUpEcho()
    const arg = { page: 1 }
    const first = send({ concurrency: 'dedupe', sensitive: true }, arg)
    arg.page = 2
    await Promise.all([first, send({ concurrency: 'dedupe', sensitive: true }, arg)])
    expect(server.exchanges).toHaveLength(2)
  })
})
