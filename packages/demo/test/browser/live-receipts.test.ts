/* Uploading and downloading receipts in the Live view. */
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { lunch } from '../support/api'
import { useDemo } from '../support/browser'
import { openLive } from '../support/live-page'

const open = useDemo()

async function openUpload() {
  const tab = await openLive(open)
  const { page, call } = tab
  const form = page.getByRole('form', { name: 'Upload a receipt' })
  return {
    ...tab,
    form,
    async choose(expense, name, buffer = Buffer.from(name)) {
      await form.getByLabel('For', { exact: true }).selectOption({ label: expense })
      await form.getByLabel('File').setInputFiles({ name, mimeType: 'image/png', buffer })
    },
    /** The name of the file that the database holds for an expense. */
    async receiptOf(expense) {
      const [{ id }] = await tab.stored(expense)
      const headers = {
        authorization: `Bearer ${(await call('POST', '/session')).body.accessToken}`,
      }
      const { body } = await call('GET', '/live/receipts', undefined, headers)
      return body.find(({ expenseId }) => expenseId === id)?.name
    },
  }
}

test('latency slows an upload, which reports rising progress and can be cancelled', async () => {
  const { page, form, press, choose, receiptOf } = await openUpload()
  const buffer = Buffer.alloc(2_000_000, 'receipt')
  const progress = () => page.getByRole('progressbar').getAttribute('value').then(Number)
  await choose('Ferry', '費用.png', buffer)
  await page.getByLabel('Latency').fill('6000')
  await press('Upload')
  await page.getByLabel('Latency').fill('0')
  await expect.poll(progress).toBeGreaterThan(0)
  await expect.poll(progress).toBeGreaterThan(await progress())
  await press('Cancel')
  await form.getByText('You cancelled the upload. “費用.png” for “Ferry” was not stored.').waitFor()
  expect(await receiptOf('Ferry')).toBeUndefined()

  await press('Upload')
  await form.getByText('“費用.png” for “Ferry” was stored.').waitFor()
  const [download] = await Promise.all([page.waitForEvent('download'), press('Receipt of Ferry')])
  expect(buffer.equals(readFileSync(await download.path()))).toBe(true)
})

test('a file above 5 MB is not sent', async () => {
  const { form, press, choose, run } = await openUpload()
  await choose('Rent', 'huge.png', Buffer.alloc(5_000_001))
  await press('Upload')
  await form.getByText('“huge.png” is over the limit of 5 MB.').waitFor()
  expect(await run('return devtools.records().map(({ type }) => type)')).not.toContain(
    'UPLOAD_RECEIPT',
  )
})

test('Cancel after the file was stored says so', async () => {
  const { page, form, press, choose, receiptOf } = await openUpload()
  await page.route(/receipts\/\d+/, async (route) => {
    const response = await route.fetch({ postData: 'late.png' })
    // The response to a stored file never arrives.
    if (!response.ok()) await route.fulfill({ response })
  })
  await choose('Museum', 'late.png')
  await press('Upload')
  await expect.poll(() => receiptOf('Museum')).toBe('late.png')
  await press('Cancel')
  await form.getByText('It was too late to cancel. “late.png” for “Museum” was stored.').waitFor()
})

test('a failed upload stays on screen after the view was left, and Retry stores it', async () => {
  const { page, form, press, choose, receiptOf } = await openUpload()
  await choose('Concert', 'ticket.png')
  await page.getByLabel('500s').fill('100')
  await press('Upload')
  await form.getByRole('alert').getByText('The server failed.').waitFor()
  await page.getByLabel('500s').fill('0')
  await page.getByRole('link', { name: 'Expenses' }).click()
  await page.getByRole('link', { name: 'Live' }).click()
  await press('Retry: the upload')
  await form.getByText('“ticket.png” for “Concert” was stored.').waitFor()
  expect(await receiptOf('Concert')).toBe('ticket.png')
})

test('the picker keeps its expense while the list changes, and warns before replacing', async () => {
  const { form, press, choose, receiptOf, call, row } = await openUpload()
  await choose('Laundry', 'first.png')
  // These push the chosen expense out of the loaded page.
  for (let index = 0; index < 50; index++) {
    await call('POST', '/expenses', { ...lunch, name: `Newer ${index}`, spentOn: '2999-01-01' })
  }
  await row('Newer 49').waitFor()
  expect(await row('Laundry').count()).toBe(0)
  await press('Upload')
  await form.getByText('It already has the receipt “first.png”').waitFor()
  expect([await receiptOf('Laundry'), await receiptOf('Newer 49')]).toEqual([
    'first.png',
    undefined,
  ])

  await choose('Laundry', 'second.png')
  await press('Replace')
  await expect.poll(() => receiptOf('Laundry')).toBe('second.png')
})
