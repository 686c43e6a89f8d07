import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { createRequestMiddleware, watchRequest } from '../../src'
import { createDevtools } from '../../src/devtools'
import { createTestStore } from '../support/store'

const print = (value) => inspect(value, { depth: null, maxStringLength: null })

function setUp({ redact = [], reply = () => Response.json(null), reducer, plugins = [] } = {}) {
  const devtools = createDevtools({ redact })
  const options: Parameters<typeof createRequestMiddleware>[0] = {
    baseUrl: 'https://api.example.test',
    fetch: async () => reply(),
    plugins: [devtools.plugin, ...plugins],
  }
  const store = createTestStore(options, reducer)
  function shown() {
    const { actionTransformer, stateTransformer } = devtools.loggerOptions()
    const sent = devtools.records().filter(({ attempts }) => attempts.length)
    return print([
      devtools.records(),
      devtools.toHar(),
      devtools.toTest(),
      sent.map(({ requestId }) => devtools.toCurl(requestId)),
      store.actions.map(actionTransformer),
      stateTransformer(store.getState()),
    ])
  }
  return { ...store, devtools, shown }
}

const clean = (value, redact?) => createDevtools({ redact }).loggerOptions().stateTransformer(value)

describe('names', () => {
  const styles = (...words) => {
    const capital = (word) => word[0].toUpperCase() + word.slice(1)
    const [first, ...rest] = words
    return [
      first + rest.map(capital).join(''),
      first + rest.join('_').toUpperCase(),
      words.map(capital).join(''),
      words.join('_').toUpperCase(),
      ...['_', '-', '.', ' '].map((joint) => words.join(joint)),
      `${first}[${rest.join('][')}]`,
      `${words.join('_')}2`,
    ]
  }

  test.each([
    'new pwd',
    'pwd confirm',
    'old pass',
    'card pin',
    'pin code',
    'otp code',
    'user jwt',
    'card cvv',
    'basic auth',
    'auth code',
    'url sig',
    'api key',
    'signing key',
    'session id',
    'pass phrase',
  ])('"%s" is hidden in every style', (words) => {
    for (const name of styles(...words.split(' ')))
      expect(clean({ [name]: 'x' })).toEqual({ [name]: '[redacted]' })
  })

  test('so is a name in `redact`', () => {
    for (const name of ['taxId', 'TAX_ID', 'tax-id', 'user[taxId]', 'user.tax_id'])
      expect(clean({ [name]: 'x' }, ['tax_id'])).toEqual({ [name]: '[redacted]' })
  })

  test('a name that only holds such letters is not', () => {
    const names =
      'author shipping spin compass design keyword secretary tokenizer pinColor passRate sortKey Idempotency-Key'
    const fields = Object.fromEntries(names.split(' ').map((name) => [name, 'x']))
    expect(clean(fields)).toEqual(fields)
  })
})

test.each([
  ['a number', 734_921, 734_921],
  ['a bigint', 734_921n, 734_921n],
  ['a list', ['734921'], '734921'],
  ['an object', { value: '734921' }, '734921'],
])('a secret that is %s is hidden, and so are its copies', async (_, secret, copy) => {
  const { send, shown } = setUp()
  const json = JSON.stringify(secret, (_, value) => (typeof value === 'bigint' ? 734_921 : value))
  await send({ method: 'POST', body: `sent {"newPwd": ${json}, "a": 1}` })
  await send({}, { copy, quoted: 'it is 734921', newPwd: secret })
  expect(shown()).not.toContain('734921')
  expect(shown()).toContain('sent {"newPwd": "[redacted]", "a": 1}')
})

test('a credential within a slice that is hidden whole is known elsewhere too', () => {
  expect(clean({ copy: 'pl4nted', auth: { user: { token: 'pl4nted' } } })).toEqual({
    copy: '[redacted]',
    auth: '[redacted]',
  })
})

test('`reveal` exempts a name everywhere, but not from `redact` or in a sensitive request', async () => {
  const devtools = createDevtools({ reveal: ['key', /^next/, 'iban'], redact: ['iban'] })
  const data = { key: 'JIRA-1', nextPageToken: 'page-two', apiKey: 'pl4nted', iban: 'pl4nted-too' }
  const { send } = createTestStore({
    fetch: async () => Response.json(data),
    plugins: [devtools.plugin],
  })
  await send({ params: { key: 'JIRA-1' } })
  await send({ sensitive: true })
  const [open, sensitive] = devtools.records()
  expect(open.url).toBe('/x?key=JIRA-1')
  expect(open.reply.body).toEqual({ ...data, apiKey: '[redacted]', iban: '[redacted]' })
  expect(print(sensitive)).not.toContain('JIRA')
})

describe('text', () => {
  test.each([
    'Basic membership',
    'Basic Membership/Premium',
    'Basic HTML5',
    'Spare key=2 and Basic plan',
    'key=value pairs, and a Basic plan=2',
    'Boarding pass=2',
    'Bearer instruments.',
    'Bearer Certificates',
    'https://example.test?to=ann@example.test',
    '{"site":"https://example.test","mail":"ann@example.test"}',
    '{"hasPassword": true}',
  ])('%s is left alone', (text) => expect(clean(text)).toBe(text))

  test.each([
    [`Basic ${btoa('ann:secret12')}`, 'Basic [redacted]'],
    [`Basic ${btoa('a:b')}`, 'Basic [redacted]'],
    ['refused token=abcd today', 'refused token=[redacted] today'],
    ['see /map?key=2 for it', 'see /map?key=[redacted] for it'],
    ['key=2&a=1', 'key=[redacted]&a=1'],
    ['got Bearer a1b2c3d4e5', 'got Bearer [redacted]'],
    ['at https://ann:pw@example.test/', 'at https://example.test/'],
    [
      '{"pin": [1, [2], "]"], "cut": {"otp": {"a": 1',
      '{"pin": "[redacted]", "cut": {"otp": "[redacted]"',
    ],
  ])('%s is not', (text, hidden) => expect(clean(text)).toBe(hidden))

  test('a word that describes a credential is not hidden elsewhere', () => {
    const text = 'loading may include a Required field'
    const state = {
      tokenStatus: 'loading',
      passwordError: 'Required',
      credentials: 'include',
      text,
    }
    expect(clean(state).text).toBe(text)
  })
})

describe('a sensitive request', () => {
  const VALUE = 'pl4nted'
  const fail = () => {
    throw new Error(`bad ${VALUE}`)
  }
  const issues = [{ message: `expected a number, got ${VALUE}`, path: [VALUE] }]
  const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues }) } }
  const keepPayload = (state = {}, { payload }) => ({ slice: payload ?? state.slice })

  test.each(
    Object.entries({
      succeeds: {},
      'is rejected by its schema': { spec: { schema } },
      'is rejected by its transform': { spec: { transform: fail } },
      'is rejected by ok': { spec: { ok: fail } },
      'gets an error status': { reply: () => Response.json({ VALUE }, { status: 422 }) },
      'gets what cannot be parsed': { reply: () => new Response(`<html>${VALUE}`) },
      'cannot be set up': { spec: { headers: fail } },
      'cannot be set up, with a query': { spec: { headers: fail, url: `/x?q=${VALUE}&${VALUE}` } },
      'has its argument in its URL': { spec: { url: `/reset/${VALUE}` } },
      'has a path value within a segment': { spec: { url: '/a/:id.json', path: { id: VALUE } } },
      'has a header of any name': { spec: { headers: { 'x-code': VALUE } } },
      'gets a header of any name': {
        reply: () => Response.json({ VALUE }, { headers: { 'x-next': VALUE } }),
      },
    }),
  )('shows nothing when it %s', async (_, { spec, reply = () => Response.json({ VALUE }) }) => {
    const { send, shown, actions } = setUp({ reply, reducer: keepPayload })
    await send({ sensitive: true, key: VALUE, ...spec }, VALUE)
    expect(print(actions)).toContain(VALUE)
    expect(shown()).not.toContain(VALUE)
  })

  test('shows nothing in its meta, a note, a path of the state or the reason of an abort', async () => {
    const noting = () => ({
      send: (request, next) => (request.report({ type: 'note', text: `Mine: ${VALUE}` }), next()),
    })
    const reducer = (state = { byKey: {} }, { meta }) =>
      meta ? { byKey: { [meta.key]: Math.random() } } : state
    const { dispatch, devtools } = setUp({ plugins: [noting], reducer })
    const request = { url: '/x', sensitive: true, key: VALUE }
    dispatch({ type: 'X', meta: { extra: VALUE, request } }).abort(VALUE)
    expect(devtools.records()).toMatchObject([
      { outcome: 'aborted', notes: ['Mine: [redacted]'], changedPaths: ['byKey'] },
    ])
    expect(print(devtools.records())).not.toContain(VALUE)
  })

  test('shows nothing to a logger ahead of the middleware, also inside a command', () => {
    const { actionTransformer } = createDevtools().loggerOptions()
    const request = { url: '/x', sensitive: true, params: { q: VALUE } }
    const action = { type: 'X', payload: VALUE, meta: { request } }
    const shown = print([watchRequest(action), action].map(actionTransformer))
    expect(shown).toContain("type: 'X'")
    expect(shown).not.toContain(VALUE)
  })
})
