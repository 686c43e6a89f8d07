import { cachePlugin, defineRequest, invalidateTags } from '@redux-courier/middleware'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { createNextState } from '@reduxjs/toolkit'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

const read = defineRequest('READ', (spec = {}) => ({
  url: '/items',
  cache: { ttl: 1000 },
  tags: ['items'],
  ...spec,
}))
const write = defineRequest('WRITE', () => ({
  method: 'POST',
  url: '/items',
  invalidates: ['items'],
}))

function setup(options?) {
  const h = createHarness({
    // Immer freezes what it is given.
    reducer: (state = { user: 'ann' }, action) =>
      createNextState(state, (draft) => {
        if (read.success.match(action)) draft.data = action.payload
        if (action.type === 'SIGN_IN') draft.user = action.payload
      }),
    request: { headers: ({ user }) => ({ authorization: user }), plugins: [cachePlugin(options)] },
  })
  return h
}

/** A harness whose server answers each read with how many it has had. */
function counting(options?) {
  const h = setup(options)
  let count = 0
  h.api
    .get(/./)
    .optionally()
    .times(99)
    .reply(200, () => [++count])
  return Object.assign(h, { get: async (spec?) => (await h.dispatch(read(spec)).unwrap())[0] })
}

test('a hit is a whole request marked cached, until its ttl has passed, with no timer', async () => {
  vi.useFakeTimers()
  const h = counting()
  await h.get()
  vi.advanceTimersByTime(999)
  expect(await h.get()).toBe(1)
  expect(h).toHaveDispatched([
    read.started,
    ({ meta }) => !meta.cached,
    read.started,
    { type: read.success.type, meta: { cached: true, status: 200 } },
  ])
  expect(vi.getTimerCount()).toBe(0)
  vi.advanceTimersByTime(1)
  expect([
    await h.get(),
    await h.get({ cache: { ttl: 0 } }),
    await h.get(),
    await h.get({ cache: undefined }),
  ]).toEqual([2, 3, 3, 4])
})

test('the key includes the URL and the user', async () => {
  const h = counting()
  expect([await h.get(), await h.get({ params: { page: 2 } })]).toEqual([1, 2])
  h.dispatch({ type: 'SIGN_IN', payload: 'bob' })
  expect(await h.get()).toBe(3)
})

test("a response that arrives after a change of user is not the new user's", async () => {
  const h = setup()
  const anns = h.hold('GET', '/items')
  h.dispatch(read())
  await anns.arrived
  h.dispatch({ type: 'SIGN_IN', payload: 'bob' })
  await anns.reply(200, 'for ann')
  h.api.get('/items').reply(200, 'for bob')
  expect(await h.dispatch(read()).unwrap()).toBe('for bob')
})

test('a POST that is a read is cached by its body', async () => {
  const h = setup()
  h.api
    .post('/items')
    .times(2)
    .reply(200, (_, body) => body)
  const ask = (q) => h.dispatch(read({ method: 'POST', body: { q } })).unwrap()
  expect([await ask(1), await ask(2), await ask(1)]).toEqual([{ q: 1 }, { q: 2 }, { q: 1 }])
})

test('invalidation drops the entries of its tags, or without tags all', async () => {
  const h = counting()
  const both = async () => [await h.get(), await h.get({ url: '/other', tags: undefined })]
  await both()
  h.dispatch(invalidateTags(['unknown', 'items']))
  expect(await both()).toEqual([3, 2])
  h.dispatch(invalidateTags())
  expect(await both()).toEqual([4, 5])
})

test.each([
  [201, 2],
  [500, 2],
  [422, 1],
])('a write that gets %i invalidates unless it was refused', async (status, expected) => {
  const h = counting()
  await h.get()
  h.api.post('/items').reply(status)
  await h.dispatch(write())
  expect(await h.get()).toBe(expected)
})

test('a first read in flight never delivers or caches what a finished write has outdated', async () => {
  let version
  const result = await exploreOrders({
    setup: () => ((version = 0), setup()),
    respond: ({ method }) => ({ body: { version: method === 'POST' ? ++version : version } }),
    async run(h) {
      await Promise.all([h.dispatch(read()), h.dispatch(write())])
      await h.dispatch(read())
    },
    check(h) {
      const afterWrite = h.actions
        .slice(h.types.indexOf(write.success.type))
        .filter(read.success.match)
      for (const { payload } of afterWrite) expect(payload).toEqual({ version: 1 })
      expect(h.types.filter((type) => type.startsWith('READ'))).toHaveLength(4)
    },
  })
  expect(result).toEqual({ runs: 2, exhaustive: true })
})

test('a tagged write is never sent twice', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const h = setup()
  const held = h.hold('POST', '/items')
  h.dispatch(read({ method: 'POST', cache: undefined }))
  await held.arrived
  h.dispatch(invalidateTags(['items']))
  await held.reply(201)
  expect(h.requests).toHaveLength(1)
})

test('failures are never cached, also those of a transform', async () => {
  const h = setup()
  h.api.get('/items').reply(500).get('/items').reply(200, 'bad').get('/items').reply(200, 'good')
  await h.dispatch(read())
  await h.dispatch(read({ transform: JSON.parse }))
  expect(await h.dispatch(read()).unwrap()).toBe('good')
})

test('at maxEntries, the least recently used entry is evicted', async () => {
  const h = counting({ maxEntries: 2 })
  const results = []
  for (const url of ['/a', '/b', '/a', '/c', '/a', '/b']) results.push(await h.get({ url }))
  expect(results).toEqual([1, 2, 1, 3, 1, 4])
})

test('neither a freezing reducer nor a mutating transform touches an entry', async () => {
  const h = counting()
  const transform = (list) => (list.push('added'), list)
  for (let round = 0; round < 3; round++) {
    await h.dispatch(read({ transform }))
    expect(h.getState().data).toEqual([1, 'added'])
    expect(Object.isFrozen(h.getState().data)).toBe(true)
  }
})

test('binary responses are cached as copies', async () => {
  const h = counting()
  const get = (responseType) => h.dispatch(read({ responseType })).unwrap()
  for (let round = 0; round < 3; round++) {
    const bytes = new Uint8Array(await get('arrayBuffer'))
    expect(Buffer.from(bytes).toString()).toBe('[1]')
    bytes.fill(0)
    expect(await (await get('blob')).text()).toBe('[2]')
  }
})

test('its options and action need the plugin, and say so', () => {
  const h = createHarness()
  expect(() => h.dispatch(read())).toThrow('READ: option "cache" needs cachePlugin()')
  expect(() => h.dispatch(invalidateTags(['a']))).toThrow('needs cachePlugin()')
  expect(() => setup().dispatch(read({ cache: true }))).toThrow('must be { ttl: milliseconds }')
  expect(() => invalidateTags('items')).toThrow('an array of strings')
})
