/* The outbox in Chromium, with a real nginx between it and the demo's server. */
import { describe, expect, test } from 'vitest'
import { nginxPath, startNginx } from '../support/outbox/nginx'
import { setUp, stored, useBrowser } from '../support/outbox/tabs'

async function setUpBehindNginx() {
  const { html, server, context, open } = await setUp()
  const nginx = await startNginx(html, server.app)
  const setCookie = () => context.addCookies([{ name: 'session', value: 'valid', url: nginx.url }])
  await setCookie()
  const tab = await open({ origin: nginx.url })
  const responses = []
  tab.page.on('response', (response) => {
    responses.push(`${response.status()} ${new URL(response.url()).pathname}`)
  })

  return {
    server,
    context,
    nginx,
    tab,
    responses,
    setCookie,
    async reload() {
      await tab.page.reload()
      await tab.signIn('ann')
    },
    /** Each `resumeOutbox` cuts a backoff short, so that ten tries do not take over a minute. */
    tryUntil: (kind) =>
      expect.poll(() => tab.call('resume').then(tab.problems), { timeout: 45_000 }).toContain(kind),
  }
}

describe.runIf(nginxPath || process.env.REQUIRE_NGINX)('behind nginx', () => {
  useBrowser()

  test('writes outlast a stopped API and a reload, and are applied in order', async () => {
    const { server, nginx, tab, responses, reload, tryUntil } = await setUpBehindNginx()
    const names = Array.from({ length: 12 }, (_, index) => `write ${index}`)
    await nginx.stopApi()
    await tab.add(...names)
    await tab.waiting(12)
    await tryUntil('blocked')
    expect(new Set(responses)).toEqual(new Set(['502 /api/live/expenses']))

    await reload()
    expect(await tab.call('shown')).toEqual(names)
    await nginx.startApi()
    await tab.waiting(0)
    expect([server.applied(), await stored(tab), await tab.problems()]).toEqual([names, {}, []])
  })

  test('writes outlast an expired cookie session that redirects to a login page', async () => {
    const { server, context, tab, responses, setCookie, reload, tryUntil } =
      await setUpBehindNginx()
    await context.clearCookies()
    await tab.add('a', 'b', 'c')
    await tab.waiting(3)
    await tryUntil('blocked')
    expect(new Set(responses)).toEqual(new Set(['302 /api/live/expenses', '200 /login']))
    expect([server.applied(), await tab.call('shown')]).toEqual([[], ['a', 'b', 'c']])

    await setCookie()
    await reload()
    await expect.poll(server.applied).toEqual(['a', 'b', 'c'])
    await expect.poll(() => stored(tab)).toEqual({})
  })

  test("a write that gets the proxy's 404 page is kept as failed, and can be retried", async () => {
    const { server, nginx, tab, reload, tryUntil } = await setUpBehindNginx()
    nginx.setMisrouted(true)
    await tab.add('a')
    await tryUntil('failed')
    expect(await tab.call('finals')).toMatchObject([{ kind: 'http', status: 404 }])

    nginx.setMisrouted(false)
    await reload()
    expect([await tab.problems(), await tab.call('shown')]).toEqual([['failed'], []])
    await tab.call('retryFailed')
    await expect.poll(server.applied).toEqual(['a'])
    await expect.poll(() => stored(tab)).toEqual({})
  })
})
