import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { executablePath, pageOf } from './chromium'
import { startTappedServer } from './server'

let browser, html

/** Launches one browser for the tests of a file. */
export function useBrowser() {
  beforeAll(async () => {
    html = await pageOf(new URL('page.ts', import.meta.url))
    browser = await chromium.launch({ executablePath })
  })
  afterAll(() => browser?.close())
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function setUp(given?) {
  const server = await startTappedServer(html)
  const context = given ?? (await browser.newContext())
  const errors = []
  onTestFinished(async () => {
    await context.close()
    expect(errors).toEqual([])
  })

  /** A new tab, in which `user` has signed in and resumed. */
  async function open({ user = 'ann', path = '/', within = context, origin = server.url } = {}) {
    const page = await within.newPage()
    page.on('pageerror', (error) => errors.push(error.message))
    await page.goto(origin + path)
    const call = (name, ...args) =>
      page.evaluate(([name, args]) => app[name](...args), [name, args])
    const tab = {
      page,
      call,
      add: (...names) => page.evaluate((names) => names.forEach((name) => app.add(name)), names),
      signIn: async (user) => call('signIn', await server.sessionOf(user)),
      waiting: (count) => expect.poll(() => page.evaluate('app.waiting')).toBe(count),
      problems: () => call('problems'),
      ended: async () => (await call('finals')).map(({ name, kind }) => kind ?? name),
    }
    if (user) await tab.signIn(user)
    return tab
  }

  /** Leaves writes behind, made offline in a tab that then closes. */
  async function leave(count, write) {
    const tab = await open()
    await context.setOffline(true)
    await write(tab)
    await tab.waiting(count)
    await tab.page.close()
    await context.setOffline(false)
  }
  return { html, server, context, open, leave }
}

/** Puts `changes` in the outbox's database, and returns its entries by their number. */
export const stored = ({ page }, changes = {}) =>
  page.evaluate(async (changes) => {
    const result = (request) =>
      new Promise((done) => (request.onsuccess = () => done(request.result)))
    const database = await result(indexedDB.open('courier-outbox'))
    const store = database.transaction('items', 'readwrite').objectStore('items')
    for (const place in changes) store.put(changes[place], `courier-outbox:"ann":${place}`)
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(result))
    database.close()
    const items = keys.map((key, index) => [key.split(':').pop(), values[index]])
    return Object.fromEntries(items.filter(([place]) => /\d/.test(place)))
  }, changes)
