/*
 * One seeded session of a user with up to three tabs. Its invariant: every stored write is applied
 * exactly once, refused by the API itself, discarded by the app, or still stored.
 */
import { abortRequests, resetRequests } from '../../../src'
import { EXPIRIES, OUTAGES } from './backend'
import { createSimulation, STORAGE_LOCK } from './simulation'

const MINUTE = 60_000
const USERS = ['ann', 'bob']

/** The generator is mulberry32, whose neighbouring seeds give unrelated sequences. */
export function createRandom(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }
}

const REFRESHES = [
  undefined,
  undefined,
  function fails() {
    return false
  },
  function works(tab, browser) {
    return new Promise((resolve) => browser.schedule(tab, 100, () => resolve(!(tab.expiry = ''))))
  },
  function waitsForSignIn(tab) {
    return new Promise((resolve) => (tab.onSignIn = resolve))
  },
]

/** Each move has a weight, and acts on a tab that is not frozen. It may return details for the trace. */
const MOVES = {
  write: [10, (session, tab) => session.write(tab)],
  outage: [
    3,
    ({ backend, browser, tabs, pick, duration }) => {
      const [kind, length] = [pick(Object.keys(OUTAGES)), duration()]
      const announce = () =>
        tabs.forEach((tab) => browser.schedule(tab, 0, () => tab.window.emit('online')))
      if (backend.outage.kind === 'offline') announce()
      if (kind === 'offline') browser.schedule(undefined, length, announce)
      backend.outage = { kind, until: browser.now + length }
      return `${kind} for ${length}`
    },
  ],
  slowApi: [1, ({ backend, pick }) => (backend.nextDuration = pick([2000, 40_000, 200_000]))],
  expire: [1, ({ pick }, tab) => (tab.expiry = pick(Object.keys(EXPIRIES)))],
  signIn: [1, (session, tab) => session.signIn(tab)],
  hide: [2, ({ browser }, tab) => browser.setHidden(tab, true)],
  freeze: [
    1,
    async ({ browser }, tab) => {
      await browser.setHidden(tab, true)
      await browser.freeze(tab, STORAGE_LOCK)
    },
  ],
  show: [2, (session) => session.show(session.pick(session.tabs))],
  open: [2, (session) => session.hasRoomForTab() && session.openTab()],
  close: [1, (session, tab) => session.tabs.length > 1 && session.closeTab(tab)],
  reload: [
    2,
    async (session, tab) => {
      if (session.chance(0.3)) {
        tab.event = { type: 'pagehide' }
        await session.write(tab, { keepalive: true })
      }
      session.closeTab(tab)
      await session.openTab(tab.user)
    },
  ],
  changeUser: [
    1,
    async (session, tab) => {
      if (session.chance(0.7)) await session.dispatch(tab, resetRequests())
      await session.signIn(
        tab,
        USERS.find((user) => user !== tab.user),
      )
    },
  ],
  abortRequests: [1, ({ dispatch }, tab) => dispatch(tab, abortRequests())],
  abort: [
    1,
    ({ browser, writes, pick }, tab) => {
      const write = pick(writes.filter((each) => each.tab === tab && !each.hasEnded))
      if (!write) return
      write.isDiscarded = true
      return browser.inTab(tab, write.handle.abort)
    },
  ],
  handleProblem: [
    2,
    ({ browser, writes, pick, chance }, tab) => {
      const problem = pick(tab.problems)
      if (!problem) return
      const retries = problem.kind === 'failed' && chance(0.7)
      if (!retries) writes[problem.arg.id].isDiscarded = true
      return browser.inTab(tab, retries ? problem.retry : problem.discard)
    },
  ],
}

const WEIGHTED_MOVES = Object.entries(MOVES).flatMap(([name, [weight]]) => Array(weight).fill(name))

function createSession(seed, outboxOptions, log) {
  const random = createRandom(seed)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const chance = (probability) => random() < probability
  const setup = {
    hasLocks: chance(0.85),
    isStorageSlow: chance(0.15),
    hasOfflinePlugin: chance(0.3),
    retry: chance(0.15) && 2,
    refresh: pick(REFRESHES),
    outboxOptions,
  }
  const simulation = createSimulation(random, setup, log)
  log?.(JSON.stringify({ ...setup, refresh: setup.refresh?.name }))
  const { browser, openTab, write: sendWrite } = simulation

  const session = Object.assign(simulation, {
    pick,
    chance,
    tabs: [],
    closedTabs: [],
    /** Every write by its id, with what is known of it. */
    writes: [],
    /** From a millisecond to twenty minutes, and now and then up to a day. */
    duration: () => Math.ceil((chance(0.01) ? 1440 * MINUTE : 20 * MINUTE) ** Math.sqrt(random())),
    // Without Web Locks, the order between tabs is not guaranteed.
    hasRoomForTab: () => setup.hasLocks && session.tabs.length < 3,

    async openTab(user?) {
      session.tabs.push(await openTab(user))
    },

    closeTab(tab) {
      browser.closeTab(tab)
      session.closedTabs.push(...session.tabs.splice(session.tabs.indexOf(tab), 1))
    },

    async show(tab) {
      if (tab.isFrozen) await browser.thaw(tab)
      await browser.setHidden(tab, false)
    },

    async signIn(tab, user = tab.user) {
      Object.assign(tab, { user, expiry: undefined })
      await session.dispatch(tab, { type: 'SIGNED_IN', user })
      const { onSignIn } = tab
      tab.onSignIn = undefined
      await browser.inTab(tab, () => onSignIn?.(true))
      await session.resume(tab)
    },

    async write(tab, given = {}) {
      const target = pick(session.writes.filter(({ owner }) => owner === tab.user))
      const kinds = ['add', 'add', 'add', 'add', 'invalid', 'conflict', 'buggy']
      const kind = target && chance(0.25) ? 'edit' : pick(kinds)
      const arg = { id: session.writes.length, kind, target: target?.id, ...given }
      const write = { ...arg, owner: tab.user, tab }
      log?.(`  write ${arg.id} is ${arg.kind} ${arg.kind === 'edit' ? arg.target : ''}`)
      session.writes.push(write)
      write.handle = (await sendWrite(tab, arg)).result
      void write.handle.then(() => (write.hasEnded = true))
      return write
    },
  })
  return session
}

/** Checks each removal at the moment that it happens. */
function watchStorage(session) {
  const { backend, entries, writes, violations } = session
  const isStored = (id) => [...entries.values()].some(({ arg }) => arg.id === id)
  let count = 0

  session.onStored = ({ arg, failed }) => {
    const write = writes[arg.id]
    write.position ??= ++count
    write.hasFailed ||= failed !== undefined
  }

  session.onRemoved = ({ arg: { id, target } }) => {
    const write = writes[id]
    if (backend.applied.includes(id) || write.isDiscarded || isStored(id)) return
    const refusal = backend.refused.get(id)
    if (!refusal) violations.push(`write ${id} is removed, though the API has not decided on it`)
    if (refusal === 404 && isStored(target) && writes[target].position < write.position) {
      violations.push(`write ${id} is removed, though the write that it needs is still stored`)
    }
  }
}

function checkOutcomes({ backend, entries, writes, tabs, closedTabs, violations }) {
  const stored = new Set([...entries.values()].map(({ arg }) => arg.id))
  for (const { id, position, isDiscarded } of writes) {
    const isDecided = backend.applied.includes(id) || backend.refused.has(id) || isDiscarded
    if (position && !isDecided && !stored.has(id)) violations.push(`write ${id} is lost`)
  }

  // A write that has failed or been discarded no longer has a position to keep.
  const isOrdered = (write) =>
    write.position && !write.hasFailed && !write.isDiscarded && !write.keepalive
  for (const user of USERS) {
    const applied = backend.applied.map((id) => writes[id])
    const ordered = applied.filter((write) => write.owner === user && isOrdered(write))
    const late = ordered.find((write, index) => write.position < ordered[index - 1]?.position)
    if (late) violations.push(`write ${late.id} is applied after a later one`)
  }

  for (const { actions, problems, name } of [...tabs, ...closedTabs]) {
    for (const { type, meta } of actions) {
      if (type === 'SAVE_SUCCESS' && !backend.applied.includes(meta.arg.id)) {
        violations.push(`write ${meta.arg.id} succeeds without being applied`)
      }
    }
    const odd = problems.find(({ kind }) => kind !== 'failed' && kind !== 'blocked')
    if (odd) violations.push(`${name} is told: ${odd.message}`)
  }
}

/** The backend recovers. One active tab must get a write through, whatever the other tabs do. */
async function checkProgress(session, log) {
  const { backend, browser, tabs, violations } = session
  const tab = session.pick(tabs)
  log?.(`the backend recovers, and the user turns to ${tab.name}`)
  await browser.wait(Math.max(0, backend.outage.until - browser.now))
  await session.show(tab)
  if (tab.expiry || tab.onSignIn) await session.signIn(tab)
  const write = await session.write(tab, { kind: 'add' })
  const isApplied = () => backend.applied.includes(write.id)
  await browser.wait(MINUTE, isApplied)
  // A 401 that was on its way during the sign-in has asked the user to sign in once more.
  if (tab.onSignIn) await session.signIn(tab)
  await browser.wait(120 * MINUTE, isApplied)
  if (!isApplied()) violations.push(`the active tab's write ${write.id} is never applied`)
}

/** Each user retries what has failed. Then nothing may be left: no entry, request or timer. */
async function checkDrains(session, log) {
  const { backend, browser, entries, tabs, writes, violations } = session
  log?.('everything is retried')
  backend.hasBug = false
  for (const tab of tabs) {
    await session.show(tab)
    await session.signIn(tab)
  }
  const [tab] = tabs
  for (let round = 0; round < 50; round++) {
    await browser.wait(120 * MINUTE)
    const [entry] = entries.values()
    if (!entry) break
    tab.problems.length = 0
    await session.signIn(tab, entry.owner)
    await browser.wait(120 * MINUTE)
    const [problem] = tab.problems
      .filter(({ kind }) => kind === 'failed')
      .sort((a, b) => writes[a.arg.id].position - writes[b.arg.id].position)
    if (!problem) continue
    // The API refuses this one for good, but the outbox cannot tell that from a repeat's 409.
    const isHopeless = problem.arg.kind === 'conflict'
    writes[problem.arg.id].isDiscarded ||= isHopeless
    await browser.inTab(tab, isHopeless ? problem.discard : problem.retry)
  }

  if (entries.size > 0) violations.push(`${[...entries.keys()]} stays stored`)
  if (browser.hasTasks()) violations.push('a timer is still set')
  for (const each of tabs) {
    const started = each.actions.filter(({ type }) => type === 'SAVE_STARTED').length
    if (each.actions.length !== started * 2) violations.push(`a request of ${each.name} never ends`)
    if (browser.locksHeldBy(each) > 0) violations.push(`${each.name} keeps a lock`)
  }
}

/** Returns the violations, and counts of what happened. */
export async function runSession(seed, { outboxOptions = {}, trace = undefined } = {}) {
  const log = trace && ((line) => trace.push(`${String(Date.now()).padStart(9)} ${line}`))
  const session = createSession(seed, outboxOptions, log)
  const { backend, browser, tabs, writes, pick, violations } = session
  watchStorage(session)
  await session.openTab()

  const moveCount = pick([3, 3, 6, 6, 10, 20])
  for (let count = 0; count < moveCount; count++) {
    await browser.wait(session.chance(0.15) ? session.duration() : pick([0, 0, 2, 10, 100, 1000]))
    const tab = pick(tabs)
    const name = tab.isFrozen ? pick(['show', 'open', 'close']) : pick(WEIGHTED_MOVES)
    log?.(`${name} in ${tab.name}`)
    const details = await MOVES[name][1](session, tab)
    if (typeof details === 'string') log?.(`  ${details}`)
  }

  await checkProgress(session, log)
  checkOutcomes(session)
  await checkDrains(session, log)
  checkOutcomes(session)

  const actions = [...tabs, ...session.closedTabs].flatMap((tab) => tab.actions)
  const counts = {
    stored: writes.filter(({ position }) => position).length,
    applied: backend.applied.length,
    failed: writes.filter(({ hasFailed }) => hasFailed).length,
    takenOver: actions.filter(({ payload }) => payload?.message?.includes('another tab')).length,
    attempts: backend.attempts,
  }
  return { violations, counts }
}
