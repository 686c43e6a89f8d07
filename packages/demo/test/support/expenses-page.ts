import { expect } from 'vitest'
import { client, lunch } from './api'

/** In Firefox, Playwright's `fill` sets text in a way that React does not notice, so it is typed. */
async function enter(input, text) {
  if (!process.env.FIREFOX_PATH || (await input.getAttribute('type')) === 'date')
    return input.fill(text)
  await input.selectText()
  await input.pressSequentially(text)
}

/** What a user does in the Expenses view, once its list has loaded. */
export async function driveExpenses(page) {
  await page.locator('.rows li').first().waitFor()
  const call = client(new URL(page.url()).origin)
  const button = (name) => page.getByRole('button', { name, exact: true })

  async function fill(form, fields) {
    for (const [label, text] of Object.entries(fields)) {
      await enter(page.getByRole('form', { name: form }).getByLabel(label), text)
    }
  }

  return {
    page,
    call,
    button,
    fill,
    search: (text) => enter(page.getByLabel('Search'), text),
    expectNames: () => expect.poll(() => page.locator('.rows .name').allTextContents()),
    /** The entry of a write under "Your changes". */
    write: (text) => page.locator('.writes li').filter({ hasText: text }),
    async add(name, amount = '3') {
      await fill('Add an expense', { Name: name, Amount: amount })
      await button('Add').click()
    },
    async edit(name, fields) {
      await button(`Edit ${name}`).click()
      await fill('Edit expense', fields)
      await button('Save').click()
    },
    /** Puts an expense into the database, behind the page's back. */
    store: async (name) => (await call('POST', '/expenses', { ...lunch, name })).body,
    /** What the database holds under a name. */
    stored: async (search) =>
      (await call('GET', `/expenses?${new URLSearchParams({ search })}`)).body.items,

    /** From now on, requests of a method reach the server, but their responses are lost. */
    loseResponses: (method) =>
      page.evaluate((wanted) => {
        const send = fetch
        window.fetch = async (url, init) => {
          const response = await send(url, init)
          if (init?.method === wanted) throw new TypeError('Failed to fetch')
          return response
        }
      }, method),

    /**
     * Holds the next request of a method before it is sent. The function that it returns lets the
     * request go on, or answers it with a status.
     */
    async holdNext(method) {
      const held = await page.evaluateHandle((wanted) => {
        // However long a slow machine holds it, the request must not reach its timeout of 5 s.
        const startTimer = setTimeout
        window.setTimeout = (run, delay, ...args) =>
          delay === 5000 ? 0 : startTimer(run, delay, ...args)
        AbortSignal.timeout = () => new AbortController().signal

        const held = Promise.withResolvers()
        const send = fetch
        let isUsed = false
        window.fetch = async (url, init) => {
          if (isUsed || init?.method !== wanted) return send(url, init)
          isUsed = true
          const status = await held.promise
          return status
            ? Response.json({ message: `Status ${status}.` }, { status })
            : send(url, init)
        }
        return held
      }, method)
      return (status?) => held.evaluate(({ resolve }, value) => resolve(value), status)
    },
  }
}
