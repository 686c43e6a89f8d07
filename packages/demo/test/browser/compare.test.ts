import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { EXPLANATIONS } from '../../src/compare/explanations'
import { SCENARIOS } from '../../src/compare/scenarios'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'

const open = useDemo()

async function openCompare(query = '', look?) {
  const page = await open(`?view=compare${query}`, look)
  await page
    .getByRole('status')
    .getByText(/^\d right/)
    .waitFor()
  return page
}
const laneOf = (page, name) => page.getByRole('region', { name, exact: true })
const marksOf = (page, lane, subject) =>
  laneOf(page, lane)
    .getByRole('list', { name: subject })
    .getByRole('listitem')
    .allTextContents()
    // Whether a bar has room for its method depends on the timing.
    .then((labels) => labels.map((label) => label.replace('GET ', '')))

/** Whether each column's first highlighted line is inside its pane. */
const highlightsInView = (page) =>
  page.locator('.source .code-pane').evaluateAll((panes) =>
    panes.map((pane) => {
      const [outer, inner] = [pane, pane.querySelector('.highlighted')].map((element) =>
        element.getBoundingClientRect(),
      )
      return inner.top >= outer.top && inner.bottom <= outer.bottom
    }),
  )

/** The marks that leave their track, or whose labels overlap. */
const misplacedMarks = (page) =>
  page.locator('ol.track').evaluateAll((tracks) =>
    tracks.flatMap((track) => {
      const bounds = track.getBoundingClientRect()
      const labels = [...track.querySelectorAll('span')]
      const boxes = labels.map((label) => label.getBoundingClientRect())
      const overlap = (a, b) =>
        a !== b && Math.abs(a.top - b.top) < 9 && a.left + 5 < b.right && b.left + 5 < a.right
      return labels
        .filter((_, index) => {
          const box = boxes[index]
          return (
            box.left < bounds.left - 5 ||
            box.right > bounds.right + 5 ||
            boxes.some((other) => overlap(box, other))
          )
        })
        .map(({ title }) => title)
    }),
  )

test.each(SCENARIOS)(
  '$title is explained, highlighted and run in six lanes that fit a phone',
  async ({ id, risk, expected, rtkQuery }) => {
    const page = await openCompare(`&scenario=${id}`, { width: 380 })
    expect(await page.locator('.ending > p:first-child').allTextContents()).toEqual([
      ...Array(4).fill(`Right ${expected}`),
      rtkQuery?.expected ? `By design ${rtkQuery.expected}` : `Right ${expected}`,
      expect.stringMatching(id === 'success' ? /^Right/ : /^Wrong/),
    ])
    const { thunk, saga, middleware } = EXPLANATIONS[id]
    expect(await page.locator('.risk dd, .how').allTextContents()).toEqual(
      [risk, thunk.how, saga.how, middleware.how].map((text) => text.replaceAll('`', '')),
    )
    expect(await highlightsInView(page)).toEqual([true, true, true])
    expect(await misplacedMarks(page)).toEqual([])
  },
)

test('it opens with the thunk, the saga and the middleware side by side, and others can be chosen', async () => {
  const page = await openCompare()
  const columns = await page
    .locator('.source')
    .evaluateAll((all) => all.map((column) => [column.ariaLabel.split(': ')[1], column.offsetTop]))
  expect(columns).toEqual(['thunk', 'saga', 'middleware'].map((name) => [name, columns[0][1]]))
  const third = page.getByRole('region', { name: 'The third source' })
  expect(await third.locator('.highlighted').allTextContents()).toEqual([
    "    concurrency: 'latest',",
  ])

  for (const whole of await page.getByRole('switch', { name: 'Whole source' }).all())
    await whole.check()
  expect(await highlightsInView(page)).toEqual([true, true, true])
  const file = readFileSync(
    new URL('../../src/implementations/middleware/index.ts', import.meta.url),
    'utf8',
  )
  const withoutLayout = (code) => code.replace(/\/\/ @scenario.*|[\s,]/g, '')
  expect(withoutLayout(await third.locator('pre').textContent())).toBe(withoutLayout(file))

  await third.getByRole('combobox').selectOption('RTK Query')
  await page.reload()
  await third.getByText('Each search has its own cache entry').waitFor()
})

test('each mark is in the row of its request', async () => {
  const page = await openCompare()
  expect(await marksOf(page, 'saga', 'search “tra”')).toEqual([
    'aborted',
    'LIST_EXPENSE',
    'STARTED',
    'FAILURE (aborted)',
  ])
  expect(await marksOf(page, 'thunk', 'search “train”')).toEqual(['200', 'STARTED', 'SUCCESS'])
  expect(await marksOf(page, 'RTK Query', 'search “tra”')).toEqual(['200', 'pending', 'fulfilled'])
})

test('a cancellation shows in every lane that cancels', async () => {
  const page = await openCompare()
  await page.getByRole('radio', { name: 'Cancel' }).check()
  await page.getByText('user cancels', { exact: true }).first().waitFor()
  for (const lane of ['thunk', 'saga', 'middleware', 'createAsyncThunk', 'RTK Query']) {
    expect((await marksOf(page, lane, 'search')).join(), lane).toMatch(/^aborted.*\(aborted\)$/)
    expect(await marksOf(page, lane, 'the user')).toContain('user cancels')
  }
  expect(await marksOf(page, 'tutorial thunk', 'search')).toEqual(['200', 'STARTED', 'SUCCESS'])
})

test('what RTK Query does by design is explained, and not called wrong', async () => {
  const page = await openCompare('&scenario=overlapping-edits')
  await laneOf(page, 'RTK Query').getByText('It sends each mutation at once').waitFor()
  expect(await page.getByRole('status').textContent()).toBe('4 right, 1 by design, 1 wrong')
})

test('it shows the three unit tests, and the table and advice of the manual', async () => {
  const page = await openCompare()
  expect(
    await page.locator('.unit-test pre').getByText('a search is retried after a 503').count(),
  ).toBe(3)
  await page.getByRole('row', { name: 'The caller can await the result Yes No Yes Yes' }).waitFor()
  await page.getByRole('listitem').filter({ hasText: 'Sagas suit long-running flows' }).waitFor()
})

test('a server that does not answer gives an error, and the scenario can be run again', async () => {
  const page = await openCompare('&scenario=success')
  await page.clock.install()
  await page.route('**/api/scratch', () => {})
  await page.getByRole('button', { name: 'Run again' }).click()
  await expect
    .poll(() => page.clock.fastForward(15_000).then(() => page.getByRole('status').textContent()))
    .toContain('The server did not answer within 15 seconds.')
  await page.unrouteAll()
  await page.getByRole('button', { name: 'Run again' }).click()
  await page.getByText('6 right').waitFor()
})

test.each(LOOKS)('it is accessible at $width px in $colorScheme', async (look) => {
  await expectAccessible(await openCompare('&scenario=sign-out', look))
})
