/* The outbox in tabs that Chromium has really hidden or frozen. */
import { beforeAll, expect, test } from 'vitest'
import { pageOf } from '../support/outbox/chromium'
import { launchPlainChromium } from '../support/outbox/plain-chromium'
import { startTappedServer } from '../support/outbox/server'

let html
beforeAll(async () => {
  html = await pageOf(new URL('../support/outbox/page.ts', import.meta.url))
})

test.each([
  ['hidden between two attempts', { isAnswered: true, isFrozen: false }],
  ['frozen between two attempts', { isAnswered: true, isFrozen: true }],
  ['frozen during an attempt', { isAnswered: false, isFrozen: true }],
])('an active tab sends the write of one that is %s, and then its own', async (_, state) => {
  const server = await startTappedServer(html)
  const openTab = launchPlainChromium()
  async function signIn() {
    const tab = await openTab(server.url)
    await tab.call('signIn', await server.sessionOf('ann'))
    return tab
  }

  const background = await signIn()
  const [response] = await Promise.all([server.interceptWrite(), background.call('add', 'older')])
  if (state.isAnswered) response.set('retry-after', '3600').status(503).end()
  if (state.isFrozen) await background.setLifecycle('frozen')

  const active = await signIn()
  await active.call('add', 'newer')
  await expect.poll(server.applied).toEqual(['older', 'newer'])
  // The last write is removed too, so the other tab is not blocking the storage.
  await expect.poll(() => active.evaluate('app.waiting')).toBe(0)

  if (state.isFrozen) await background.setLifecycle('active')
  expect(await background.evaluate('document.hidden')).toBe(true)
  expect(await background.call('finals')).toMatchObject([
    { kind: 'aborted', message: expect.stringContaining('another tab has taken it over') },
  ])
  expect(server.writes).toHaveLength(2)
})
