/* The recipe for tokens that work once, taken from the docs as it stands, in real tabs. */
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'
import { startDemoAndBrowser } from '../support/demo-and-browser'

const root = new URL('../../../../', import.meta.url)
const [, recipe] = /^\/\/ session\.ts\n([^]*?)^```/m.exec(
  readFileSync(new URL('docs/sessions.md', root), 'utf8'),
)

const APP = `
import { authPlugin, createRequestMiddleware } from '@redux-courier/middleware'
import { configureStore } from '@reduxjs/toolkit'

const requests = createRequestMiddleware({
  headers: ({ session }) => ({ authorization: session?.accessToken }),
  plugins: [authPlugin({ refresh: renewSession })],
})
const store = configureStore({
  reducer: { session: sessionReducer },
  middleware: (getDefault) => getDefault().prepend(requests),
})
globalThis.app = {
  restore: () => restoreSession(store),
  signIn: (session) => signIn(store, session),
  signOut: () => signOut(store),
  onTimer: () => renewSession(store),
  user: () => store.getState().session?.userId,
  async save() {
    const request = { method: 'PUT', url: '/data' }
    const { error, payload } = await store.dispatch({ type: 'SAVE', meta: { request } })
    return error ? (payload.status ?? payload.kind) : payload
  },
}`

let demo
let script
beforeAll(async () => {
  const stdin = { contents: recipe + APP, loader: 'ts', resolveDir: fileURLToPath(root) } as const
  script = (await build({ stdin, bundle: true, write: false, format: 'esm' })).outputFiles[0].text
  demo = await startDemoAndBrowser()
})
afterAll(() => demo?.stop())

/** Ann is signed in, in two tabs, and her access token has expired. Renewals wait for `renew`. */
async function setUp() {
  const [accessTokens, refreshTokens] = [new Map(), new Map()]
  const renewals = []
  let count = 0

  function issue(userId, expiresAt = Date.now() + 3_600_000) {
    count++
    accessTokens.set(`a${count}`, userId)
    refreshTokens.set(`r${count}`, userId)
    return { userId, accessToken: `a${count}`, refreshToken: `r${count}`, expiresAt }
  }

  const server = await startServer((exchange) => {
    const { url, headers, json, send } = exchange
    const user = accessTokens.get(headers.authorization)
    if (url === '/session/refresh') renewals.push(exchange)
    else if (url === '/data') json(`saved for ${user}`, user ? 200 : 401)
    else if (url === '/app.js') send(script, 'text/javascript')
    else send('<script type="module" src="/app.js"></script>', 'text/html')
  })

  const context = await demo.browser.newContext()
  onTestFinished(() => context.close())
  async function openTab() {
    const page = await context.newPage()
    await page.goto(server.url)
    const call = (name, arg?) =>
      page.evaluate(([name, arg]) => globalThis.app[name](arg), [name, arg])
    await call('restore')
    return { page, call }
  }

  const one = await openTab()
  await one.call('signIn', issue('ann'))
  const two = await openTab()
  accessTokens.clear()

  const tokenOf = ({ body }) => JSON.parse(body).refreshToken
  async function renewal(index) {
    await expect.poll(() => renewals.length).toBeGreaterThan(index)
    return renewals[index]
  }
  return {
    one,
    two,
    openTab,
    issue,
    renewal,
    expire: () => accessTokens.clear(),
    revoke: () => refreshTokens.clear(),
    spentTokens: () => renewals.map(tokenOf),
    async renew(index, expiresAt?) {
      const exchange = await renewal(index)
      const user = refreshTokens.get(tokenOf(exchange))
      refreshTokens.delete(tokenOf(exchange))
      exchange.json(user ? issue(user, expiresAt) : null, user ? 200 : 401)
    },
    async oneWaitsForTheLock() {
      const countWaiting = async () => (await navigator.locks.query()).pending.length
      await expect.poll(() => two.page.evaluate(countWaiting)).toBe(1)
    },
  }
}

test('two tabs that expire together spend the token once', async () => {
  const { one, two, renew, oneWaitsForTheLock, spentTokens } = await setUp()
  const results = Promise.all([one.call('save'), two.call('save')])
  await oneWaitsForTheLock()
  await renew(0)
  expect([await results, spentTokens()]).toEqual([['saved for ann', 'saved for ann'], ['r1']])
})

test('without the lock they spend it twice, and one is signed out', async () => {
  const { one, two, renew, renewal, spentTokens } = await setUp()
  for (const { page } of [one, two]) {
    await page.evaluate(() => void (navigator.locks.request = (_, work) => work()))
  }
  const results = Promise.all([one.call('save'), two.call('save')])
  await renewal(1)
  await renew(0)
  await renew(1)
  expect([(await results).sort(), spentTokens()]).toEqual([
    ['aborted', 'saved for ann'],
    ['r1', 'r1'],
  ])
})

test.each([
  ['before', ['onTimer', 'save']],
  ['after', ['save', 'onTimer']],
])("a timer's renewal just %s that of a 401 spends it once", async (_, [first, second]) => {
  const { one, renew, renewal, oneWaitsForTheLock, spentTokens } = await setUp()
  const results = [one.call(first)]
  await renewal(0)
  results.push(one.call(second))
  await oneWaitsForTheLock()
  await renew(0)
  expect(await Promise.all(results)).toContain('saved for ann')
  expect(spentTokens()).toEqual(['r1'])
})

test("a tab renews again if the other's token has expired too", async () => {
  const { one, two, renew, expire, spentTokens } = await setUp()
  await Promise.all([one.call('onTimer'), renew(0, 0)])
  expire()
  const [result] = await Promise.all([two.call('save'), renew(1)])
  expect([result, spentTokens()]).toEqual(['saved for ann', ['r1', 'r2']])
})

test('a tab that closes with the lock holds up no other', async () => {
  const { one, two, renew, renewal, oneWaitsForTheLock } = await setUp()
  await one.page.evaluate('void app.save()')
  await renewal(0)
  const result = two.call('save')
  await oneWaitsForTheLock()
  await one.page.close()
  await renew(1)
  expect(await result).toBe('saved for ann')
})

test("a tab's write is not sent as the user who has signed in in another", async () => {
  const { one, two, issue, openTab } = await setUp()
  await two.call('signOut')
  await two.call('signIn', issue('bob'))
  expect([await one.call('save'), await one.call('user')]).toEqual(['aborted', undefined])
  expect(await (await openTab()).call('save')).toBe('saved for bob')
})

test("another tab's renewal does not undo signing out", async () => {
  const { one, two, renew, renewal, oneWaitsForTheLock, openTab } = await setUp()
  const renewed = one.call('onTimer')
  await renewal(0)
  const signedOut = two.call('signOut')
  await oneWaitsForTheLock()
  await Promise.all([renew(0), renewed, signedOut])
  expect([await two.call('user'), await (await openTab()).call('user')]).toEqual([
    undefined,
    undefined,
  ])
})

test('a server error keeps the session, a refusal ends it, and then nothing is renewed', async () => {
  const { one, renew, renewal, revoke, spentTokens } = await setUp()
  const first = one.call('save')
  const broken = await renewal(0)
  broken.json(null, 503)
  expect([await first, await one.call('user')]).toEqual([401, 'ann'])
  revoke()
  const [second] = await Promise.all([one.call('save'), renew(1)])
  expect([second, await one.call('user')]).toEqual(['aborted', undefined])
  expect([await one.call('save'), spentTokens()]).toEqual([401, ['r1', 'r1']])
})

test("OAuth's refusal, a 400, ends the session too", async () => {
  const { one, renewal } = await setUp()
  const result = one.call('save')
  const refused = await renewal(0)
  refused.json({ error: 'invalid_grant' }, 400)
  expect([await result, await one.call('user')]).toEqual(['aborted', undefined])
})
