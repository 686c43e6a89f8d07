import { describe, expect, test } from 'vitest'
import { IMPLEMENTATIONS } from '../../src/implementations'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'
import { driveExpenses } from '../support/expenses-page'

const open = useDemo()
const openExpenses = async (query?, options?) => driveExpenses(await open(query, options))
const oldMarks = (page) => page.getByText(/^Old (results|totals)$/).count()

describe.each(IMPLEMENTATIONS)('with $name', ({ name }) => {
  test('an expense is added, found, edited and deleted, stays text, and survives a reload', async () => {
    const { page, add, edit, button, expectNames } = await openExpenses()
    const odd = `<img src=x> 100%_ 費用 ${name}`
    await page.getByRole('radio', { name, exact: true }).check()
    await add(odd, '12.5')
    await expectNames().toContain(odd)
    expect(await page.getByLabel('Name').inputValue()).toBe('')

    await page.reload()
    expect(await page.getByRole('radio', { name, exact: true }).isChecked()).toBe(true)
    await page.getByLabel('Search').pressSequentially('%_ 費')
    await expectNames().toEqual([odd])
    await edit(odd, { Amount: '1234' })
    await expect.poll(() => page.locator('.totals dd').first().textContent()).toBe('1,234.00')
    expect(await page.locator('img').count()).toBe(0)

    await button(`Delete ${odd}`).click()
    await page.getByText('Nothing matches “%_ 費”.').waitFor()
  })

  test('after a failed or a cancelled search the rows are marked as old, until Retry', async () => {
    const { page, button, search, expectNames } = await openExpenses(
      `?implementation=${name}&search=rent`,
    )
    await page.getByLabel('500s').fill('100')
    await search('nothing')
    await page.getByText('The server failed.').waitFor()
    await page.getByText('Matches for “rent”').waitFor()
    expect(await oldMarks(page)).toBe(2)
    await page.getByLabel('500s').fill('0')
    await button('Retry').click()
    await page.getByText('Nothing matches “nothing”.').waitFor()
    expect(await oldMarks(page)).toBe(0)

    await page.getByLabel('Latency').fill('6000')
    await search('cafe')
    await button('Cancel').click()
    await page.getByText('Cancelled.').waitFor()
    expect([await oldMarks(page), await page.getByText('Nothing matches').count()]).toEqual([2, 0])
    await page.getByLabel('Latency').fill('0')
    await button('Retry').click()
    await expectNames().toEqual(['Café crème'])
    expect(await oldMarks(page)).toBe(0)
  })
})

test("another implementation's earlier search is marked as old", async () => {
  const { page, search, expectNames } = await openExpenses('?search=rent')
  await page.getByRole('radio', { name: 'saga' }).check()
  await search('ferry')
  await expectNames().toEqual(['Ferry'])
  await page.getByRole('switch', { name: 'Offline' }).check()
  await page.getByRole('radio', { name: 'middleware' }).check()
  await page.getByText('The connection to the server broke.').waitFor()
  await expectNames().toEqual(['Rent'])
  expect(await oldMarks(page)).toBe(2)
})

test('the search and the page survive a reload and Back, and each Next counts', async () => {
  const { page, button, expectNames } = await openExpenses()
  await page.getByLabel('Search').pressSequentially("farmers'")
  await page.reload()
  await expectNames().toEqual(['Farmers’ market'])
  await page.goBack()
  await page.getByText('Page 1 of 3').waitFor()
  expect(await page.getByLabel('Search').inputValue()).toBe('')

  await page.getByLabel('Latency').fill('6000')
  await button('Next').dblclick()
  await page.getByText('Page 3 of 3').waitFor()
  await button('Reset').click()
  await page.reload()
  await expectNames().toEqual(['Noodles', 'Ferry', 'Museum'])
})

test('the network settings survive a reload, and belong to one tab', async () => {
  const { page } = await openExpenses()
  await page.getByLabel('Jitter').fill('100')
  await page.getByText('Poor connection').waitFor()
  await page.getByRole('switch', { name: 'Offline' }).check()
  await page.reload()
  await page.getByText('The connection to the server broke.').waitFor()
  expect(await page.getByLabel('Jitter').inputValue()).toBe('100')
  expect(await page.locator('.connection').textContent()).toBe('Offline')

  const other = await page.context().newPage()
  await other.goto(page.url())
  await other.getByText('Page 1 of 3').waitFor()
})

test('the network controls apply to uploads', async () => {
  const { page } = await openExpenses()
  const upload = (abort = false) =>
    page.evaluate(
      (shouldAbort) =>
        new Promise((resolve) => {
          const xhr = new XMLHttpRequest()
          let isSlow = false
          xhr.open('POST', '/api/session')
          xhr.upload.onprogress = ({ loaded, total }) => {
            isSlow ||= loaded < total
            if (shouldAbort) xhr.abort()
          }
          xhr.onload = xhr.onerror = xhr.onabort = ({ type }) => resolve([type, xhr.status, isSlow])
          xhr.send(new Blob(['receipt']))
        }),
      abort,
    )
  await page.getByLabel('Latency').fill('200')
  expect([await upload(), await upload(true)]).toEqual([
    ['load', 201, true],
    ['abort', 0, true],
  ])
  await page.getByLabel('500s').fill('100')
  expect(await upload()).toEqual(['load', 500, true])
  await page.getByRole('switch', { name: 'Offline' }).check()
  expect(await upload()).toEqual(['error', 0, false])
})

test('an ambiguous amount and a short year get a message, and the text stays', async () => {
  const { page, fill, button, stored } = await openExpenses()
  await fill('Add an expense', { Name: 'Bicycle', Amount: '1,234', Date: '0026-03-01' })
  await button('Add').click()
  await page.getByText('“1,234” is ambiguous.').waitFor()
  await page.getByText('with all four digits').waitFor()
  expect([await page.getByLabel('Name').inputValue(), await stored('Bicycle')]).toEqual([
    'Bicycle',
    [],
  ])
})

test('the keyboard alone switches, pages, edits and cancels, and keeps its place', async () => {
  const { page, stored } = await openExpenses()
  const focused = () =>
    page.evaluate('document.activeElement.ariaLabel ?? document.activeElement.textContent')
  async function tabTo(pattern) {
    for (let presses = 0; !pattern.test(await focused()); presses++) {
      expect(presses).toBeLessThan(60)
      await page.keyboard.press('Tab')
    }
  }
  await tabTo(/^Search$/)
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('ArrowRight')
  await expect.poll(() => page.url()).toContain('implementation=thunk')

  await page.getByText('23 expenses').waitFor()
  await tabTo(/^Edit Groceries$/)
  await page.keyboard.press('Enter')
  await page.keyboard.type('mistake')
  await page.keyboard.press('Escape')
  await expect.poll(focused).toBe('Edit Groceries')
  await page.keyboard.press('Enter')
  await page.keyboard.press('End')
  await page.keyboard.type(' and tea\n')
  await expect.poll(focused).toBe('Edit Groceries and tea')
  await expect.poll(() => stored('Groceries')).toMatchObject([{ name: 'Groceries and tea' }])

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
  const { page, add } = await openExpenses('', look)
  await page.getByLabel('500s').fill('100')
  await add('Tea')
  await page.getByText('Not confirmed').waitFor()
  await add(' ')
  await page.getByText('Enter a name.').waitFor()
  await page.getByText('Old results').waitFor()
  await expectAccessible(page)
})

test('a restart of the server keeps what the user has typed', async () => {
  const { page, fill, button, stored } = await openExpenses()
  await fill('Add an expense', { Name: 'Half typed', Amount: '3' })
  // Vite's client logs this just before it starts waiting to reload the page.
  const logged = []
  page.on('console', (message) => logged.push(message.text()))
  await open.restartServer()
  await button('Add').click()
  await expect.poll(() => stored('Half typed')).toHaveLength(1)
  expect(logged.join()).not.toContain('Polling for restart')
})
