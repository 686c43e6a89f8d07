import { expect, test } from 'vitest'
import { expectAccessible, useDemo } from '../support/browser'

const open = useDemo()
const namesOn = (page) => expect.poll(() => page.locator('.rows .name').allTextContents())
const button = (page, name) => page.getByRole('button', { name, exact: true })

test('with RTK Query, an expense is added, found, edited and deleted', async () => {
  const page = await open('', { expectedStatus: 422 })
  await page.getByRole('radio', { name: 'RTK Query' }).check()
  const form = page.getByRole('form', { name: 'Add an expense' })
  await form.getByLabel('Name').fill('100%_ 費用')
  await form.getByLabel('Amount').fill('twelve')
  await page.keyboard.press('Enter')
  await form.getByText('Enter an amount such as 12.50').waitFor()
  await form.getByLabel('Amount').fill('12.5')
  await page.keyboard.press('Enter')
  await namesOn(page).toContain('100%_ 費用')

  await page.reload()
  await page.getByLabel('Search').pressSequentially('%_ 費')
  await namesOn(page).toEqual(['100%_ 費用'])
  await button(page, 'Edit 100%_ 費用').click()
  await page.getByRole('form', { name: 'Edit expense' }).getByLabel('Amount').fill('1234')
  await button(page, 'Save').click()
  await expect.poll(() => page.locator('.totals dd').first().textContent()).toBe('1,234.00')
  await button(page, 'Delete 100%_ 費用').click()
  await page.getByText('Nothing matches “%_ 費”.').waitFor()
})

test('with RTK Query, a failed search and a cancelled one can be retried', async () => {
  const page = await open('?implementation=RTK Query')
  await page.getByText('Page 1 of 3').waitFor()
  await page.getByLabel('500s').fill('100')
  await page.getByLabel('Search').fill('rent')
  await page.getByText('The server failed.').waitFor()
  await page.getByLabel('500s').fill('0')
  await page.getByLabel('Latency').fill('6000')
  await button(page, 'Retry').click()
  await button(page, 'Cancel').click()
  await page.getByText('Cancelled.').waitFor()
  await page.getByLabel('Latency').fill('0')
  await button(page, 'Retry').click()
  await namesOn(page).toEqual(['Rent'])
})

test('an edit that was saved, though its reply was lost, shows in the list', async () => {
  const page = await open()
  await page.evaluate(`{
    const send = fetch
    window.fetch = async (url, init) => {
      const response = await send(url, init)
      if (init?.method === 'PATCH') throw new TypeError('Failed to fetch')
      return response
    }
  }`)
  await button(page, 'Edit Groceries').click()
  await page.getByRole('form', { name: 'Edit expense' }).getByLabel('Name').fill('Bread')
  await button(page, 'Save').click()
  await namesOn(page).toContain('Bread')
})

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
