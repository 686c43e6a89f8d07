/* Tabs in every interleaving that a seed gives. The demo's browser tests have the real platform. */
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { abortRequests, resetRequests } from '../../src'
import { turn } from '../support/store'
import { createDisk, openPage, save } from './support'

/** Locks, messages, storage and network. Each call waits in `due` until the test picks it. */
function createBrowser() {
  const disk = createDisk()
  const due = []
  const lockQueues = new Map()
  const channels = new Set()
  const stored = []
  const applied = new Map()
  const inFlight = new Set()
  const later = (tab, work) =>
    new Promise((resolve) => due.push(() => tab.isClosed || resolve(work())))

  function leaveLockQueue(name, isLeaving) {
    const [holder] = lockQueues.get(name)
    const rest = lockQueues.get(name).filter((request) => !isLeaving(request))
    lockQueues.set(name, rest)
    if (rest[0] !== holder) rest[0]?.grant()
  }

  const locksOf = (tab) => ({
    async request(name, ...rest) {
      const [use, { ifAvailable } = {}] = rest.reverse()
      await later(tab, () => {})
      const queue = lockQueues.get(name) ?? []
      if (ifAvailable && queue.length) return use(null)
      const request = { tab }
      await new Promise((grant) => {
        lockQueues.set(name, [...queue, Object.assign(request, { grant })])
        if (!queue.length) grant()
      })
      const result = await later(tab, () => use({ name }))
      await later(tab, () => leaveLockQueue(name, (other) => other === request))
      return result
    },
  })

  vi.stubGlobal(
    'BroadcastChannel',
    class extends EventTarget {
      constructor() {
        super()
        channels.add(this)
      }
      postMessage(data) {
        for (const other of channels) {
          const deliver = () => other.dispatchEvent(new MessageEvent('message', { data }))
          if (other !== this) due.push(() => channels.has(other) && deliver())
        }
      }
      close() {
        channels.delete(this)
      }
    },
  )

  function openTab() {
    const tab = { isClosed: false, handles: [] }
    const storage = {
      getItem: (key) => later(tab, () => disk.getItem(key)),
      removeItem: (key) => later(tab, () => disk.removeItem(key)),
      setItem: (key, value) =>
        later(tab, () => {
          if (/\d$/.test(key)) stored.push(JSON.parse(value).arg)
          disk.setItem(key, value)
        }),
    }
    function fetch(_, { body, headers, signal }) {
      if (inFlight.size) tab.page.problems.push('two writes are in flight')
      const key = headers.get('idempotency-key')
      if (!applied.has(key)) applied.set(key, JSON.parse(body).body)
      inFlight.add(signal)
      signal.addEventListener('abort', () => inFlight.delete(signal))
      return later(tab, () => (inFlight.delete(signal), new Response(null)))
    }
    tab.page = openPage(storage, { locks: locksOf(tab), middleware: { fetch } })
    tab.close = () => {
      tab.isClosed = true
      tab.page.crash()
      for (const name of lockQueues.keys())
        due.push(() => leaveLockQueue(name, (each) => each.tab === tab))
    }
    tab.page.resume()
    return tab
  }
  return { disk, due, stored, applied, openTab }
}

const move = fc.record({
  tab: fc.nat(2),
  act: fc.constantFrom('write', 'write', 'write', 'discard', 'reload', 'abort', 'reset', 'resume'),
  picks: fc.array(fc.nat(5), { maxLength: 60, size: 'max' }),
})

test('three tabs lose, double and reorder nothing, and every handle ends', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(move, { maxLength: 20, size: 'max' }), async (moves) => {
      const { disk, due, stored, applied, openTab } = createBrowser()
      const tabs = [openTab(), openTab(), openTab()]
      const discarded = new Set()
      async function runTask(pick) {
        due.splice(pick % due.length, 1)[0]?.()
        await turn()
      }

      for (const [body, { tab: index, act, picks }] of moves.entries()) {
        const { page, handles, close } = tabs[index]
        if (act === 'write') handles.push({ body, handle: page.dispatch(save(body)) })
        if (act === 'discard' && handles.length) {
          discarded.add(handles.at(-1).body)
          handles.at(-1).handle.abort()
        }
        if (act === 'reload') {
          expect(page.problems).toEqual([])
          close()
          tabs[index] = openTab()
        }
        if (act === 'abort') page.dispatch(abortRequests())
        if (act === 'reset') page.dispatch(resetRequests())
        if (act === 'resume') page.resume()
        await turn()
        for (const pick of picks) await runTask(pick)
      }
      while (due.length) await runTask(0)
      // No write waits for a resume, but those that were ended.
      for (const { page } of tabs) {
        const count = (pattern) => page.types().filter((type) => pattern.test(type)).length
        expect(count(/SUCCESS|FAILURE/)).toBe(count(/STARTED/))
      }
      for (const { page } of tabs) page.resume()
      await turn()
      while (due.length) await runTask(0)

      const isKept = (body) => !discarded.has(body)
      expect([...applied.values()].filter(isKept)).toEqual(stored.filter(isKept))
      expect(disk.entries()).toEqual([])
      for (const { page, close } of tabs) {
        expect([page.problems, page.counts.at(-1)]).toEqual([[], 0])
        close()
      }
    }),
    { numRuns: 100 },
  )
})
