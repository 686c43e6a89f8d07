/*
 * For each matcher and each kind of pattern: inputs that must pass, near misses that must fail, and
 * patterns that must be refused. Each runner passes in its own `test` and `expect`. This is CommonJS
 * so that the installation tests can give it to Jest as it is.
 */
module.exports = function matcherCases({ test, expect, createHarness, defineRequest, toolkit }) {
  const SAVED = { type: 'SAVED', payload: { id: 1, tags: ['a'] } }
  const REFUSED = { type: 'REFUSED', payload: { id: 1, tags: ['a'] } }
  const creator = (fields) => Object.assign((payload) => ({ type: 'SAVED', payload }), fields)
  const getUser = defineRequest('GET_USER', () => ({ url: '/user' }))

  /** Each matcher that takes patterns, applied to one pattern. */
  const MATCHERS = Object.entries({
    toHaveDispatched: (assertion, pattern) => assertion.toHaveDispatched([pattern]),
    toHaveDispatchedInOrder: (assertion, pattern) => assertion.toHaveDispatchedInOrder([pattern]),
    toHaveDispatchedAction: (assertion, pattern) => assertion.toHaveDispatchedAction(pattern),
  })

  const withHarness = (name, body) =>
    test(name, async () => {
      const h = createHarness()
      try {
        await body(h)
      } finally {
        await h.dispose()
      }
    })

  /** A refusal is a TypeError, and must not pass for a mismatch. */
  function verdictOf(assert) {
    try {
      assert()
      return 'passes'
    } catch (error) {
      return error.name === 'TypeError' ? `is refused: ${error.message}` : 'fails'
    }
  }

  function expectVerdict(h, assert, passes) {
    const verdicts = [verdictOf(() => assert(expect(h))), verdictOf(() => assert(expect(h).not))]
    expect(verdicts).toEqual(passes ? ['passes', 'fails'] : ['fails', 'passes'])
  }

  const checkPattern = (name, pattern, action, passes) =>
    withHarness(`${name} ${passes ? 'matches' : 'does not match'}`, (h) => {
      h.dispatch(action)
      for (const [, apply] of MATCHERS) expectVerdict(h, (each) => apply(each, pattern), passes)
    })

  // Each matches SAVED, and not REFUSED.
  const lookup = { SAVED: { label: 'Saved' } }
  for (const [kind, pattern] of Object.entries({
    'a type': 'SAVED',
    "Redux Toolkit's creator": toolkit.createAction('SAVED'),
    "Redux Toolkit's matcher": toolkit.isAnyOf(toolkit.createAction('SAVED')),
    'a creator with a type': creator({ type: 'SAVED' }),
    'a creator with match': creator({ match: ({ type }) => type === 'SAVED' }),
    'a creator with toString': creator({ toString: () => 'SAVED' }),
    'an object with type and match': { type: 'SAVED', match: ({ type }) => type === 'SAVED' },
    'a predicate': ({ type }) => type === 'SAVED',
    'a predicate that returns the action': (action) => action.type === 'SAVED' && action,
    'a predicate that returns a part of it': (action) => action.type === 'SAVED' && action.payload,
    'a predicate that returns a match': ({ type }) => type.match(/^SAV/),
    'a predicate that returns a lookup': ({ type }) => lookup[type],
    'an object with a type': { type: 'SAVED' },
    'a whole action': SAVED,
    'a type that is a matcher': { type: expect.stringMatching(/^SAV/) },
    'an asymmetric matcher': expect.objectContaining({ type: 'SAVED' }),
  })) {
    checkPattern(`${kind}:`, pattern, SAVED, true)
    checkPattern(`${kind}:`, pattern, REFUSED, false)
  }

  class User {
    constructor(id) {
      this.id = id
    }
  }
  const circular = (id) => {
    const node = { id }
    return Object.assign(node, { self: node })
  }
  const response = { status: 200, data: {}, headers: {} }
  const TAG = Symbol('tag')

  // An expected field, the values that it matches, and the near misses.
  for (const [kind, expected, matching, missing] of [
    ['{}', {}, [{}], [undefined, null, response, [], '', 0, true, new Map(), new Date(0), Error()]],
    ['a nested {}', { user: {} }, [{ user: {}, more: 1 }], [{ user: { id: 1 } }, { user: 1 }, {}]],
    ['some fields', { id: 1 }, [{ id: 1, more: 2 }, new User(1)], [{ id: '1' }, {}, [1], null, 1]],
    ['a length', { length: 2 }, [{ length: 2 }], ['ab', [1, 2]]],
    ['undefined', undefined, [undefined], [null, {}, 0, '']],
    ['an undefined field', { id: undefined }, [{ id: undefined }], [{}, { id: null }, undefined]],
    ['null', null, [null], [undefined, {}, 0]],
    ['[]', [], [[]], [[1], {}, '', undefined]],
    ['a list', [{ id: 1 }], [[{ id: 1, more: 2 }]], [[], [{ id: 1 }, { id: 2 }], { 0: { id: 1 } }]],
    ['a list of {}', [{}], [[{}]], [[{ id: 1 }], [undefined]]],
    ['an error', Error('boom'), [Error('boom')], [Error('other'), {}, 'boom']],
    ["an error's message", { message: 'boom' }, [Error('boom')], [Error('other'), 'boom']],
    ['a date', new Date(1), [new Date(1)], [new Date(2), {}, 1]],
    ['a set', new Set([1]), [new Set([1])], [new Set([2]), new Set([1, 2]), [1], {}]],
    ['a map', new Map([['a', {}]]), [new Map([['a', {}]])], [new Map([['a', 1]]), new Map(), {}]],
    ['a regular expression', /a/, [/a/], [/b/, 'a', {}]],
    ['an instance', new User(1), [new User(1)], [new User(2), {}, undefined]],
    ['a symbol key', { [TAG]: 1 }, [{ [TAG]: 1 }], [{ [TAG]: 2 }, {}]],
    ['a circular value', circular(1), [circular(1)], [circular(2), { id: 1, self: circular(2) }]],
    ['expect.any', expect.any(Number), [1], ['1', undefined]],
  ]) {
    const check = (passes) => (data, index) =>
      checkPattern(
        `${kind}, value ${index}:`,
        { type: 'A', data: expected },
        { type: 'A', data },
        passes,
      )
    matching.forEach(check(true))
    missing.forEach(check(false))
  }
  checkPattern('a field that is absent:', { type: 'A', data: undefined }, { type: 'A' }, false)

  for (const [kind, pattern, advice] of [
    ['a hand-written creator', creator(), 'returned a new action'],
    ['a creator of a constant action', () => SAVED, 'returned a new action'],
    ['a creator with a misspelt type', () => ({ type: undefined }), 'returned a new action'],
    ['a creator of several actions', () => [SAVED], 'returned a list of actions'],
    ['a creator of an API call', () => ({ '@@api': { endpoint: '/' } }), 'returned a new object'],
    ['a creator of a thunk', () => () => {}, 'returned a function'],
    ['an async predicate', async () => false, 'is async'],
    ['a saga', function* () {}, 'a generator'],
    ['a request creator', getUser, '.started, .success or .failure'],
    ['a request action', getUser(), '.started, .success or .failure'],
    ['a createAsyncThunk', toolkit.createAsyncThunk('load', () => {}), '.pending, .fulfilled'],
    ['undefined', undefined, 'misspelt'],
    ['an undefined type', { type: undefined }, 'misspelt'],
    ['a creator as a type', { type: toolkit.createAction('REFUSED') }, 'creator.type'],
    ['an array', ['REFUSED'], 'takes one action|An action pattern is'],
    ...[null, '', 1, true, {}, /REFUSED/, new Map(), Promise.resolve()].map((value) => [
      `${typeof value} ${String(value)}`,
      value,
      'An action pattern is',
    ]),
  ]) {
    withHarness(`${kind} is refused, also under .not`, (h) => {
      h.dispatch(REFUSED)
      const refusal = expect.stringMatching(new RegExp(`^is refused: .*(${advice})`))
      for (const [name, apply] of MATCHERS) {
        const verdicts = [expect(h), expect(h).not].map((each) =>
          verdictOf(() => apply(each, pattern)),
        )
        expect([name, ...verdicts]).toEqual([name, refusal, refusal])
      }
    })
  }

  // The actions are A, B and C.
  for (const [matcher, expected, passes] of [
    ['toHaveDispatched', 'ABC', true],
    ...['', 'AC', 'ACB', 'ABCC'].map((types) => ['toHaveDispatched', types, false]),
    ...['ABC', 'AC', 'B'].map((types) => ['toHaveDispatchedInOrder', types, true]),
    ...['CA', 'AA', 'ABCD'].map((types) => ['toHaveDispatchedInOrder', types, false]),
  ]) {
    withHarness(`${matcher} of [${expected}] ${passes ? 'passes' : 'fails'} for ABC`, (h) => {
      for (const type of 'ABC') h.dispatch({ type })
      const { warn } = console
      console.warn = () => {}
      try {
        expectVerdict(h, (each) => each[matcher]([...expected]), passes)
      } finally {
        console.warn = warn
      }
    })
  }

  const user = { id: 1, roles: ['admin'] }
  const other = defineRequest('OTHER', () => ({ url: '/other' }))
  for (const [status, matcher, passing, failing] of [
    [
      200,
      'toHaveSucceeded',
      [[], [user], [{ ...user, id: expect.any(Number) }]],
      [[{}], [{ id: 1 }], [{ ...user, roles: [] }], [undefined], [null], [[user]]],
    ],
    [200, 'toHaveFailed', [], [[], [{ status: 200 }]]],
    [404, 'toHaveSucceeded', [], [[], [user]]],
    [
      404,
      'toHaveFailed',
      [[], [{ kind: 'http' }], [{ status: 404, body: { id: 1 } }]],
      [[{}], [{ kind: 'network' }], [{ status: '404' }], [{ body: {} }], [{ code: undefined }]],
    ],
  ]) {
    withHarness(`${matcher} after a ${status}`, async (h) => {
      h.api.get('/user').reply(status, user)
      h.dispatch(getUser())
      await h.settle()
      for (const args of passing) expectVerdict(h, (each) => each[matcher](getUser, ...args), true)
      for (const args of failing) expectVerdict(h, (each) => each[matcher](getUser, ...args), false)
      expectVerdict(h, (each) => each[matcher](other), false)
    })
  }

  withHarness('requests that share the name of their FAILURE are told apart', async (h) => {
    const [first, second] = ['first', 'second'].map((name) =>
      defineRequest(name, () => ({ url: `/${name}` }), { types: { failure: 'API_ERROR' } }),
    )
    h.api.get('/first').reply(500)
    h.dispatch(first())
    await h.settle()
    expectVerdict(h, (each) => each.toHaveFailed(first), true)
    expectVerdict(h, (each) => each.toHaveFailed(second), false)
  })

  for (const [kind, assert] of Object.entries({
    'an empty list in order': (each) => each.toHaveDispatchedInOrder([]),
    'a pattern without its list': (each) => each.toHaveDispatched('A'),
    'two lists': (each) => each.toHaveDispatched([], ['A']),
    'a list with a hole': (each) => each.toHaveDispatched(Array(1)),
    'a type and a payload': (each) => each.toHaveDispatchedAction('A', { id: 1 }),
    'a request action as a creator': (each) => each.toHaveSucceeded(getUser()),
    'a stage as a creator': (each) => each.toHaveFailed(getUser.failure),
    'a kind without its object': (each) => each.toHaveFailed(getUser, 'http'),
    'null as a failure': (each) => each.toHaveFailed(getUser, null),
  })) {
    withHarness(`${kind} is refused, also under .not`, (h) => {
      for (const each of [expect(h), expect(h).not])
        expect(verdictOf(() => assert(each))).toMatch(/^is refused/)
    })
  }
}
