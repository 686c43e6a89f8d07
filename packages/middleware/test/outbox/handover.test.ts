/* Tabs on standby, in the model's simulated browser. The demo's browser tests use the real one. */
import { expect, test } from 'vitest'
import { withBrowserGlobals } from '../model/outbox/browser'
import { createRandom } from '../model/outbox/session'
import { createSimulation, STORAGE_LOCK } from '../model/outbox/simulation'

const MINUTE = 60_000

/** Runs the scenario with two tabs, and returns its result. Assertions need the real globals. */
const withTwoTabs = (scenario, setup?) =>
  withBrowserGlobals(async () => {
    const simulation = createSimulation(createRandom(1), setup)
    const [first, second] = [await simulation.openTab(), await simulation.openTab()]
    const outage = (kind, length) =>
      (simulation.backend.outage = { kind, until: simulation.browser.now + length })
    return scenario({ ...simulation, first, second, outage })
  })

const finalsOf = ({ actions }) =>
  actions
    .filter(({ type }) => type !== 'SAVE_STARTED')
    .map(({ error, payload, meta }) => `${meta.arg.id} ${error ? payload.kind : 'ok'}`)

test.each([
  ['waits between two tries', '503'],
  ['waits in the offline queue', 'offline'],
])('a tab that is hidden while it %s lets an active tab send both writes', async (_, kind) => {
  const result = await withTwoTabs(
    async ({ browser, backend, first, second, write, outage }) => {
      outage(kind, 10 * MINUTE)
      await write(first, { id: 1 })
      await browser.wait(10 * MINUTE - 1)
      await browser.setHidden(first, true)
      // As on iOS, where a page is suspended without a `freeze` event.
      first.isFrozen = true
      await browser.wait(1)
      await browser.inTab(second, () => second.window.emit('online'))
      await write(second, { id: 2 })
      await browser.wait(2000)
      const applied = [...backend.applied]
      await browser.thaw(first)
      await browser.wait(MINUTE)
      return [applied, finalsOf(first), finalsOf(second)]
    },
    { hasOfflinePlugin: kind === 'offline' },
  )
  expect(result).toEqual([[1, 2], ['1 aborted'], ['1 ok', '2 ok']])
})

test('a tab that is frozen during an attempt lets an active tab send both writes', async () => {
  const applied = await withTwoTabs(async ({ browser, backend, first, second, write, outage }) => {
    outage('silence', 1000)
    await write(first, { id: 1 })
    await browser.wait(1000)
    await browser.setHidden(first, true)
    await browser.freeze(first, STORAGE_LOCK)
    await write(second, { id: 2 })
    await browser.wait(2000)
    return backend.applied
  })
  expect(applied).toEqual([1, 2])
})

test("a tab that was frozen does not take a 409 for a refusal while another tab's attempt runs", async () => {
  const stored = await withTwoTabs(async ({ browser, backend, entries, first, second, write }) => {
    // The first tab's attempt arrives late, when the API is already working on the second tab's.
    const { fetch } = backend
    backend.fetch = (tab, init) =>
      tab === first
        ? new Promise((resolve) =>
            browser.schedule(undefined, 1000, () => fetch(tab, init).then(resolve)),
          )
        : fetch(tab, init)
    backend.nextDuration = 20_000
    await write(first, { id: 2 })
    await browser.wait(100)
    await browser.freeze(first, STORAGE_LOCK)
    // The first tab is not told of the takeover, as if it were in the back-forward cache.
    second.losesMessages = true
    await browser.wait(2000)
    await browser.thaw(first)
    await browser.wait(2000)
    return entries.size
  })
  expect(stored).toBe(1)
})

test('a frozen tab is not granted the lock that it was waiting for', async () => {
  const applied = await withTwoTabs(async (simulation) => {
    const { browser, backend, first, second, write, outage, openTab } = simulation
    outage('503', 1000)
    await write(first, { id: 1 })
    await browser.wait(500)
    await browser.setHidden(second, true)
    await browser.freeze(second, STORAGE_LOCK)
    browser.closeTab(first)
    await openTab()
    await browser.wait(MINUTE)
    return backend.applied
  })
  expect(applied).toEqual([1])
})

test('a hidden tab that is getting through keeps its writes', async () => {
  const result = await withTwoTabs(async ({ browser, first, second, write }) => {
    await browser.setHidden(first, true)
    for (const id of [1, 2, 3]) await write(first, { id })
    await browser.wait(MINUTE)
    return [finalsOf(first), second.actions]
  })
  expect(result).toEqual([['1 ok', '2 ok', '3 ok'], []])
})

test('hidden tabs do not take writes from each other, but do from one that has closed', async () => {
  const result = await withTwoTabs(async ({ browser, first, second, write, outage }) => {
    for (const tab of [first, second]) await browser.setHidden(tab, true)
    outage('503', 60 * MINUTE)
    await write(first, { id: 1 })
    await browser.wait(59 * MINUTE)
    const meanwhile = [finalsOf(first), second.actions.length]
    browser.closeTab(first)
    await browser.wait(5 * MINUTE)
    return [meanwhile, finalsOf(second)]
  })
  expect(result).toEqual([[[], 0], ['1 ok']])
})

test.each([
  ['gets a 401', '401', undefined],
  ['is redirected to a login page', 'login redirect', undefined],
  ['waits for a refresh that needs the user', '401', () => new Promise(() => {})],
])('a tab that %s lets a signed-in tab send both writes', async (_, expiry, refresh) => {
  const result = await withTwoTabs(
    async ({ browser, backend, first, second, write }) => {
      first.expiry = expiry
      await write(first, { id: 1 })
      await browser.wait(100)
      await write(second, { id: 2 })
      await browser.wait(10_000)
      return [backend.applied, finalsOf(first)]
    },
    { refresh },
  )
  expect(result).toEqual([[1, 2], ['1 aborted']])
})

test('a tab keeps its write through a refresh that works', async () => {
  const refresh = (tab) => new Promise((done) => setTimeout(() => done(delete tab.expiry), 2000))
  const result = await withTwoTabs(
    async ({ browser, first, second, write }) => {
      first.expiry = '401'
      await write(first, { id: 1 })
      await browser.wait(MINUTE)
      return [finalsOf(first), second.actions]
    },
    { refresh },
  )
  expect(result).toEqual([['1 ok'], []])
})

test('two tabs that are both signed out do not pass a write back and forth', async () => {
  const [finals, attempts, stored] = await withTwoTabs(async (simulation) => {
    const { browser, backend, entries, first, second, write } = simulation
    for (const tab of [first, second]) tab.expiry = '401'
    await write(first, { id: 1 })
    await browser.wait(60 * MINUTE)
    return [[finalsOf(first), finalsOf(second)], backend.attempts, entries.size]
  })
  expect([finals, stored]).toEqual([[['1 aborted'], []], 1])
  expect(attempts).toBeLessThan(250)
})

test("a write that waits behind another tab's blocked write is marked as blocked", async () => {
  const marked = new Set()
  const observe = ({ marks, action }) => marks.blocked && marked.add(action.payload.id)
  await withTwoTabs(
    async ({ browser, first, second, write, outage }) => {
      outage('503', 60 * MINUTE)
      await write(first, { id: 1 })
      await browser.wait(100)
      await write(second, { id: 2 })
      await browser.wait(5 * MINUTE)
    },
    { plugins: [() => ({ observe })] },
  )
  expect([...marked]).toEqual([1, 2])
})

test('a write that fails in one tab is reported in both, and retried once', async () => {
  const result = await withTwoTabs(async ({ browser, backend, first, second, write }) => {
    await write(first, { id: 1, kind: 'buggy' })
    await browser.wait(5 * MINUTE)
    backend.hasBug = false
    for (const tab of [second, first]) await browser.inTab(tab, tab.problems[0].retry)
    await browser.wait(MINUTE)
    const kinds = [first, second].map(({ problems }) => problems.map(({ kind }) => kind))
    return [kinds, backend.applied, backend.attempts]
  })
  expect(result).toEqual([[['failed'], ['failed']], [1], 11])
})
