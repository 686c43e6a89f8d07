/* The tabs of one app, their shared storage and their backend, with a record of what happened. */
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import * as main from '../../../src'
import * as outbox from '../../../src/outbox'
import { createBackend } from './backend'
import { createBrowser } from './browser'

export const STORAGE_LOCK = 'courier-outbox'

const save = main.defineRequest('SAVE', (write) => ({
  method: 'POST',
  url: 'http://api.test/notes',
  body: write,
  init: { keepalive: write.keepalive },
}))

const reducer = (user = 'ann', action) => (action.type === 'SIGNED_IN' ? action.user : user)

/**
 * @param setup `hasLocks`, `isStorageSlow`, the middleware's `retry`, `refresh` for authPlugin,
 * `hasOfflinePlugin`, and further `plugins` and `outboxOptions`.
 */
export function createSimulation(random, setup = {}, log = undefined) {
  const violations = []
  const onViolation = (text) => violations.push(text)
  const browser = createBrowser(random, setup)
  const backend = createBackend(browser, { log, onViolation })
  const disk = new Map<string, string>()
  /** The entries on the disk, parsed. */
  const entries = new Map()
  let tabCount = 0

  const storage = {
    getItem: (key) => disk.get(key),
    setItem(key, text) {
      disk.set(key, text)
      if (!/\d$/.test(key)) return
      const entry = JSON.parse(text)
      log?.(`  stored ${entry.arg.id} at ${key}${entry.failed ? ' as failed' : ''}`)
      entries.set(key, entry)
      simulation.onStored?.(entry, key)
    },
    removeItem(key) {
      const entry = entries.get(key)
      disk.delete(key)
      entries.delete(key)
      log?.(`  removed ${entry?.arg.id} at ${key}`)
      if (entry) simulation.onRemoved?.(entry)
    },
  }

  /** Each call is a task of its own, so a tab can close between any two. */
  function slowStorageOf(tab) {
    const slowly = (call) => (key, text) =>
      new Promise((resolve) => browser.schedule(tab, 1, () => resolve(call(key, text)), true))
    return Object.fromEntries(Object.entries(storage).map(([name, call]) => [name, slowly(call)]))
  }

  function createApp(tab) {
    const plugins = [
      outbox.outboxPlugin({
        requests: [save],
        owner: (user) => user,
        storage: setup.isStorageSlow ? slowStorageOf(tab) : storage,
        onProblem(problem) {
          log?.(`  ${tab.name} is told: ${problem.message}`)
          tab.problems.push(problem)
        },
        ...setup.outboxOptions,
      }),
      ...(setup.plugins ?? []),
    ]
    if (setup.hasOfflinePlugin) plugins.push(main.offlinePlugin())
    if (setup.refresh) plugins.push(main.authPlugin({ refresh: () => setup.refresh(tab, browser) }))
    const middleware = main.createRequestMiddleware({
      fetch: (_, init) => backend.fetch(tab, init),
      headers: (user) => ({ authorization: user }),
      retry: setup.retry,
      plugins,
    })
    const recorder = () => (next) => (action) => {
      if (action.meta?.requestId) {
        log?.(
          `  ${tab.name}: ${action.type} ${action.meta.arg.id} ${action.payload?.message ?? ''}`,
        )
        tab.actions.push(action)
      }
      return next(action)
    }
    return createStore(reducer, tab.user, applyMiddleware(middleware, recorder))
  }

  const simulation = {
    browser,
    backend,
    entries,
    violations,
    onStored: undefined,
    onRemoved: undefined,

    async openTab(user = 'ann') {
      const tab = Object.assign(browser.openTab(), {
        name: `tab ${++tabCount}`,
        user,
        actions: [],
        problems: [],
        /** Set while its session has expired: a key of `EXPIRIES`. */
        expiry: undefined,
      })
      Object.defineProperty(tab.navigator, 'onLine', {
        get: () => backend.outage.kind !== 'offline' || browser.now >= backend.outage.until,
      })
      await browser.inTab(tab, () => (tab.store = createApp(tab)))
      await simulation.resume(tab)
      return tab
    },

    /** Resolves with `{ result }`, since a handle would be awaited. */
    dispatch: (tab, action) => browser.inTab(tab, () => tab.store.dispatch(action)),
    resume: (tab) => simulation.dispatch(tab, outbox.resumeOutbox()),
    write: (tab, write) => simulation.dispatch(tab, save({ owner: tab.user, ...write })),
  }
  return simulation
}
