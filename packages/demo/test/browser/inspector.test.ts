import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { IMPLEMENTATIONS } from '../../src/implementations'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'

const open = useDemo()

async function openPanel(look?, query = '') {
  const page = await open(query, look)
  await page.getByText('23 expenses').waitFor()
  const panel = page.getByRole('complementary', { name: 'Request inspector' })
  const press = (name) =>
    panel.getByRole('button', { name, exact: typeof name === 'string' }).click()
  await press('Requests')
  async function addRule(fault) {
    await press('Faults')
    await panel.getByLabel('Fault', { exact: true }).selectOption(fault)
    await press('Add rule')
    await press('Faults')
  }
  return { page, panel, press, addRule, rows: panel.getByRole('listbox').getByRole('option') }
}

/** Dispatches into the page's own store, whose modules the dev server hands out. */
const dispatchIn = (page, actions) =>
  page.evaluate(`(async () => {
    const { storeOf } = await import('/expenses/stores.ts')
    await Promise.all(${JSON.stringify(actions)}.map(storeOf('middleware').dispatch))
  })()`)

test('a failure injected from the panel shows in the app, stays visible, and is undone in one click', async () => {
  const { page, panel, press, addRule, rows } = await openPanel()
  await addRule('Answer 500')
  await page.getByLabel('Search').fill('rent')
  await page.getByRole('main').getByText('Injected by a devtools rule.').waitFor()

  await panel.getByLabel('Outcome').selectOption('Failed')
  await expect
    .poll(() => rows.allTextContents())
    .toEqual([expect.stringMatching(/^500LIST_EXPENSEGET \/api\/expenses\?search=rent/)])
  const segments = await rows
    .locator('.waterfall > *')
    .evaluateAll((all) => all.map(({ title }) => title.split(':')[0]))
  expect(segments.sort()).toEqual(['attempt 1', 'attempt 2', 'attempt 3', 'backoff', 'backoff'])

  await press('Close')
  await press(/Fault on: answer 500/)
  await page.getByRole('button', { name: 'Retry' }).click()
  await page.getByText('1 expense').waitFor()
})

test.each(IMPLEMENTATIONS.map(({ name }) => name))(
  'under %s, it lists each request once, with its actions, and applies fault rules',
  async (name) => {
    const { page, panel, press, addRule, rows } = await openPanel(
      undefined,
      `?implementation=${name}`,
    )
    // React's strict mode aborts a first load.
    const answered = rows.filter({ hasNotText: 'aborted' })
    await expect
      .poll(() => answered.allTextContents())
      .toEqual([expect.stringMatching(/^200.*GET \/api\/expenses/)])
    await answered.click()
    await press('State')
    await panel
      .getByRole('group', { name: 'State' })
      .getByText(/^(LIST_EXPENSE_SUCCESS|.*\/fulfilled)$/)
      .waitFor()

    await addRule('Answer 404')
    await page.getByLabel('Search').fill('rent')
    await page.getByRole('main').getByText('Injected by a devtools rule.').waitFor()
    await rows.filter({ hasText: 'search=rent' }).getByText('404').waitFor()
  },
)

test('a held request can be aborted, sent again and released, and a late one is flagged stale', async () => {
  const { page, panel, press, addRule, rows } = await openPanel()
  await press('Clear')
  await addRule('Hold the response')
  const probe = { type: 'PROBE', meta: { request: { url: '/expenses/1' } } }
  const done = dispatchIn(page, [probe, probe])
  await expect.poll(() => rows.filter({ hasText: 'held' }).count()).toBe(2)
  await rows.nth(1).click()
  await press('Abort')
  await press('Send again')
  for (const index of [2, 0]) {
    await rows.nth(index).click()
    await press('Release')
    await rows.nth(index).getByText('200').waitFor()
  }
  await done
  await panel.getByText('Stale: this succeeded after a newer request').waitFor()
  expect(await rows.filter({ hasText: 'stale' }).count()).toBe(1)
})

test('markup in a response stays text, and a secret shows in no tab, copy or export', async () => {
  const { page, panel, press, rows } = await openPanel()
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.route('**/api/odd*', (route) =>
    route.fulfill({ json: { html: '<img src=x>', token: 's3cret-three' } }),
  )
  await dispatchIn(page, [
    {
      type: 'ODD',
      payload: { password: 's3cret-one' },
      meta: { request: { url: '/odd?api_key=s3cret-two' } },
    },
  ])
  await panel.getByLabel('Filter').fill('odd')
  await expect.poll(() => rows.count()).toBe(1)
  await rows.click()
  await panel.getByText('"<img src=x>"').waitFor()
  expect(await page.locator('img').count()).toBe(0)

  const shown = []
  for (const tab of ['Response', 'Request', 'Actions']) {
    await press(tab)
    shown.push(await panel.innerHTML())
  }
  await press('Copy as curl')
  await panel.getByText('Copied.').waitFor()
  shown.push(await page.evaluate('navigator.clipboard.readText()'))
  for (const name of ['Export HAR', 'Export test']) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(name)])
    shown.push(readFileSync(await download.path(), 'utf8'))
  }
  for (const text of shown)
    expect([text.includes('redacted'), text.includes('s3cret')]).toEqual([true, false])
})

test('with 5,000 records it renders a screenful, and while closed nothing', async () => {
  const { page, press, panel, rows } = await openPanel()
  await press('Close')
  await page.evaluate(`(async () => {
    window.mutations = 0
    new MutationObserver((list) => (window.mutations += list.length))
      .observe(document.querySelector('courier-inspector').shadowRoot, { subtree: true, childList: true, attributes: true, characterData: true })
    for (const name of ['log', 'groupCollapsed', 'groupEnd']) console[name] = () => {}
    const { dispatch } = (await import('/expenses/stores.ts')).storeOf('middleware')
    for (let n = 1; n <= 5000; n++) {
      await dispatch({ type: 'BULK', meta: { request: { url: '/bulk/' + n, fetch: async () => new Response() } } })
    }
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
  })()`)
  expect(await page.evaluate('window.mutations')).toBe(0)

  await press('Requests')
  await panel.getByText('5000 of 5000').waitFor()
  await rows.getByText('/bulk/5000').waitFor()
  expect(await rows.count()).toBeLessThan(60)
  await panel.getByRole('listbox').press('Home')
  await panel
    .getByRole('option', { selected: true })
    .getByText('GET /api/bulk/1', { exact: true })
    .waitFor()
})

test("the keyboard works it, and the page's CSS does not reach it", async () => {
  const { page, panel, press } = await openPanel()
  await page.addStyleTag({
    content:
      'html { font-size: 40px } * { color: red !important; letter-spacing: 9px } courier-inspector { display: none !important }',
  })
  expect(
    await panel
      .getByText(/^\d+ of/)
      .evaluate((element) => [
        getComputedStyle(element).fontSize,
        getComputedStyle(element).letterSpacing,
      ]),
  ).toEqual(['13px', 'normal'])

  const { height } = await panel.boundingBox()
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('ArrowUp')
  await expect.poll(async () => (await panel.boundingBox()).height).toBe(height + 40)
  await panel.getByRole('separator').hover()
  await page.mouse.down()
  await page.mouse.move(500, 300)
  await page.mouse.up()
  await expect.poll(async () => (await panel.boundingBox()).height).toBe(600)

  await panel.getByRole('listbox').press('End')
  await press('State')
  await panel.getByText('list.pending').first().waitFor()
  await page.keyboard.press('Escape')
  await panel.getByRole('button', { name: 'Requests' }).waitFor()
  await page.keyboard.press('Enter')
  await panel.getByRole('listbox').waitFor()
})

test.each(LOOKS)('it is accessible at $width px in $colorScheme', async (look) => {
  const { page, addRule, rows } = await openPanel(look)
  await addRule('Answer 404')
  await rows.last().click()
  await expectAccessible(page)
})
