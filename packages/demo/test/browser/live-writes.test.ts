/* The Live view's writes, which go through the outbox. The database is the witness. */
import { expect, test } from 'vitest'
import { lunch } from '../support/api'
import { useDemo } from '../support/browser'
import { openLive, openSecondTab } from '../support/live-page'

const open = useDemo()

/** Makes the server apply each POST of an expense, and loses the response, until the next reload. */
const loseResponses = (page) =>
  page.evaluate(`const send = fetch
    window.fetch = async (url, init) => {
      const response = await send(url, init)
      const isLost = response.status === 201 && url.endsWith('/expenses')
      if (isLost) throw new TypeError('Failed to fetch')
      return response
    }`)

/** Answers the next add of this name with a status, and keeps it from the server. */
const answerAddOf = (page, name, status) =>
  page.evaluate(`{
    const send = fetch
    let isUsed = false
    window.fetch = async (url, init) => {
      if (isUsed || !String(init?.body).includes('"${name}"')) return send(url, init)
      isUsed = true
      return Response.json({ message: 'Status ${status}.' }, { status: ${status} })
    }
  }`)

/** Skips the outbox's backoff until something shows. */
const wakeUntil = ({ wake }, locator) =>
  expect.poll(() => wake().then(() => locator.count()), { timeout: 40_000 }).toBe(1)

test('a double click on Add or Delete does one thing', async () => {
  const { page, fill, doubleClick, row, stored, whenIdle, call } = await openLive(open)
  const count = async () => (await call('GET', '/expenses')).body.count
  const before = await count()
  await fill('Add an expense', { Name: 'Twice', Amount: '3' })
  await doubleClick('Add', () => row('Twice').waitFor())
  await whenIdle()
  expect(await stored('Twice')).toHaveLength(1)
  expect(await page.getByRole('alert').count()).toBe(0)

  // The second click falls on the next row's Delete.
  await doubleClick('Delete Twice', () => row('Twice').waitFor({ state: 'detached' }))
  await whenIdle()
  expect([await stored('Twice'), await count()]).toEqual([[], before])
})

test('offline, Add clears the form and shows a waiting row, and the same values are stored once', async () => {
  const { page, add, row, write, figure, stored, setOffline, whenIdle } = await openLive(open)
  await setOffline(true)
  await page.locator('.masthead').getByText('Offline').waitFor()
  await add('Tea')
  await row(/Tea.*waiting to be saved/).waitFor()
  expect(await page.getByLabel('Name').inputValue()).toBe('')
  expect(await write('Tea').textContent()).toContain('Waiting')
  await add('Tea')
  await page.getByText('“Tea” is already being saved.').waitFor()
  expect(await figure('outbox')).toBe('1')

  await setOffline(false)
  await write('Tea').getByText('Saved', { exact: true }).waitFor()
  await whenIdle()
  const named = async () => (await stored('Tea')).filter(({ name }) => name === 'Tea')
  expect(await named()).toHaveLength(1)

  // Once it is saved, the same values are a new expense.
  await setOffline(true)
  await add('Tea')
  await expect.poll(() => row(/^Tea/).count()).toBe(2)
  await setOffline(false)
  await expect.poll(named).toHaveLength(2)
})

test('writes made offline show as waiting after a reload, and are then applied', async () => {
  const { page, add, edit, press, row, write, stored, setOffline, figure } = await openLive(open)
  await setOffline(true)
  await add('Unsent')
  await edit('Concert', { Amount: '77' })
  await press('Delete Museum')
  await expect.poll(() => figure('outbox')).toBe('3')

  await page.reload()
  await row(/Museum.*waiting to be deleted/).waitFor()
  await row(/Concert.*waiting to be saved77\.00/).waitFor()
  await row(/Unsent.*waiting to be saved/).waitFor()
  expect(await write('Waiting').locator('.title').allTextContents()).toEqual([
    'Add “Unsent”',
    'Edit “Concert”',
    'Delete “Museum”',
  ])
  expect(await stored('Museum')).toHaveLength(1)

  await setOffline(false)
  await row('Museum').waitFor({ state: 'detached' })
  expect(await Promise.all(['Unsent', 'Concert', 'Museum'].map(stored))).toMatchObject([
    [{ amount: 3 }],
    [{ amount: 77 }],
    [],
  ])
  expect(await row('Unsent').count()).toBe(1)
})

test('a refusal stays on screen past a later success, a change of view and a reload', async () => {
  const { page, add, press, row, write, stored, setOffline } = await openLive(open)
  await setOffline(true)
  await add('y'.repeat(121))
  await page.getByRole('form').getByText('Use at most 120 characters.').waitFor()
  await answerAddOf(page, 'Refused', 422)
  await add('Refused')
  await add('Accepted')
  await setOffline(false)
  await write('Accepted').getByText('Saved', { exact: true }).waitFor()
  expect(await write('Refused').textContent()).toMatch(/Not saved.*Status 422/)
  expect([await row('Refused').count(), await stored('Refused')]).toEqual([0, []])

  await page.getByRole('link', { name: 'Expenses' }).click()
  await page.getByRole('link', { name: 'Live' }).click()
  await write('Refused').waitFor()
  await page.reload()
  await press('Retry: Add “Refused”')
  await write('Refused').getByText('Saved', { exact: true }).waitFor()
  expect(await stored('Refused')).toHaveLength(1)
})

test('a refused edit and a refused delete are rolled back, and stay until they are dismissed', async () => {
  const { edit, press, row, write, stored, addRule } = await openLive(open)
  await addRule({ match: 'PATCH', status: 403 })
  await addRule({ match: 'DELETE', status: 403 })
  await edit('Laundry', { Amount: '99' })
  await press('Delete Ferry')
  await write('Ferry').getByText('Not saved').waitFor()
  expect(await write('Laundry').textContent()).toMatch(/Not saved.*99\.00/)
  expect(await row('Laundry').textContent()).toMatch(/\d9\.00Edit/)
  expect(await row('Ferry').textContent()).not.toContain('deleting')
  await press('Dismiss: Edit “Laundry”')
  await write('Laundry').waitFor({ state: 'detached' })
  expect(await write('Ferry').count()).toBe(1)
  expect([await stored('Laundry'), await stored('Ferry')]).toMatchObject([[{ amount: 9 }], [{}]])
})

test('an add whose response is lost shows once, also when it is blocked and after a reload', async () => {
  const tab = await openLive(open)
  const { page, add, row, stored, write, card, whenIdle } = tab
  const { count } = (await tab.call('GET', '/expenses')).body
  await loseResponses(page)
  await add('Lost')
  await row('Lost').waitFor()
  await page.locator('.rows').evaluate((list) => {
    window.counts = new Set()
    new MutationObserver(() => counts.add(list.textContent.split('Lost').length - 1)).observe(
      list,
      { subtree: true, childList: true },
    )
  })
  await wakeUntil(tab, page.getByText('Add “Lost” is not getting through'))
  // A blocked write no longer holds the list's refetch back.
  await card('Expenses')
    .getByText(`${count + 1} on the server`)
    .waitFor()
  expect(await page.evaluate('[...counts]')).toEqual([1])

  await page.reload()
  await write('Lost').getByText('Saved', { exact: true }).waitFor()
  expect(await row('Lost').count()).toBe(1)
  await whenIdle()
  expect([await row('Lost').count(), (await stored('Lost')).length]).toEqual([1, 1])
})

test('a blocked write can be discarded, which lets the next one through', async () => {
  const tab = await openLive(open)
  const { add, press, row, write, stored, addRule, button } = tab
  await addRule({ match: 'DELETE', status: 503 })
  await press('Delete Noodles')
  await add('Behind')
  await wakeUntil(tab, button('Discard: Delete “Noodles”'))
  await press('Discard: Delete “Noodles”')
  await write('Behind').getByText('Saved', { exact: true }).waitFor()
  expect(await row('Noodles').textContent()).not.toContain('deleting')
  expect([await stored('Noodles'), await stored('Behind')]).toMatchObject([[{}], [{}]])
})

test('after ten 500s a write is listed as failed, also after a reload, and Retry stores it', async () => {
  const tab = await openLive(open)
  const { page, add, press, write, row, stored, addRule, button } = tab
  await addRule({ match: 'ADD_EXPENSE', status: 500 })
  await add('Retried')
  await wakeUntil(tab, button('Retry: Add “Retried”'))
  await button('Discard: Add “Retried”').waitFor()
  expect([await write('Not confirmed').count(), await row('Retried').count()]).toEqual([1, 0])

  await page.reload()
  await press('Retry: Add “Retried”')
  await write('Retried').getByText('Saved', { exact: true }).waitFor()
  expect(await stored('Retried')).toHaveLength(1)
})

test('a failed write that is discarded in another tab is gone from both', async () => {
  const tab = await openLive(open)
  const { page, add, write, stored, button } = tab
  // The outbox keeps a write that is answered with a redirect which was not followed.
  await answerAddOf(page, 'Unwanted', 300)
  await add('Unwanted')
  await button('Discard: Add “Unwanted”').waitFor()

  const second = await openSecondTab(tab)
  await second.press('Discard: Add “Unwanted”')
  await second.write('Unwanted').waitFor({ state: 'detached' })
  const focus = () => page.evaluate("dispatchEvent(new Event('focus'))")
  await expect.poll(() => focus().then(() => write('Unwanted').count())).toBe(0)
  expect(await stored('Unwanted')).toEqual([])
})

test('adding the values of a failed write again resends it under the same key', async () => {
  const { page, add, button, write, stored } = await openLive(open)
  // The server applies it, and a proxy answers with a redirect that is not followed.
  await page.evaluate(`const send = fetch
    window.fetch = async (url, init) => {
      const response = await send(url, init)
      if (response.status !== 201) return response
      window.fetch = send
      return new Response(null, { status: 300 })
    }`)
  await add('Again')
  await button('Discard: Add “Again”').waitFor()
  await add('Again')
  await write('Again').getByText('Saved', { exact: true }).waitFor()
  expect([await write('Again').count(), (await stored('Again')).length]).toEqual([1, 1])
})

test('the page says why its writes wait behind those of another tab', async () => {
  const stuck = await openLive(open)
  const other = await openSecondTab(stuck)
  await stuck.page.getByLabel('Dropped connections').fill('100')
  await stuck.add('Queued 1')
  await expect.poll(() => other.figure('outbox')).toBe('1')
  await other.add('Queued 2')
  await expect.poll(() => other.figure('outbox')).toBe('2')
  await other
    .card('outbox')
    .getByText('Another tab has 1 write to send. All tabs share one queue')
    .waitFor()
  expect(await other.stored('Queued')).toEqual([])

  await stuck.page.close()
  await expect.poll(() => other.figure('outbox')).toBe('0')
  expect(await other.stored('Queued')).toMatchObject([{ name: 'Queued 2' }, { name: 'Queued 1' }])
})

test('writes that version 0.2 stored are sent, and an entry that cannot be read is reported', async () => {
  const { page, store, stored } = await openLive(open)
  const { id } = await store('Before')
  const typed = { ...lunch, amount: '4.50' }
  const entry = (type, arg) => ({
    version: 1,
    type,
    owner: 'guest',
    key: crypto.randomUUID().replaceAll('-', ''),
    since: 1,
    serverErrors: 0,
    arg,
  })
  const items = {
    0: entry('ADD_EXPENSE', { ...typed, name: 'Inherited' }),
    1: entry('UPDATE_EXPENSE', { ...typed, name: 'After', id }),
    2: entry('ADD_EXPENSE', { ...typed, name: 'Invalid', amount: 'much' }),
    3: { version: 1 },
    first: { version: 1, at: 0, kept: [] },
    next: { version: 1, at: 4 },
  }
  await page.evaluate(async (values) => {
    const opening = indexedDB.open('courier-outbox')
    await new Promise((resolve) => (opening.onsuccess = resolve))
    const transaction = opening.result.transaction('items', 'readwrite')
    for (const [key, value] of Object.entries(values)) {
      transaction.objectStore('items').put(JSON.stringify(value), `courier-outbox:"guest":${key}`)
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve))
  }, items)

  // Only the first tab's console is watched, and the 422 goes to the second.
  const second = await page.context().newPage()
  const url = page.url()
  await page.close()
  await second.goto(url)
  await second.locator('.writes .failed').getByText('Enter an amount').waitFor()
  expect([await stored('Inherited'), await stored('After')]).toMatchObject([
    [{ amount: 4.5 }],
    [{ id, amount: 4.5 }],
  ])
  await second
    .getByRole('region', { name: 'outbox' })
    .getByRole('button', { name: 'Discard' })
    .waitFor()
})
