/* The Live view's list: optimistic updates, following changes, failed reads and infinite scroll. */
import { expect, test } from 'vitest'
import { lunch } from '../support/api'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'
import { openLive, openSecondTab } from '../support/live-page'

const open = useDemo()

test('an edit shows at once, and its old value never shows again', async () => {
  const { page, edit, row, figure, addRule, whenIdle, store, stored } = await openLive(open)
  const release = await addRule({ match: 'PATCH', hold: true })
  await edit('Rent', { Amount: '1950' })
  await expect.poll(() => row('Rent').textContent()).toMatch(/saving…1,950.00/)
  await row('Rent').evaluate((item) => {
    window.shown = new Set()
    new MutationObserver(() => shown.add(item.querySelector('.amount').textContent)).observe(item, {
      subtree: true,
      childList: true,
      characterData: true,
    })
  })

  // This makes the list refetch while the server still has the old amount.
  await Promise.all([page.waitForResponse(/pageSize=50/), store('Overlapping')])
  await release()
  await row('Overlapping').waitFor()
  await expect.poll(() => figure('Total')).toBe('2,599.54')
  await whenIdle()
  expect(await page.evaluate('[...shown]')).toEqual(['1,950.00'])
  expect(await stored('Rent')).toMatchObject([{ amount: 1950 }])
})

test('saved writes stay in the list while it has yet to be refetched', async () => {
  const { add, edit, press, row, addRule, write, stored } = await openLive(open)
  await addRule({ match: 'LIST_EXPENSE', hold: true })
  await add('Fresh')
  await edit('Fresh', { Amount: '77' })
  await press('Delete Museum')
  await write('Museum').getByText('Saved', { exact: true }).waitFor()
  expect(await row('Fresh').allTextContents()).toEqual([expect.stringMatching(/\d77\.00/)])
  expect(await row('Museum').count()).toBe(0)
  expect([await stored('Fresh'), await stored('Museum')]).toMatchObject([[{ amount: 77 }], []])
})

test('Escape cancels an edit', async () => {
  const { page, press, fill, row, stored } = await openLive(open)
  await press('Edit Concert')
  await fill('Edit expense', { Amount: '1' })
  await page.keyboard.press('Escape')
  await page.getByRole('form', { name: 'Edit expense' }).waitFor({ state: 'detached' })
  expect(await row('Concert').textContent()).toContain('58.00')
  expect(await stored('Concert')).toMatchObject([{ amount: 58 }])
})

test('an add, an edit and a delete in one tab show in another', async () => {
  const first = await openLive(open)
  const second = await openSecondTab(first)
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

test('a hidden tab closes its stream, and catches up when it is visible again', async () => {
  const { page, store, row, setHidden } = await openLive(open)
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.url().endsWith('/changes')),
    setHidden(true),
  ])
  await store('Meanwhile')
  await setHidden(false)
  await row('Meanwhile').waitFor()
})

test('a failed refetch of the list or the receipts says so, with Retry', async () => {
  const { page, store, row, press, addRule } = await openLive(open)
  const removals = [
    await addRule({ match: 'LIST_EXPENSE', status: 500 }),
    await addRule({ match: 'LIST_RECEIPT', status: 500 }),
  ]
  await store('Unseen')
  await page.getByText('The list could not be loaded.').waitFor()
  await page.getByText('The receipts could not be listed.').waitFor()
  await page.getByText('Old results').waitFor()
  expect(await row('Unseen').count()).toBe(0)
  await expectAccessible(page)

  for (const remove of removals) await remove()
  await press('Retry: the list')
  await row('Unseen').waitFor()
  await press('Retry: the receipts')
  await expect.poll(() => page.getByRole('alert').count()).toBe(0)
})

test('a stream that gets a 404 says so, and Retry follows changes again', async () => {
  const { page, store, row, press, addRule, setOffline } = await openLive(open)
  const removeRule = await addRule({ match: 'FOLLOW_CHANGES', status: 404 })
  await setOffline(true)
  await setOffline(false)
  await page.getByText('The list no longer follows changes').waitFor()
  await removeRule()
  await press('Retry: following changes')
  await store('Followed')
  await row('Followed').waitFor()
  expect(await page.getByRole('alert').count()).toBe(0)
})

test('requests made offline do not time out, and are sent in order on reconnect', async () => {
  const { page, run } = await openLive(open)
  const sent = []
  page.on(
    'request',
    (request) => request.url().endsWith('/api/expenses') && sent.push(request.postDataJSON().name),
  )
  await page.clock.install()
  await page.context().setOffline(true)
  await run(`window.handles = ['1st', 'aborted', '2nd', '3rd'].map((name) => dispatch({
    type: 'OFFLINE',
    meta: { request: { method: 'POST', url: '/expenses', body: { name, amount: 1, spentOn: '2020-01-01', category: 'other' } } },
  }))
  handles[1].abort()`)
  await page.clock.runFor(120_000)
  expect(sent).toEqual([])

  await page.context().setOffline(false)
  const ids = await run(
    'return (await Promise.all(handles)).map(({ payload }) => payload.id ?? payload.kind)',
  )
  expect(sent).toEqual(['1st', '2nd', '3rd'])
  expect(ids).toEqual([ids[0], 'aborted', ids[0] + 1, ids[0] + 2])
})

test.each(LOOKS)('it is accessible at $width px in $colorScheme', async (look) => {
  await expectAccessible((await openLive(open, look)).page)
})

test('the samples button adds enough to scroll through, each once, past an insert and a failed page', async () => {
  const { page, call, row, press, addRule, doubleClick, whenIdle, card } = await openLive(open)
  const countStored = async () => (await call('GET', '/expenses')).body.count
  const before = await countStored()

  // The server applies the first try, whose response is lost.
  await page.evaluate(`const send = fetch
    window.fetch = async (url, init) => {
      if (!url.endsWith('/samples')) return send(url, init)
      const response = await send(url, init)
      if (!response.ok) return response
      window.fetch = send
      throw new TypeError('Failed to fetch')
    }`)
  await doubleClick('Add 200 samples', () => page.getByText('The samples were not').waitFor())
  await press('Retry: the samples')
  await card('Expenses')
    .getByText(`${before + 200} on the server`)
    .waitFor()
  await whenIdle()
  expect(await countStored()).toBe(before + 200)

  const scroll = () =>
    page.locator('.scroller').evaluate((box) => box.scrollTo(0, box.scrollHeight))
  const count = () => row('').count()
  expect(await count()).toBe(50)
  await scroll()
  await expect.poll(count).toBe(100)

  await call('POST', '/expenses', { ...lunch, name: 'On top', spentOn: '2999-01-01' })
  await row('On top').waitFor()
  const removeRule = await addRule({ match: 'LIST_EXPENSE', status: 500 })
  await scroll()
  await page.getByText('The rest could not be loaded.').waitFor()
  expect(await count()).toBe(100)
  await removeRule()
  await press('Retry: the list')

  const pages = [1, 2, 3].map((at) => call('GET', `/expenses?pageSize=100&page=${at}`))
  const all = (await Promise.all(pages)).flatMap(({ body }) => body.items.map(({ name }) => name))
  await expect
    .poll(() => scroll().then(() => page.locator('.rows .name').allTextContents()))
    .toEqual(all)
  expect(await page.locator('.list-end').count()).toBe(0)
})
