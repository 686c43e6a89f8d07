/* The Live view over time: other tabs, the outbox, signing out, and a long list. */
import { expect, onTestFinished, test } from 'vitest'
import { client, lunch } from '../support/api'
import { expectAccessible, useDemo } from '../support/browser'

const open = useDemo()

function drive(page) {
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  async function fill(form, fields) {
    for (const [label, text] of Object.entries(fields)) {
      await page.getByRole('form', { name: form }).getByLabel(label).fill(text)
    }
  }
  const call = client(new URL(page.url()).origin)
  return {
    page,
    press,
    fill,
    call,
    row: (text) => page.locator('.rows li').filter({ hasText: text }),
    names: () => page.locator('.rows .name').allTextContents(),
    figure: (name) => page.getByRole('region', { name }).locator('.figure').textContent(),
    stored: async (search) => (await call('GET', `/expenses?search=${search}`)).body.items,
    async add(name) {
      await fill('Add an expense', { Name: name, Amount: '3' })
      await press('Add')
    },
    /** Runs an async function's body in the page, with its devtools at hand. */
    run: (code) =>
      page.evaluate(
        `(async () => { const { devtools } = await import('/devtools.ts'); ${code} })()`,
      ),
  }
}

/** Resolves once the list shows, and the stream's first message has had its refetch. */
async function ready(tab) {
  await tab.row('').first().waitFor()
  const openRequests = `return devtools.records().filter(({ outcome }) => outcome === 'pending')
    .map(({ type, messages }) => [type, Boolean(messages)])`
  await expect.poll(() => tab.run(openRequests)).toEqual([['FOLLOW_CHANGES', true]])
  return tab
}

// A token may expire at any time.
const openLive = async (look?) =>
  ready(drive(await open('?view=live', { ...look, expectedStatus: 401 })))

/** A second tab of the same browser profile, which shares the first one's outbox. */
async function openBeside({ page }) {
  const second = await page.context().newPage()
  const errors = []
  second.on('pageerror', (error) => errors.push(error.message))
  onTestFinished(() => expect(errors).toEqual([]))
  await second.goto(page.url())
  return ready(drive(second))
}

test('an add, an edit and a delete in one tab show in another', async () => {
  const first = await openLive()
  const second = await openBeside(first)
  await first.add('Scones')
  await second.row('Scones').waitFor()

  await second.press('Edit Scones')
  await second.fill('Edit expense', { Name: 'Muffins' })
  await second.press('Save')
  await first.row('Muffins').waitFor()
  expect(await first.row('Scones').count()).toBe(0)

  await first.press('Delete Muffins')
  await second.row('Muffins').waitFor({ state: 'detached' })
})

test('a hidden tab gives up its connection, and catches up when it shows', async () => {
  const { page, call, row } = await openLive()
  const hide = (hidden) =>
    page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))`)
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.url().endsWith('/changes')),
    hide(true),
  ])
  await call('POST', '/expenses', { ...lunch, name: 'Meanwhile' })
  await hide(false)
  await row('Meanwhile').waitFor()
})

test('a saved edit stays while the list has yet to catch up with it', async () => {
  const { page, press, fill, row, run } = await openLive()
  await run("window.undo = devtools.addRule({ match: 'LIST_EXPENSE', hold: true })")
  await press('Edit Concert')
  await fill('Edit expense', { Amount: '77' })
  await press('Save')
  await expect.poll(() => row('Concert').textContent()).toMatch(/\d77\.00/)
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'DELETE' && response.ok()),
    press('Delete Museum'),
  ])
  expect(await row('Concert').textContent()).toMatch(/\d77\.00/)
  expect(await row('Museum').count()).toBe(0)
})

test('the outbox counts its writes in every tab, and they survive a reload', async () => {
  const tab = await openLive()
  const other = await openBeside(tab)
  const { page, add, figure, row, stored } = tab
  // As a token that keeps being refused, which the outbox outwaits.
  await page
    .context()
    .route('**/live/expenses', (route) => route.fulfill({ status: 401, json: {} }))
  await add('Waiting 1')
  await add('Waiting 2')
  await expect.poll(() => figure('outbox')).toBe('2')
  await expect.poll(() => other.figure('outbox')).toBe('2')
  await other.page.close()

  await page.reload()
  await expect.poll(() => row(/Waiting.*saving…/).count()).toBe(2)
  expect([await figure('outbox'), await stored('Waiting')]).toEqual(['2', []])

  await page.context().unrouteAll()
  await page.evaluate("dispatchEvent(new Event('online'))")
  await expect.poll(() => figure('outbox')).toBe('0')
  expect((await stored('Waiting')).map(({ name }) => name)).toEqual(['Waiting 2', 'Waiting 1'])
  await expect.poll(() => row('Waiting').count()).toBe(2)
})

test('an invalid expense is refused in its form, and the server’s refusal shows on the outbox', async () => {
  // Only the first tab's console is watched, and the 422s go to the second.
  const first = await openLive()
  const { page, add, press, figure, row } = await openBeside(first)
  const alerts = page.getByRole('region', { name: 'outbox' }).getByRole('alert')
  await add('y'.repeat(121))
  await page.getByRole('form').getByText('Use at most 120 characters.').waitFor()
  expect(await alerts.count()).toBe(0)

  await first.page.route('**/live/expenses', (route) => route.fulfill({ status: 401, json: {} }))
  await page.route('**/live/expenses', (route) =>
    route.fulfill({ status: 422, json: { message: 'Over budget.' } }),
  )
  await first.add('xxx')
  await expect.poll(() => figure('outbox')).toBe('1')
  await first.page.close()
  expect(await alerts.textContent()).toMatch(/^“x+” was not saved\. Over budget/)
  await expect.poll(() => figure('outbox')).toBe('0')
  expect(await row('xxx').count()).toBe(0)
  await press('Dismiss')
  await alerts.waitFor({ state: 'detached' })
})

test('signing out leaves nothing of the user, and a waiting write goes out on their return', async () => {
  const tab = await openLive()
  const { page, press, add, fill, figure, stored, run } = tab
  const setOnLine = (value) =>
    page.evaluate(`Object.defineProperty(navigator, 'onLine', { value: ${value}, configurable: true })
      dispatchEvent(new Event('${value ? 'online' : 'offline'}'))`)
  const readState = () =>
    page.evaluate("import('/live/store.ts').then(({ store }) => JSON.stringify(store.getState()))")
  await setOnLine(false)
  await add('Unsent')
  await expect.poll(() => figure('outbox')).toBe('1')
  await fill('Add an expense', { Name: 'Half typed' })
  const { session } = JSON.parse(await readState())
  await run('devtools.clear()')

  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.url().endsWith('/changes')),
    press('Sign out'),
  ])
  await page.getByText('You are signed out.').waitFor()
  await Promise.all([page.waitForResponse('**/session/end'), setOnLine(true)])
  await expectAccessible(page)
  expect(await readState()).not.toMatch(/Rent|Unsent|Token/)
  expect(await page.locator('main').textContent()).not.toMatch(/Rent|Unsent/)
  expect(await run('return devtools.records().map(({ type }) => type)')).toEqual(['END_SESSION'])
  expect((await tab.call('POST', '/session/refresh', session)).status).toBe(401)
  expect(await stored('Unsent')).toEqual([])

  await press('Sign in')
  await expect.poll(() => stored('Unsent')).toHaveLength(1)
  await expect.poll(() => figure('outbox')).toBe('0')
  expect(await page.getByLabel('Name').inputValue()).toBe('')
})

test('the list scrolls through every expense, each once, past an insert and a failed page', async () => {
  const tab = await openLive()
  const { page, call, names, row, run, press } = tab
  await page.goto('about:blank')
  for (let index = 0; index < 160; index++) {
    await call('POST', '/expenses', { ...lunch, name: `Old ${index}`, spentOn: '2001-01-01' })
  }
  await page.goBack()
  await ready(tab)
  const scroll = () =>
    page.locator('.scroller').evaluate((box) => box.scrollTo(0, box.scrollHeight))
  const count = () => row('').count()
  expect(await count()).toBe(50)
  await scroll()
  await expect.poll(count).toBe(100)

  await call('POST', '/expenses', { ...lunch, name: 'On top', spentOn: '2999-01-01' })
  await row('On top').waitFor()
  await run("window.undo = devtools.addRule({ match: 'LIST_EXPENSE', status: 500 })")
  await scroll()
  await page.getByText('The rest could not be loaded.').waitFor()
  expect(await count()).toBe(100)
  await run('window.undo()')
  await press('Retry')

  const pages = [1, 2].map((at) => call('GET', `/expenses?pageSize=100&page=${at}`))
  const all = (await Promise.all(pages)).flatMap(({ body }) => body.items.map(({ name }) => name))
  expect(all.at(-1)).toBe('Old 0')
  await expect.poll(() => scroll().then(names)).toEqual(all)
  expect(await page.locator('.list-end').count()).toBe(0)
})
