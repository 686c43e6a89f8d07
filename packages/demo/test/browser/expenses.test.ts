import { describe, expect, test } from 'vitest'
import { CONTENDERS } from '../../src/implementations'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'

const open = useDemo()
const namesOn = (page) => expect.poll(() => page.locator('.rows .name').allTextContents())
const button = (page, name) => page.getByRole('button', { name, exact: true })

describe.each(CONTENDERS)('with $name', ({ name }) => {
  test('an expense is added, found, edited and deleted, stays text, and survives a reload', async () => {
    const page = await open('', { expectedStatus: 422 })
    const odd = `<img src=x> 100%_ 費用 ${name}`
    await page.getByRole('radio', { name, exact: true }).check()
    const form = page.getByRole('form', { name: 'Add an expense' })
    await form.getByLabel('Name').fill(odd)
    await form.getByLabel('Amount').fill('twelve')
    await page.keyboard.press('Enter')
    await form.getByText('Enter an amount such as 12.50').waitFor()
    expect(await form.getByLabel('Name').inputValue()).toBe(odd)
    await form.getByLabel('Amount').fill('12.5')
    await page.keyboard.press('Enter')
    await namesOn(page).toContain(odd)
    expect(await form.getByLabel('Name').inputValue()).toBe('')

    await page.reload()
    expect(await page.getByRole('radio', { name, exact: true }).isChecked()).toBe(true)
    await page.getByLabel('Search').pressSequentially('%_ 費')
    await namesOn(page).toEqual([odd])
    expect(await page.locator('img').count()).toBe(0)

    await button(page, `Edit ${odd}`).click()
    await page.getByRole('form', { name: 'Edit expense' }).getByLabel('Amount').fill('1234')
    await button(page, 'Save').click()
    await expect.poll(() => page.locator('.totals dd').first().textContent()).toBe('1,234.00')

    await button(page, `Delete ${odd}`).click()
    await page.getByText('Nothing matches “%_ 費”.').waitFor()
  })

  test('a bad network shows an error, a slow one can be cancelled, and both can be retried', async () => {
    const [page, other] = [await open(`?implementation=${name}`), await open()]
    await page.getByLabel('500s').fill('100')
    await page.getByLabel('Search').fill('rent')
    await page.getByText('The server failed.').waitFor()
    await other.getByLabel('Search').fill('rent')
    await namesOn(other).toEqual(['Rent'])

    await page.getByLabel('500s').fill('0')
    await page.getByLabel('Latency').fill('6000')
    await button(page, 'Retry').click()
    await button(page, 'Cancel').click()
    await page.getByText('Cancelled.').waitFor()
    await page.getByLabel('Latency').fill('0')
    await button(page, 'Retry').click()
    await namesOn(page).toEqual(['Rent'])
  })
})

test('the keyboard alone switches, pages and edits, and keeps its place', async () => {
  const page = await open()
  const focused = () =>
    page.evaluate('document.activeElement.ariaLabel ?? document.activeElement.textContent')
  async function tabTo(pattern) {
    for (let presses = 0; !pattern.test(await focused()); presses++) {
      expect(presses).toBeLessThan(60)
      await page.keyboard.press('Tab')
    }
  }
  await page.getByText('Page 1 of 3').waitFor()
  await tabTo(/^Search$/)
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('ArrowRight')
  expect(page.url()).toContain('implementation=thunk')

  await page.getByText('23 expenses').waitFor()
  await tabTo(/^Edit Groceries$/)
  await page.keyboard.press('Enter')
  await page.keyboard.press('End')
  await page.keyboard.type(' and tea\n')
  await expect.poll(focused).toBe('Edit Groceries and tea')

  await tabTo(/^Next$/)
  await page.keyboard.press('Enter')
  await page.getByText('Page 2 of 3').waitFor()
  expect(await focused()).toBe('Next')
})

test('redux-logger and the Redux DevTools extension get the actions', async () => {
  const page = await open()
  await page.addInitScript(`window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ = (options) => (...enhancers) => (createStore) => {
    window.extensionOptions = options
    return enhancers.reduceRight((inner, enhancer) => enhancer(inner), createStore)
  }`)
  const logged = page.waitForEvent('console', (message) =>
    message.text().includes('LIST_EXPENSE_SUCCESS'),
  )
  await page.reload()
  await logged
  await expect
    .poll(() => page.evaluate('window.extensionOptions?.name'))
    .toBe('Expenses (middleware)')
})

test.each(LOOKS)('it is accessible at $width px in $colorScheme, errors included', async (look) => {
  const page = await open('', { ...look, expectedStatus: 422 })
  await page.getByText('Page 1 of 3').waitFor()
  await button(page, 'Add').click()
  await page.getByText('Enter a name.').waitFor()
  await expectAccessible(page)
})
