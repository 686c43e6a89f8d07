import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'

const open = useDemo()

async function openLive(look?) {
  // A token may expire at any time.
  const page = await open('?view=live', { ...look, expectedStatus: 401 })
  await page.getByRole('button', { name: 'Edit Rent' }).waitFor()
  const figure = (name) => page.getByRole('region', { name }).locator('.figure').textContent()
  await expect.poll(() => figure('Total')).not.toBe('…')
  return {
    page,
    figure,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    row: (text) => page.locator('.rows li').filter({ hasText: text }),
    /** Runs an async function's body in the page, with the view's store and requests at hand. */
    run: (code) =>
      page.evaluate(
        `(async () => { const { dispatch } = await import('/live/store.ts'); const { devtools } = await import('/devtools.ts'); ${code} })()`,
      ),
  }
}

test('an edit shows at once, the total follows the server, and a failed delete comes back', async () => {
  const { page, press, row, figure, run } = await openLive()
  await run("window.undo = devtools.addRule({ match: 'PATCH', hold: true })")
  await press('Edit Rent')
  await page.getByRole('form', { name: 'Edit expense' }).getByLabel('Amount').fill('1950')
  await press('Save')
  await expect.poll(() => row('Rent').textContent()).toMatch(/saving…1,950.00/)
  await run('window.undo()')
  await expect.poll(() => figure('Total')).toBe('2,587.04')

  await run("window.undo = devtools.addRule({ match: 'DELETE', status: 500, hold: true })")
  await press('Delete Rent')
  await row('Rent').waitFor({ state: 'detached' })
  await run('window.undo()')
  await page.getByText('“Rent” is back.').waitFor()
  expect(await row('Rent').count()).toBe(1)
})

test('an expired token is refreshed, and the write goes through', async () => {
  const { page, press, figure } = await openLive()
  await Promise.all([page.waitForResponse('**/session/expire'), press('Expire it now')])
  const form = page.getByRole('form', { name: 'Add an expense' })
  await form.getByLabel('Name').fill('Tea')
  await form.getByLabel('Amount').fill('3')
  await press('Add')
  await page.getByRole('button', { name: 'Edit Tea', disabled: false }).waitFor()
  expect(await figure('Token')).toBe('1')
})

test('requests made offline outwait their timeout, and go out in order on reconnect', async () => {
  const { page, run } = await openLive()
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

test('an upload reports rising progress, can be cancelled, and is refused above 5 MB', async () => {
  const { page, press, run } = await openLive()
  const network = await page.context().newCDPSession(page)
  const throttle = (uploadThroughput) =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    })
  const buffer = Buffer.alloc(2_000_000, 'receipt')
  const choose = (name, bytes) =>
    page.getByLabel('File').setInputFiles({ name, mimeType: 'image/png', buffer: bytes })
  const lastUpload = () =>
    run(
      "return devtools.records().findLast(({ type }) => type === 'UPLOAD_RECEIPT')?.actions.map(({ action }) => action)",
    )

  await choose('huge.png', Buffer.alloc(5_000_001))
  await press('Upload')
  await page.getByText('“huge.png” is over the limit of 5 MB.').waitFor()
  expect(await lastUpload()).toBeUndefined()

  await throttle(100_000)
  await choose('費用.png', buffer)
  await page.getByLabel('For', { exact: true }).selectOption({ label: 'Ferry' })
  await press('Upload')
  await expect
    .poll(() => page.getByRole('progressbar').getAttribute('value').then(Number))
    .toBeGreaterThan(0)
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.method() === 'PUT'),
    press('Cancel'),
  ])
  expect((await lastUpload()).at(-1).payload.kind).toBe('aborted')

  await throttle(1_500_000)
  await page.evaluate(`window.shares = []
    new MutationObserver((list) => list.forEach(({ target }) => target.tagName === 'PROGRESS' && shares.push(target.value)))
      .observe(document.body, { subtree: true, attributeFilter: ['value'] })`)
  await press('Upload')
  await page.getByText('Stored 費用.png.').waitFor()
  const shares = await page.evaluate('window.shares')
  expect(new Set(shares).size).toBeGreaterThan(2)
  expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  expect((await lastUpload()).at(-1).type).toBe('UPLOAD_RECEIPT_SUCCESS')

  const [download] = await Promise.all([page.waitForEvent('download'), press('Receipt of Ferry')])
  expect(buffer.equals(readFileSync(await download.path()))).toBe(true)
})

test.each(LOOKS)('it is accessible at $width px in $colorScheme', async (look) => {
  await expectAccessible((await openLive(look)).page)
})
