import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { runTestFiles } from '../../../../tests/support/run-test-files'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'

const open = useDemo()

async function openPanel(query, look?) {
  // A token may expire at any time.
  const page = await open(query, { ...look, expectedStatus: 401 })
  await page.getByRole('button', { name: 'Edit Rent' }).waitFor()
  const panel = page.getByRole('complementary', { name: 'Request inspector' })
  const press = (name) => panel.getByRole('button', { name, exact: true }).click()
  await press('Requests')
  /** Runs an async function's body in the page, with a store that only it uses. */
  const run = (code) =>
    page.evaluate(`(async () => {
      const { devtools } = await import('/devtools.ts')
      const { dispatch } = (await import('/expenses/stores.ts')).storeOf('middleware')
      const search = (search, spec) =>
        dispatch({ type: 'SEARCH', meta: { request: { url: '/expenses', params: { search }, ...spec } } })
      ${code}
    })()`)
  return { page, panel, press, run, rows: panel.getByRole('listbox').getByRole('option') }
}

test('one click exports a test that finds the race in a search that went well', async () => {
  const { page, press, run } = await openPanel('')
  await press('Clear')
  await run("await search('tra'); await search('tram')")
  const [download] = await Promise.all([page.waitForEvent('download'), press('Export race test')])
  const reducer = "(state = [], { type, payload }) => (type === 'SEARCH_SUCCESS' ? payload : state)"
  const source = readFileSync(await download.path(), 'utf8').replace(
    'createHarness({})',
    `createHarness({ reducer: ${reducer} })`,
  )
  expect(runTestFiles({ source }).source).toContain(
    'the response to GET /api/expenses?search=tram arrives before',
  )
})

test('shuffled responses overtake each other, and the stale rows stand out', async () => {
  const { page, panel, press, run, rows } = await openPanel('')
  await press('Clear')
  await press('Faults')
  await panel.getByLabel('Fault', { exact: true }).selectOption('Shuffle responses')
  await panel.getByLabel('Seed').fill('2')
  await press('Add rule')
  await panel.getByText('shuffle within 1000 ms (seed 2)').waitFor()
  await run(`
    const fetch = async () => new Response()
    await Promise.all([...'abcdef'].map((text) => search(text, { fetch })))`)
  await expect.poll(() => rows.getByText('200', { exact: true }).count()).toBe(6)

  const colourOf = (row) => row.evaluate((element) => getComputedStyle(element).backgroundColor)
  const stale = rows.filter({ hasText: 'stale' })
  expect(await colourOf(stale.first())).not.toBe(await colourOf(rows.last()))
  await expectAccessible(page)
  const count = await stale.count()
  await press(`${count} stale`)
  await expect.poll(() => rows.count()).toBe(count)
})

test('the rows in view share one time axis', async () => {
  const { panel, press, run, rows } = await openPanel('')
  await press('Clear')
  await run(`
    const pass = () => new Promise((resolve) => setTimeout(resolve, 100))
    const undo = devtools.addRule({ match: 'outer', hold: true })
    const outer = search('outer')
    await pass()
    await search('inner')
    await pass()
    undo()
    await outer
    await pass()
    await search('after')`)
  await expect.poll(() => rows.getByText('200', { exact: true }).count()).toBe(3)
  const [outer, inner, after] = await panel
    .locator('.waterfall > *')
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().toJSON()))
  const edges = [outer.left, inner.left, inner.right, outer.right, after.left]
  expect(edges).toEqual([...new Set(edges)].sort((a, b) => a - b))
})

test('the holdings tab refetches and invalidates what is cached, and shows what waits', async () => {
  const { page, panel } = await openPanel('?view=live')
  const inLive = (action) =>
    page.evaluate(
      `import('/live/store.ts').then(({ dispatch }) => void dispatch(${JSON.stringify(action)}))`,
    )
  const request = { url: '/expenses/1', cache: { ttl: 1e6 }, tags: ['probe'] }
  await inLive({ type: 'PROBE', meta: { request } })
  await page.keyboard.press('ArrowRight')
  const row = (text) => panel.getByRole('row').filter({ hasText: text })
  await row('watched').first().waitFor()
  await expect.poll(() => row('PROBE').textContent()).toMatch(/^cached.*expenses\/1.*probe\d/)

  await Promise.all([
    page.waitForResponse('**/expenses/1'),
    row('PROBE').getByRole('button', { name: 'Refetch' }).click(),
  ])
  await page.waitForFunction(
    "import('/devtools.ts').then(({ devtools }) => devtools.records().findLast(({ type }) => type === 'PROBE').duration)",
  )
  await row('PROBE').getByRole('button', { name: 'Invalidate' }).click()
  await row('PROBE').waitFor({ state: 'detached' })

  await page.evaluate("Object.defineProperty(navigator, 'onLine', { value: false })")
  await inLive({ type: 'LATER', meta: { request: { method: 'POST', url: '/later' } } })
  await expect.poll(() => row('LATER').textContent()).toMatch(/^waitingoffline line/)
})

test.each(LOOKS)('holdings are accessible at $width px in $colorScheme', async (look) => {
  const { page, panel } = await openPanel('?view=live', look)
  await panel.getByRole('tab', { name: 'Holdings' }).click()
  await panel.getByRole('table').waitFor()
  await expectAccessible(page)
})
