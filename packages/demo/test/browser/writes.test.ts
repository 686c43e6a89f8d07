/* One intent is stored once, and no failure is lost. The database is the witness. */
import { describe, expect, test } from 'vitest'
import { IMPLEMENTATIONS } from '../../src/implementations'
import { useDemo } from '../support/browser'
import { driveExpenses } from '../support/expenses-page'

const open = useDemo()

describe.each(IMPLEMENTATIONS)('with $name', ({ name, folder }) => {
  const openTab = async () => driveExpenses(await open(`?implementation=${name}`))
  /** The tests share a database, so each has names of its own. */
  const own = (text) => `${text} (${folder})`

  test('adding again, while it saves or after a timeout, stores the expense once', async () => {
    const { page, add, write, stored } = await openTab()
    const tea = own('Tea')
    await page.clock.install()
    await page.getByLabel('Latency').fill('6000')
    await add(tea, '4.5')
    await add(tea, '4,50')
    await page.getByText('already being saved').waitFor()
    await expect.poll(() => stored(tea)).toHaveLength(1)

    await expect
      .poll(() => page.clock.fastForward(5000).then(() => write(tea).textContent()))
      .toMatch(/4\.50.*took too long.*may have been saved/)
    await page.getByLabel('Latency').fill('0')
    await add(tea, '4.50')
    await write(tea).getByText('Saved', { exact: true }).waitFor()
    expect(await stored(tea)).toMatchObject([{ amount: 4.5 }])

    // That intent is over, so the same values are now a second expense.
    await add(tea, '4.50')
    await expect.poll(() => stored(tea)).toHaveLength(2)
  })

  test('of two overlapping adds the failed one stays, also after leaving the view', async () => {
    const { page, add, button, holdNext, write, stored } = await openTab()
    const [first, second] = [own('First'), own('Second')]
    const release = await holdNext('POST')
    await add(first, '7')
    await add(second)
    await write(second).getByText('Saved', { exact: true }).waitFor()
    await page.getByRole('link', { name: 'Live' }).click()
    await release(500)
    await page.goBack()

    await expect.poll(() => write(first).textContent()).toMatch(/7\.00.*Status 500.*RetryDismiss/)
    expect([(await stored(first)).length, (await stored(second)).length]).toEqual([0, 1])
    await button(`Retry: Add “${first}”`).click()
    await button(`Edit ${first}`).waitFor()
    expect(await stored(first)).toMatchObject([{ amount: 7 }])
  })

  test('two tabs edit different fields of one expense, and both edits hold', async () => {
    const [one, two] = await Promise.all([openTab(), openTab()])
    const shared = own('Shared')
    await one.store(shared)
    await Promise.all([one.search(shared), two.search(shared)])
    await two.button(`Edit ${shared}`).click()
    await one.edit(shared, { Amount: '99' })
    await expect.poll(() => one.stored(shared)).toMatchObject([{ amount: 99 }])
    await two.fill('Edit expense', { Name: `${shared} renamed` })
    await two.button('Save').click()
    await expect
      .poll(() => two.stored(shared))
      .toMatchObject([{ name: `${shared} renamed`, amount: 99 }])
  })

  test('a double click on Add, Save, Retry, Dismiss or Delete does one thing', async () => {
    const { page, button, fill, search, holdNext, expectNames, store, stored, write } =
      await openTab()
    const [added, kept] = [own('Double'), `${own('Double')} kept`]
    await store(kept)
    await search(added)
    /** The second click comes when the page has reacted to the first, as a person's does. */
    async function doubleClick(name, reacted) {
      await button(name).click()
      await reacted()
      await page.mouse.down({ clickCount: 2 })
      await page.mouse.up({ clickCount: 2 })
    }

    await fill('Add an expense', { Name: added, Amount: '3' })
    await doubleClick('Add', () => expectNames().toEqual([added, kept]))
    expect(await page.getByRole('alert').count()).toBe(0)

    // The second click falls on Add, whose form holds another expense.
    await fill('Add an expense', { Name: `${added} half typed`, Amount: '1' })
    await button(`Edit ${added}`).click()
    await fill('Edit expense', { Amount: '8' })
    await doubleClick('Save', () => write('Edit').getByText('Saved', { exact: true }).waitFor())
    expect(await page.getByLabel('Name').inputValue()).toBe(`${added} half typed`)

    // Each second click falls on the same button of the next failed write.
    await page.getByLabel('500s').fill('100')
    for (const [index, each] of [added, kept, kept].entries()) {
      await button(`Edit ${each}`).click()
      await fill('Edit expense', { Amount: String(20 + index) })
      await button('Save').click()
      await expect.poll(() => page.locator('.writes .failed').count()).toBe(index + 1)
    }
    await page.getByLabel('500s').fill('0')
    const expectFailed = () => expect.poll(() => page.locator('.writes .failed').count())
    await doubleClick(`Dismiss: Edit “${added}”`, () => expectFailed().toBe(2))
    const release = await holdNext('PATCH')
    await page.getByRole('button', { name: 'Retry: Edit' }).first().dblclick({ delay: 20 })
    await release()
    await write('21.00').getByText('Saved', { exact: true }).waitFor()
    await expectFailed().toBe(1)
    expect((await stored(added)).map(({ amount }) => amount)).toEqual([8, 21])

    // The second click falls on the next row's Delete.
    await doubleClick(`Delete ${added}`, () => expectNames().toEqual([kept]))
    expect(await write('Delete').count()).toBe(1)
    expect(await write(`Delete “${kept}”`).count()).toBe(0)
    expect(await stored(added)).toMatchObject([{ name: kept }])
  })

  test('an add that ends after a switch to this implementation shows in its list', async () => {
    const other = name === 'thunk' ? 'saga' : 'thunk'
    const { page, add, button, holdNext, write } = await driveExpenses(
      await open(`?implementation=${other}`),
    )
    const release = await holdNext('POST')
    await add(own('Switched'))
    await page.getByRole('radio', { name, exact: true }).check()
    await page.getByText(/^\d+ expenses$/).waitFor()
    expect(await write('Switched').textContent()).toContain('Saving…')
    await release()
    await button(`Edit ${own('Switched')}`).waitFor()
  })
})

test('a refused edit stays after another row was opened, and closes no form', async () => {
  const { page, button, edit, fill, holdNext, write, stored } = await driveExpenses(
    await open('?search=tra'),
  )
  const release = await holdNext('PATCH')
  await edit('Tram pass', { Name: 'Tram ticket' })
  await button('Edit Train to the coast').click()
  await fill('Edit expense', { Amount: '5' })
  await release(404)
  await expect.poll(() => write('Tram pass').textContent()).toMatch(/Not saved.*Tram ticket.*404/)
  const amount = page.getByRole('form', { name: 'Edit expense' }).getByLabel('Amount')
  expect(await amount.inputValue()).toBe('5')

  await button('Dismiss: Edit “Tram pass”').click()
  await write('Tram pass').waitFor({ state: 'detached' })
  expect(await stored('Tram')).toMatchObject([{ name: 'Tram pass' }])
})

test('an edit can be taken back while it is still being saved', async () => {
  const { edit, holdNext, write, stored } = await driveExpenses(await open('?search=rent'))
  const release = await holdNext('PATCH')
  await edit('Rent', { Amount: '1' })
  await edit('Rent', { Amount: '950' })
  await release()
  await write('950.00').getByText('Saved', { exact: true }).waitFor()
  expect(await stored('Rent')).toMatchObject([{ amount: 950 }])
})

test('an edit that was saved, though its response was lost, shows in the list', async () => {
  const { page, edit, expectNames, loseResponses } = await driveExpenses(
    await open('?search=laundry'),
  )
  await loseResponses('PATCH')
  await edit('Laundry', { Name: 'Laundry and ironing' })
  await page.getByText('Not confirmed').waitFor()
  await expectNames().toEqual(['Laundry and ironing'])
})

test('after the user has deleted the row of an unconfirmed add, adding it again stores it', async () => {
  const { page, add, button, loseResponses, stored } = await driveExpenses(await open())
  await loseResponses('POST')
  await add('Stamps')
  await page.getByText('Not confirmed').waitFor()
  await button('Delete Stamps').click()
  await expect.poll(() => stored('Stamps')).toEqual([])
  await add('Stamps')
  await expect.poll(() => stored('Stamps')).toHaveLength(1)
})

test('a double tap deletes one row', async () => {
  const { page, write, stored } = await driveExpenses(await open('?search=pass'))
  await page.getByRole('button', { name: 'Delete' }).evaluateAll((buttons) => {
    const taps = buttons.map(
      () => new PointerEvent('click', { pointerType: 'touch', detail: 1, bubbles: true }),
    )
    buttons.reverse().forEach((button, index) => button.dispatchEvent(taps[index]))
  })
  await write('Delete').getByText('Saved', { exact: true }).waitFor()
  expect(await stored('pass')).toMatchObject([{ name: 'Climbing day pass' }])
})

test('a second Enter reports no errors on the cleared form', async () => {
  const { page, fill, button, stored } = await driveExpenses(await open())
  await fill('Add an expense', { Name: 'Twice', Amount: '3' })
  await page.keyboard.press('Enter')
  await page.keyboard.press('Enter')
  await button('Edit Twice').waitFor()
  expect([await page.getByRole('alert').count(), (await stored('Twice')).length]).toEqual([0, 1])
})
