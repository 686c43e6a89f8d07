import { expect, test } from 'vitest'
import { expectAccessible, useDemo } from '../support/browser'

const open = useDemo()

test('its lane says what it does by design, and does not call that wrong', async () => {
  const page = await open('?view=compare&scenario=overlapping-edits')
  const lane = page.getByRole('region', { name: 'RTK Query', exact: true })
  await lane.getByText('It sends each mutation at once').waitFor()
  expect(await lane.locator('.badge').textContent()).toBe('By design')
  expect(await lane.getByRole('listitem').first().textContent()).toBe('PATCH /expenses/1 · 200')
  await expectAccessible(page)
})

test.each([380, 1280, 1440])('at %i px no name wraps, and no source is cut off', async (width) => {
  const page = await open('?view=compare', { width })
  await page.getByText('All four agree').waitFor()
  const misfits = await page.locator('.lane h2, .sources h2, .files').evaluateAll((elements) =>
    elements
      .filter((element) => {
        const text = document.createRange()
        text.selectNodeContents(element)
        const wraps = element.matches('h2') && text.getClientRects().length > 1
        return wraps || element.scrollWidth > element.clientWidth
      })
      .map(({ textContent }) => textContent.slice(0, 40)),
  )
  expect(misfits).toEqual([])
})
