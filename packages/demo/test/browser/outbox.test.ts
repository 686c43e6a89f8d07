/* The outbox's guarantee, in Chromium with its own IndexedDB and Web Locks, against the demo's server. */
import { randomBytes } from 'node:crypto'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { lunch } from '../support/api'
import { executablePath } from '../support/outbox/chromium'
import { setUp, stored, temporaryFolder, useBrowser } from '../support/outbox/tabs'

useBrowser()

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => prefix + index)

test('writes made offline show again and are sent, after the browser has restarted', async () => {
  const profile = temporaryFolder()
  const launch = () => chromium.launchPersistentContext(profile, { executablePath })
  const { server, context, open, leave } = await setUp(await launch())
  await leave(3, (tab) => tab.add('a', 'b', 'c'))
  await context.close()
  expect(server.writes).toEqual([])

  const within = await launch()
  onTestFinished(() => within.close())
  server.holdResponses()
  const tab = await open({ within })
  expect(await tab.call('shown')).toEqual(['a', 'b', 'c'])
  server.releaseResponses()
  await tab.waiting(0)
  expect([server.applied(), server.writes.length]).toEqual([['a', 'b', 'c'], 3])
  expect(await stored(tab)).toEqual({})
})

test('a write whose page closes before the response is applied once', async () => {
  const { server, open } = await setUp()
  const first = await open()
  server.holdResponses()
  await first.add('a')
  await expect.poll(server.applied).toEqual(['a'])
  await first.page.close()
  server.releaseResponses()

  const second = await open()
  await expect.poll(() => server.writes.length).toBe(2)
  await second.waiting(0)
  expect(server.writes[1].key).toBe(server.writes[0].key)
  expect([server.applied(), await second.call('shown')]).toEqual([['a'], ['a']])
})

test.each([
  ['navigates away', (page) => page.goto('about:blank')],
  ['is closed', (page) => page.close({ runBeforeUnload: true })],
])('keepalive writes from pagehide arrive when the page %s', async (_, leavePage) => {
  const { server, open } = await setUp()
  const tab = await open()
  const names = numbered('last', 5)
  await tab.call('addAtPagehide', names)
  await leavePage(tab.page)
  await expect.poll(() => server.applied().sort()).toEqual(names)

  // Whether or not they were also stored in time, none is applied again.
  const next = await open()
  await next.add('next')
  await next.ended()
  expect(server.applied().sort()).toEqual([...names, 'next'])
})

describe('two tabs', () => {
  const [ofLeft, ofRight] = [numbered('left', 15), numbered('right', 15)]
  const only = (names, all) => all.filter((name) => names.includes(name))

  async function writeAtOnce({ server, open }) {
    const [left, right] = [await open(), await open()]
    server.holdResponses()
    await Promise.all([left.add(...ofLeft), right.add(...ofRight)])
    await expect.poll(async () => Object.keys(await stored(left)).length).toBe(30)
    const order = Object.values(await stored(left)).map((text) => JSON.parse(text).arg.name)
    expect([only(ofLeft, order), only(ofRight, order)]).toEqual([ofLeft, ofRight])
    return { left, right, order }
  }

  test('that write at once send one at a time, and the handles of each end', async () => {
    const { server, open } = await setUp()
    const { left, right, order } = await writeAtOnce({ server, open })
    await Promise.all([left.waiting(30), right.waiting(30)])
    server.releaseResponses()
    expect([await left.ended(), await right.ended()]).toEqual([ofLeft, ofRight])
    expect([server.applied(), server.writes.length, server.mostAtOnce()]).toEqual([order, 30, 1])
    await Promise.all([left.waiting(0), right.waiting(0)])
  })

  test('lose and double nothing when the one that is sending closes', async () => {
    const { server, open } = await setUp()
    const { left, right, order } = await writeAtOnce({ server, open })
    await expect.poll(server.applied).toEqual([order[0]])
    const [sender, other, ofOther] =
      order[0] === 'left0' ? [left, right, ofRight] : [right, left, ofLeft]
    await sender.page.close()
    await expect.poll(() => server.writes.length).toBe(2)
    server.releaseResponses()

    expect(await other.ended()).toEqual(ofOther)
    await other.waiting(0)
    expect([server.applied(), server.writes.length]).toEqual([order, 31])
    expect([(await other.call('shown')).length, await stored(other)]).toEqual([30, {}])
  })

  test('an idle one sends what a crashed one left, but not what that discarded', async () => {
    const { server, context, open } = await setUp()
    const [idle, writer] = [await open(), await open()]
    server.holdResponses()
    await writer.add('a', 'discarded', 'b')
    await idle.waiting(3)
    await writer.call('abort', 'discarded')
    await idle.waiting(2)
    expect(await idle.call('shown')).toEqual([])

    const crashed = writer.page.waitForEvent('crash')
    const session = await context.newCDPSession(writer.page)
    session.send('Page.crash').catch(() => {})
    await crashed
    server.releaseResponses()
    await idle.waiting(0)
    expect(server.applied()).toEqual(['a', 'b'])
  })

  test('without Web Locks still lose and double nothing', async () => {
    const { server, context, open } = await setUp()
    await context.addInitScript('delete Navigator.prototype.locks')
    const { left, right, order } = await writeAtOnce({ server, open })
    server.releaseResponses()
    await Promise.all([left.ended(), right.ended(), left.waiting(0), right.waiting(0)])
    expect(server.applied().sort()).toEqual(order.sort())
  })
})

test("one user's writes wait while another signs in, and go when the first is back", async () => {
  const { server, context, open } = await setUp()
  const tab = await open()
  await context.setOffline(true)
  await tab.add('ann 1', 'ann 2')
  await tab.waiting(2)
  await tab.call('signOut')
  await context.setOffline(false)
  expect(await tab.ended()).toEqual(['aborted', 'aborted'])

  await tab.signIn('bob')
  await tab.waiting(0)
  await tab.add('bob 1')
  await tab.ended()
  const secondOfBob = await open({ user: 'bob' })
  expect([await tab.call('shown'), await secondOfBob.call('shown')]).toEqual([['bob 1'], []])
  expect(server.applied()).toEqual(['bob 1'])

  await tab.call('signOut')
  await tab.signIn('ann')
  await tab.waiting(0)
  expect(server.writes.map(({ user, name }) => [user, name])).toEqual([
    ['bob', 'bob 1'],
    ['ann', 'ann 1'],
    ['ann', 'ann 2'],
  ])
})

test('a picked file is sent whole, though its page has closed and it has left the disk', async () => {
  const { server, open, leave } = await setUp()
  const { id } = (await server.call('POST', '/expenses', lunch)).body
  const [path, bytes] = [join(temporaryFolder(), 'scan ü.pdf'), randomBytes(4_000_000)]
  writeFileSync(path, bytes)
  await leave(1, async ({ page }) => {
    await page.evaluate("document.body.innerHTML = '<input type=file>'")
    await page.setInputFiles('input', path)
    await page.evaluate(`app.upload(${id}, document.querySelector('input').files[0])`)
  })
  rmSync(path)

  await open()
  const receipts = () => server.db.prepare('SELECT name, content FROM receipts').all()
  await expect.poll(() => receipts().length).toBe(1)
  const [{ name, content }] = receipts()
  expect([name, bytes.equals(Buffer.from(content))]).toEqual(['scan ü.pdf', true])
})

describe('a storage', () => {
  const refusal = (cause) => ({ kind: 'setup', message: expect.stringMatching(cause) })

  test('that is full refuses a write, and sends those that it has', async () => {
    const profile = temporaryFolder()
    const { server, context, open } = await setUp(
      await chromium.launchPersistentContext(profile, { executablePath }),
    )
    const tab = await open({ user: null })
    const session = await context.newCDPSession(tab.page)
    await session.send('Storage.overrideQuotaForOrigin', { origin: server.url, quotaSize: 500_000 })
    await tab.signIn('ann')
    await context.setOffline(true)
    await tab.add('before')
    // Random, so that no compression makes it fit.
    await tab.add(randomBytes(1_000_000).toString('base64'), 'after')
    await tab.waiting(2)
    expect(await tab.call('shown')).toEqual(['before', 'after'])

    await context.setOffline(false)
    expect((await tab.call('finals'))[1]).toEqual(refusal(/cannot store it: .*quota/i))
    expect(server.writes.map(({ name }) => name)).toEqual(['before', 'after'])
  })

  test('that the browser denies refuses a write', async () => {
    const { server, open } = await setUp()
    const tab = await open({ path: '/sandboxed' })
    await tab.add('a')
    expect(await tab.call('finals')).toEqual([refusal(/cannot store it: .*denied/)])
    expect([await tab.problems(), server.writes]).toEqual([['storage'], []])
  })

  test('that another tab blocks refuses a write, and works once it is free', async () => {
    const { server, open, leave } = await setUp()
    await leave(1, (tab) => tab.add('old'))
    const blocker = await open({ user: null })
    await blocker.page.evaluate(async () => {
      await new Promise((done) =>
        (globalThis.kept = indexedDB.open('courier-outbox')).addEventListener('success', done),
      )
      const upgrade = indexedDB.open('courier-outbox', 2)
      upgrade.onsuccess = () => upgrade.result.close()
      await new Promise((done) => (upgrade.onblocked = done))
    })

    const tab = await open()
    await tab.add('refused')
    expect(await tab.call('finals')).toEqual([refusal('IndexedDB is blocked')])
    await blocker.page.evaluate('kept.result.close()')
    await stored(tab)
    await tab.add('new')
    await tab.ended()
    expect(server.applied()).toEqual(['old', 'new'])
  })

  test('that is deleted under a page loses none of its writes', async () => {
    const { server, context, open } = await setUp()
    const tab = await open()
    await context.setOffline(true)
    await tab.add('a')
    await tab.waiting(1)
    await tab.page.evaluate(
      () =>
        new Promise(
          (done) => (indexedDB.deleteDatabase('courier-outbox').onsuccess = () => done()),
        ),
    )
    await tab.add('b')
    await context.setOffline(false)
    expect([await tab.ended(), server.applied()]).toEqual([
      ['a', 'b'],
      ['a', 'b'],
    ])
  })

  test('whose connection is lost without a close event is opened again', async () => {
    const { server, context, open } = await setUp()
    await context.addInitScript(() => {
      const { transaction } = IDBDatabase.prototype
      IDBDatabase.prototype.transaction = function (...args) {
        globalThis.connection = this
        return transaction.apply(this, args)
      }
    })
    const tab = await open()
    for (const name of ['a', 'b']) {
      await tab.page.evaluate('connection.close()')
      await tab.add(name)
      await tab.ended()
    }
    expect([server.applied(), await tab.problems()]).toEqual([['a', 'b'], []])
  })

  test.each(['notes', 'items'])(
    "that is the app's own database, with a store of %s, is left alone and explained",
    async (storeName) => {
      const { server, open } = await setUp()
      const tab = await open({ user: null })
      await tab.page.evaluate((storeName) => {
        const request = indexedDB.open('courier-outbox')
        request.onupgradeneeded = () =>
          request.result.createObjectStore(storeName, { keyPath: 'id' })
        return new Promise((done) => (request.onsuccess = () => done()))
      }, storeName)
      await tab.signIn('ann')
      await tab.add('a')
      expect(await tab.call('finals')).toEqual([
        refusal('"courier-outbox" belongs to other code; give outboxPlugin a different name'),
      ])
      expect(server.writes).toEqual([])
    },
  )

  test('keeps and reports what is damaged or newer, and sends the rest', async () => {
    const { server, open, leave } = await setUp()
    await leave(5, (tab) => tab.add('a', 'cut', 'no text', 'newer', 'b'))
    const tab = await open({ user: null })
    const entries = await stored(tab)
    const unreadable = {
      1: entries[1].slice(0, 40),
      2: { some: 'object' },
      3: entries[3].replace('"version":1', '"version":2'),
    }
    await stored(tab, { ...unreadable, next: 'junk' })

    await tab.signIn('ann')
    await tab.add('c')
    await tab.ended()
    expect(await tab.problems()).toEqual(['damaged', 'damaged', 'damaged', 'newer'])
    expect([server.applied(), await stored(tab)]).toEqual([['a', 'b', 'c'], unreadable])
  })

  test('keeps a write whose creator is gone, for a release that has it', async () => {
    const { server, open, leave } = await setUp()
    const { id } = (await server.call('POST', '/expenses', lunch)).body
    await leave(2, async (tab) => {
      await tab.page.evaluate(`app.upload(${id}, new File(['text'], 'a.txt'))`)
      await tab.add('a')
    })
    const receipts = () => server.db.prepare('SELECT name FROM receipts').pluck().all()

    const retired = await open({ path: '/?retired' })
    await expect.poll(server.applied).toEqual(['Lunch', 'a'])
    expect([await retired.problems(), receipts()]).toEqual([['unknown-type'], []])
    await open()
    await expect.poll(receipts).toEqual(['a.txt'])
  })
})
