/* What can happen. Each move has a weight, the arbitraries of its fields, and what it does to the simulation. */
import fc from 'fast-check'
import { FAULTS, OUTAGES } from './network'
import { USERS } from './server'

const id = fc.integer({ min: 1, max: 4 })

/** `lane` is the key of the queue that the write joins, if it joins one. */
function write(simulation, build, { lane, isRepeatable = true, isStorable = true }) {
  const { user, page, writes } = simulation
  const serial = writes.length + 1
  const isInOutbox = isStorable && page.app.has('outbox')
  const open = simulation.openCalls().filter((call) => call.serial && !call.isInOutbox)
  const wouldWait = !simulation.isOnline || open.some((call) => call.isInOfflineQueue)
  const isInOfflineQueue = page.app.has('offline') && wouldWait
  // The outbox's writes keep their order across pages, and let other requests pass when they are stuck.
  const comesAfter = [
    ...open.filter((call) => (isInOfflineQueue && !isInOutbox) || (lane && call.lane === lane)),
    ...writes.filter((call) => isInOutbox && call.isInOutbox && call.user === user),
  ]
  const facts = { serial, lane, isRepeatable, isInOfflineQueue, isInOutbox, comesAfter }
  writes.push(simulation.send(build({ serial, owner: user }), facts))
}

/** The user's latest change that the app knows of. Every later read must include it. */
function knownRevision(simulation) {
  const open = [...simulation.openCalls(), ...simulation.page.open.values()].map(
    (each) => each?.serial,
  )
  const isKnown = ({ user, serial }) =>
    user === simulation.user && !(serial && open.includes(serial))
  return simulation.server.applied.findLast(isKnown)?.revision ?? 0
}

export function readSummary(simulation, concurrency) {
  // Under `dedupe` it may join a read that began earlier.
  const leastRevision = concurrency === 'dedupe' ? 0 : knownRevision(simulation)
  return simulation.send(simulation.page.app.getSummary(concurrency), { leastRevision })
}

export const MOVES = {
  list: { weight: 3, execute: (simulation) => simulation.send(simulation.page.app.notes.list()) },
  get: {
    weight: 1,
    fields: { id },
    execute: (simulation, { id }) => simulation.send(simulation.page.app.notes.get(id)),
  },
  summary: {
    weight: 3,
    fields: { concurrency: fc.constantFrom('parallel', 'dedupe', 'latest') },
    execute: (simulation, { concurrency }) => readSummary(simulation, concurrency),
  },
  save: {
    weight: 5,
    fields: { concurrency: fc.constantFrom('parallel', 'parallel', 'queue') },
    execute: (simulation, { concurrency }) =>
      write(simulation, (marks) => simulation.page.app.save({ ...marks, concurrency }), {
        lane: concurrency === 'queue' ? 'settings' : undefined,
      }),
  },
  add: {
    weight: 2,
    fields: { hasKey: fc.boolean() },
    execute: (simulation, { hasKey }) =>
      write(simulation, (marks) => simulation.page.app.notes.add({ ...marks, hasKey }), {
        isRepeatable: false,
      }),
  },
  update: {
    weight: 3,
    fields: { id },
    execute: (simulation, { id }) =>
      write(simulation, (marks) => simulation.page.app.notes.update({ ...marks, id }), {
        lane: `NOTE/${id}`,
        isRepeatable: false,
      }),
  },
  remove: {
    weight: 1,
    fields: { id },
    execute: (simulation, { id }) =>
      write(simulation, (marks) => simulation.page.app.remove({ ...marks, id }), {
        lane: `NOTE/${id}`,
        isStorable: false,
      }),
  },
  abort: {
    weight: 2,
    fields: { pick: fc.nat(5) },
    execute(simulation, { pick }) {
      const open = simulation.openCalls()
      const call = open[pick % open.length]
      if (!call) return
      call.isDiscarded = true
      call.handle.abort()
    },
  },
  watch: {
    weight: 2,
    fields: { every: fc.constantFrom(undefined, 10_000), onEvents: fc.boolean() },
    execute({ courier, page: { app, watchers } }, { every, onEvents }) {
      if (!app.has('watch')) return
      const options = { every, onFocus: onEvents, onReconnect: onEvents }
      watchers.push({ every, stop: app.dispatch(courier.watchRequest(app.watched(), options)) })
    },
  },
  unwatch: { weight: 1, execute: ({ page }) => page.watchers.shift()?.stop() },
  focus: { weight: 1, execute: ({ page }) => page.events.dispatchEvent(new Event('focus')) },
  invalidate: {
    weight: 1,
    execute({ server, page, user }) {
      server.changeElsewhere(user)
      page.app.invalidate(['notes'])
    },
  },
  offline: {
    weight: 3,
    execute(simulation) {
      simulation.isOnline = false
      simulation.network.goDown()
      simulation.page.events.dispatchEvent(new Event('offline'))
    },
  },
  online: {
    weight: 2,
    /** The browser may say so before the network works. */
    fields: { earlyBy: fc.constantFrom(0, 150) },
    execute(simulation, { earlyBy }) {
      if (simulation.isOnline) return
      simulation.isOnline = true
      simulation.network.comeUp(earlyBy)
      simulation.page.events.dispatchEvent(new Event('online'))
    },
  },
  fault: {
    weight: 3,
    fields: { fault: fc.constantFrom(...Object.keys(FAULTS)) },
    execute: ({ network }, { fault }) => network.planFault(fault),
  },
  outage: {
    weight: 1,
    fields: { fault: fc.constantFrom(...OUTAGES), duration: fc.constantFrom(500, 20_000, 600_000) },
    execute: ({ network }, { fault, duration }) => network.startOutage(fault, duration),
  },
  expire: { weight: 2, execute: ({ server }) => server.expire() },
  revoke: { weight: 1, execute: ({ server }) => server.revoke() },
  /** The app renews the session by itself, as it may at start-up or on a timer. */
  renew: {
    weight: 1,
    execute: (simulation) => simulation.track(simulation.page.app.renewSession()),
  },
  changeUser: {
    weight: 2,
    fields: { how: fc.constantFrom('reset', 'by hand') },
    execute(simulation, { how }) {
      simulation.page.app.signOut(how)
      simulation.user = USERS.find((user) => user !== simulation.user)
      simulation.signIn()
    },
  },
  signIn: { weight: 1, execute: (simulation) => simulation.signIn() },
  /** The page dies on the spot, and the next one starts from its state. */
  reload: { weight: 1, execute: (simulation) => simulation.closePage() },
}

/**
 * When a move comes: in the same tick as the last, after some milliseconds, some promise steps after
 * one of the next timers (so at any step of handling a response or of storing), or within a dispatch.
 */
const moment = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('at once', 0, 15, 60, 400, 6000) },
  {
    weight: 1,
    arbitrary: fc.record(
      { timers: fc.integer({ min: 0, max: 8 }), steps: fc.nat(40) },
      { noNullPrototype: true },
    ),
  },
  { weight: 1, arbitrary: fc.constant('in an action') },
)

const move = fc.oneof(
  ...Object.entries(MOVES).map(([name, { weight, fields }]) => ({
    weight,
    arbitrary: fc.record({ name: fc.constant(name), ...fields, moment }, { noNullPrototype: true }),
  })),
)

const PLUGINS = ['auth', 'cache', 'offline', 'watch', 'progress', 'token', 'outbox']

const setup = fc.record(
  {
    // Any subset, but mostly a large one: the faults lie between plugins.
    plugins: fc.oneof(fc.shuffledSubarray(PLUGINS), fc.shuffledSubarray(PLUGINS, { minLength: 5 })),
    retry: fc.constantFrom(false, 2),
    optimistic: fc.boolean(),
    cachesList: fc.boolean(),
    usesRun: fc.constantFrom(false, false, false, true),
    diskDelay: fc.constantFrom(0, 2, 20),
    renewLane: fc.constantFrom('parallel', 'dedupe', 'queue', 'latest'),
    onRefusal: fc.constantFrom('nothing', 'reset', 'invalidate'),
    latencies: fc.array(fc.constantFrom(1, 10, 50, 300), { minLength: 1, maxLength: 5 }),
  },
  { noNullPrototype: true },
)

export const sequences = fc.record(
  { setup, moves: fc.array(move, { maxLength: 30, size: 'max' }) },
  { noNullPrototype: true },
)
