import { inspect } from 'node:util'
import { createRequestMiddleware } from '@redux-courier/middleware'
import { createDevtools } from '@redux-courier/middleware/devtools'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { createLogger } from 'redux-logger'
import { expect, test } from 'vitest'

const SECRET = 'pl4nted/s3cret'
const form = () => {
  const data = new FormData()
  data.append('user[password]', SECRET)
  return data
}

/** Everything that devtools shows of one request. */
async function everythingShown({ spec, arg, reply = {}, status = 200, replyHeaders, options }) {
  const devtools = createDevtools({ redact: ['X-Tenant', /^iban/] })
  const lines = []
  const logger = new Proxy(
    {},
    { get: (_, name) => name !== 'withTrace' && ((...parts) => lines.push(parts)) },
  )
  const sent = []
  const fetch = async (url, init) => (
    sent.push(url, init),
    Response.json(reply, { status, headers: replyHeaders })
  )
  const { actionSanitizer, stateSanitizer } = devtools.reduxDevToolsOptions()
  const extension = (api) => (next) => (action) => (
    next(action),
    lines.push(actionSanitizer(action), stateSanitizer(api.getState()))
  )
  const store = createStore(
    (state, { payload }) => ({ session: spec?.sensitive ? Boolean(payload) : payload }),
    applyMiddleware(
      createRequestMiddleware({
        baseUrl: 'https://api.example.test',
        fetch,
        plugins: [devtools.plugin],
        ...options,
      }),
      createLogger({ ...devtools.loggerOptions(), logger }),
      extension,
    ),
  )
  const final = await store.dispatch({
    type: 'X',
    payload: arg,
    meta: { request: { method: 'POST', url: '/x', ...spec } },
  })
  const print = (value) => inspect(value, { depth: null, maxStringLength: null })
  return {
    real: print([sent, final]),
    shown: print([
      devtools.records(),
      devtools.toHar(),
      devtools.toCurl(final.meta.requestId),
      devtools.toTest(),
      lines,
    ]),
    lines,
  }
}

test.each(
  Object.entries({
    'a header': { spec: { headers: { Authorization: `Bearer ${SECRET}` } } },
    'a header function': { options: { headers: async () => ({ 'x-api-key': SECRET }) } },
    'a header of its own naming': { spec: { headers: { 'x-tenant': SECRET } } },
    'a query': { spec: { params: { access_token: SECRET } } },
    'a key in the URL': { spec: { url: `/x?a=1&key=${SECRET}` } },
    'a URL in a query': { spec: { params: { next: `/login?token=${SECRET}` } } },
    'the user part of a URL': {
      spec: { url: `https://me:${encodeURIComponent(SECRET)}@api.example.test/x` },
    },
    'a path, from a bare argument': {
      spec: { url: '/reset/:token', path: { token: SECRET } },
      arg: SECRET,
    },
    'a deep field': {
      spec: { body: { a: [{ b: { clientSecret: SECRET, ibanNumber: SECRET } }] } },
    },
    'JSON within JSON': { spec: { body: { inner: JSON.stringify({ password: SECRET }) } } },
    'an encoded form': { spec: { body: new URLSearchParams({ 'user[password]': SECRET }) } },
    'a multipart form': { spec: { body: form() } },
    'an argument': { arg: { user: { pwd: SECRET } } },
    'a response, and so the state': { reply: { copy: SECRET, user: { refreshToken: SECRET } } },
    'a response header': { replyHeaders: { 'x-auth-token': SECRET } },
    'an error that quotes it': {
      spec: { headers: { cookie: SECRET } },
      status: 401,
      reply: { message: `${SECRET} has expired` },
    },
    'a sensitive request': {
      spec: {
        sensitive: true,
        url: '/x/:id',
        path: { id: SECRET },
        params: { q: SECRET },
        key: SECRET,
        body: { a: SECRET },
      },
      arg: SECRET,
      reply: { b: SECRET },
    },
    'a sensitive failure': { spec: { sensitive: true }, status: 422, reply: { b: SECRET } },
  }),
)('a secret in %s shows in no record, export, logger line or extension view', async (_, plant) => {
  const { real, shown } = await everythingShown(plant)
  expect(real).toContain('s3cret')
  expect(shown).not.toContain('s3cret')
})

test('what is no secret stays, and the title of a final action has its duration', async () => {
  const { shown, lines } = await everythingShown({
    spec: { body: { author: 'Keyes', keyword: 'tea', passenger: 'Pinter' } },
  })
  for (const word of ['Keyes', 'tea', 'Pinter']) expect(shown).toContain(word)
  expect(lines.map((line) => line[0]).filter((title) => /^X_/.test(title))).toEqual([
    expect.stringMatching(/^X_STARTED @ [\d:.]+$/),
    expect.stringMatching(/^X_SUCCESS @ [\d:.]+ \(after \d+ ms\)$/),
  ])
})
