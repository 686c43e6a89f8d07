/* Mistakes of the first day: each gets a warning or an error that says what to write instead. */
import { legacy_createStore as createStore } from 'redux'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { createRequestMiddleware, defineRequest, extendRequest } from '../../src'
import { createDevtools } from '../../src/devtools'
import { createTestStore } from '../support/store'

const build = () => ({ url: '/x' })
const offline = () =>
  createTestStore({ baseUrl: 'http://api.test', fetch: async () => new Response() })

let warnings
beforeEach(() => {
  warnings = []
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message))
})

describe('a second argument', () => {
  test.each([
    ['that the builder names', (id, query) => ({ url: `/${id}`, params: query })],
    ['that has a default', (id, query = {}) => ({ url: `/${id}`, params: query })],
  ])('%s is warned of once', (_, builder) => {
    const load = defineRequest('X', builder)
    load(1, { page: 2 })
    load(2, { page: 2 })
    expect(warnings).toEqual([expect.stringMatching(/^X: a creator takes one argument/)])
  })

  test('is warned of for an extended creator too', () => {
    extendRequest(defineRequest('X', build), () => ({}))(1, 2)
    expect(warnings).toHaveLength(1)
  })

  test('is expected from map, and is none when it is undefined', () => {
    const load = defineRequest('X', (id) => ({ url: `/${id}` }))
    ;[1, 2].map(load)
    load(1, undefined)
    expect(warnings).toEqual([])
  })
})

test.each([
  [{ started: 'A', success: 'B' }, /so started, success will be ignored.*write { types: {/],
  [['A', 'B', 'C'], /write { types: { started, success, failure } }/],
  [{ concurrency: 'latest' }, /Options of the request go in the spec/],
  [{ types: { started: 'A', success: undefined } }, /^X: types.success is undefined/],
  [{ emit: { failure: undefined } }, /^X: emit.failure is undefined/],
])('a third argument that would be ignored is warned of: %j', (options, message) => {
  defineRequest('X', build, options)
  expect(warnings).toEqual([expect.stringMatching(message)])
})

test('an undefined name in a hand-written action is warned of once', async () => {
  const { send } = offline()
  await send({ types: { success: undefined } })
  await send({ types: { success: undefined } })
  expect(warnings).toEqual([expect.stringMatching(/^X: types.success is undefined/)])
})

test("an emitted action with its lifecycle action's type is warned of", async () => {
  const emit = { success: (response) => ({ type: 'USER_SUCCESS', response }) }
  await offline().dispatch(defineRequest('USER', build, { emit })())
  expect(warnings).toEqual([expect.stringContaining('so reducers get both')])
})

test('correct definitions are not warned of', async () => {
  const options = { types: { success: 'DONE' }, emit: { started() {} } }
  await offline().dispatch(defineRequest('X', build, options)())
  defineRequest('Y', build, { types: undefined, emit: undefined })
  expect(warnings).toEqual([])
})

test.each([
  [1, { body: JSON.stringify({ a: 1 }) }],
  [1, { body: JSON.stringify([1]) }],
  [0, { body: JSON.stringify({ a: 1 }), headers: () => ({ 'Content-Type': 'application/json' }) }],
  [0, { body: 'plain words' }],
  [0, { body: { a: 1 } }],
])('JSON that is sent as plain text is warned of: %i for %o', async (count, spec) => {
  const { send } = offline()
  await send({ method: 'POST', ...spec })
  await send({ method: 'POST', ...spec })
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('not body: JSON.stringify')))
})

test.each([
  ['/x', 'and not a string. Write () => ({ url })'],
  [undefined, 'An arrow function needs parentheses'],
  [Promise.resolve({ url: '/x' }), 'and not a promise'],
  [() => {}, 'dispatch the request from a thunk'],
  [['/x'], 'and not an array'],
  [null, 'and not null'],
])('a builder that returns %o is told so', (value, message) => {
  expect(defineRequest('X', () => value)).toThrow(message)
})

test.each([
  ['providesTags', 'write tags'],
  ['invalidatesTags', 'write invalidates'],
  ['skip', 'write condition'],
  ['enabled', 'write condition'],
  ['data', 'write body'],
  ['emit', 'give { emit } as the third argument'],
])('the option %s of another library gets its replacement, and no list', (name, advice) => {
  const send = () => offline().send({ [name]: true })
  expect(send).toThrow(advice)
  expect(send).not.toThrow('use one of')
})

test('devtools in place of its plugin is explained', () => {
  expect(() => createRequestMiddleware({ plugins: [createDevtools()] })).toThrow(
    'write devtools.plugin',
  )
})

test('unwrap in a store without the middleware names the cause', () => {
  const { dispatch } = createStore(() => null)
  expect(() => dispatch(defineRequest('X', build)()).unwrap()).toThrow(
    'add createRequestMiddleware()',
  )
})
