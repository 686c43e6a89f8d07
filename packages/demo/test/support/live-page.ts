import { expect, onTestFinished } from 'vitest'
import { driveExpenses } from './expenses-page'

/** What a user does in the Live view, once its list has loaded and its stream is connected. */
async function driveLive(page) {
  const shared = await driveExpenses(page)
  const card = (name) => page.getByRole('region', { name })

  /** Runs an async function's body in the page, with the view's store and the devtools in scope. */
  const run = (code) =>
    page.evaluate(`(async () => {
      const { store, dispatch } = await import('/live/store.ts')
      const { devtools } = await import('/devtools.ts')
      ${code}
    })()`)

  /** Resolves when the stream has had a message, and no other request is in flight. */
  function whenIdle() {
    const pending = `return devtools.records().filter(({ outcome }) => outcome === 'pending')
      .map(({ type, messages }) => [type, Boolean(messages)])`
    return expect.poll(() => run(pending)).toEqual([['FOLLOW_CHANGES', true]])
  }
  await whenIdle()

  return {
    ...shared,
    card,
    run,
    whenIdle,
    press: (name) => shared.button(name).click(),
    row: (text) => page.locator('.rows li').filter({ hasText: text }),
    figure: (name) => card(name).locator('.figure').textContent(),
    setOffline: (value) => page.getByRole('switch', { name: 'Offline' }).setChecked(value),
    /** Ends the outbox's backoff. */
    wake: () => page.evaluate("dispatchEvent(new Event('online'))"),

    /** Adds a fault rule, and returns the function that removes it. */
    async addRule(rule) {
      const name = `rule ${Math.random()}`
      await run(`window['${name}'] = devtools.addRule(${JSON.stringify(rule)})`)
      return () => run(`window['${name}']()`)
    },

    setHidden: (hidden) =>
      page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true })
        document.dispatchEvent(new Event('visibilitychange'))`),

    /** The second click comes after the page has reacted to the first. */
    async doubleClick(name, reacted) {
      await shared.button(name).click()
      await reacted()
      await page.mouse.down({ clickCount: 2 })
      await page.mouse.up({ clickCount: 2 })
    },
  }
}

/** A token may expire at any time, so a 401 in the console is expected. */
export const openLive = async (open, look?) =>
  driveLive(await open('?view=live', { ...look, expectedStatus: 401 }))

/** Opens a second tab of the same browser profile, which shares the first one's outbox. */
export async function openSecondTab({ page }) {
  const second = await page.context().newPage()
  const errors = []
  second.on('pageerror', (error) => errors.push(error.message))
  onTestFinished(() => expect(errors).toEqual([]))
  await second.goto(page.url())
  return driveLive(second)
}
