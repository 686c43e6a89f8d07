/* The Live view's session: token refreshes, signing out, and a server that restarts. */
import { expect, test } from 'vitest'
import { expectAccessible, useDemo } from '../support/browser'
import { openLive, openSecondTab } from '../support/live-page'

const open = useDemo()

test('an expired token is refreshed, and the write goes through', async () => {
  const { page, press, add, button, figure, stored } = await openLive(open)
  const before = Number(await figure('Token'))
  await Promise.all([page.waitForResponse('**/session/expire'), press('Expire it now')])
  await add('Scones')
  await button('Edit Scones').and(page.locator(':enabled')).waitFor()
  expect(Number(await figure('Token'))).toBeGreaterThan(before)
  expect(await stored('Scones')).toHaveLength(1)
})

test('signing out leaves nothing of the user, and a waiting write is sent on their return', async () => {
  const tab = await openLive(open)
  const { page, press, add, fill, figure, stored, run, setOffline } = tab
  const readState = () => run('return JSON.stringify(store.getState())')
  await setOffline(true)
  await add('Unsent')
  await expect.poll(() => figure('outbox')).toBe('1')
  await fill('Add an expense', { Name: 'Half typed' })
  const { session } = JSON.parse(await readState())

  await press('Sign out')
  await page.getByText('You are signed out.').waitFor()
  await Promise.all([page.waitForResponse('**/session/end'), setOffline(false)])
  await expectAccessible(page)
  expect(await readState()).not.toMatch(/Rent|Unsent|Token/)
  expect(await page.locator('main').textContent()).not.toMatch(/Rent|Unsent/)
  expect(await run('return devtools.records().at(-1).type')).toBe('END_SESSION')
  expect((await tab.call('POST', '/session/refresh', session)).status).toBe(401)
  expect(await stored('Unsent')).toEqual([])

  await press('Sign in')
  await expect.poll(() => stored('Unsent')).toHaveLength(1)
  await expect.poll(() => figure('outbox')).toBe('0')
  expect(await page.getByLabel('Name').inputValue()).toBe('')
})

test('a double click on Sign out signs out and closes the stream, and a reload does not sign in', async () => {
  const { page, doubleClick, run } = await openLive(open)
  const signedOut = page.getByText('You are signed out.')
  const signIns = () => run("return devtools.records().filter(({ type }) => type === 'SIGN_IN')")
  await run('devtools.clear()')
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.url().endsWith('/changes')),
    doubleClick('Sign out', () => signedOut.waitFor()),
  ])
  expect(await signIns()).toEqual([])
  await page.reload()
  await signedOut.waitFor()
  expect(await signIns()).toEqual([])
})

test('a server restart loses no typing and no write, and signs nobody in', async () => {
  const tab = await openLive(open)
  const { page, add, fill, row, store, stored, wake, write } = tab
  const signedOut = await openSecondTab(tab)
  await signedOut.press('Sign out')

  await open.restartServer(async () => {
    await add('While down')
    await fill('Add an expense', { Name: 'Half typed' })
  })
  await wake()
  await write('While down').getByText('Saved', { exact: true }).waitFor()
  await tab.whenIdle()
  await store('Afterwards')
  await row('Afterwards').waitFor()
  expect(await stored('While down')).toHaveLength(1)
  expect(await page.getByLabel('Name').inputValue()).toBe('Half typed')
  expect(await signedOut.page.getByText('You are signed out.').count()).toBe(1)
}, 120_000)
