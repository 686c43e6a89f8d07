/* What can happen. Each move has a weight, the arbitraries of its fields, and what it does to the world. */
import fc from 'fast-check'
import { FAULTS } from './network'
import { USERS } from './server'

const id = fc.integer({ min: 1, max: 4 })

/** `lane` is the key of the queue that the write joins, if it joins one. */
function write(world, build, { lane, isRepeatable = true, isStorable = true }) {
  const { user, page, writes } = world
  const serial = writes.length + 1
  const isInOutbox = isStorable && page.app.has('outbox')
  const open = world.openCalls().filter((call) => call.serial && !call.isInOutbox)
  const wouldWait = !world.isOnline || open.some((call) => call.isInLine)
  const isInLine = page.app.has('offline') && wouldWait
  // The outbox's writes keep their order across pages, and let others pass when they are stuck.
  const comesAfter = [
    ...open.filter((call) => (isInLine && !isInOutbox) || (lane && call.lane === lane)),
    ...writes.filter((call) => isInOutbox && call.isInOutbox && call.user === user),
  ]
  const facts = { serial, lane, isRepeatable, isInLine, isInOutbox, comesAfter }
  writes.push(world.send(build({ serial, owner: user }), facts))
}

/** The user's latest change that the app has had word of, which no read from now on may lack. */
function knownRevision(world) {
  const open = [...world.openCalls(), ...world.page.open.values()].map((each) => each?.serial)
  const isKnown = ({ user, serial }) => user === world.user && !(serial && open.includes(serial))
  return world.server.applied.findLast(isKnown)?.revision ?? 0
}

export function readSummary(world, concurrency) {
  // Under `dedupe` it may join a read that began earlier.
  const leastRevision = concurrency === 'dedupe' ? 0 : knownRevision(world)
  return world.send(world.page.app.getSummary(concurrency), { leastRevision })
}

export const MOVES = {
  list: { weight: 3, play: (world) => world.send(world.page.app.notes.list()) },
  get: {
    weight: 1,
    fields: { id },
    play: (world, { id }) => world.send(world.page.app.notes.get(id)),
  },
  summary: {
    weight: 3,
    fields: { concurrency: fc.constantFrom('parallel', 'dedupe', 'latest') },
    play: (world, { concurrency }) => readSummary(world, concurrency),
  },
  save: {
    weight: 5,
    fields: { concurrency: fc.constantFrom('parallel', 'parallel', 'queue') },
    play: (world, { concurrency }) =>
      write(world, (marks) => world.page.app.save({ ...marks, concurrency }), {
        lane: concurrency === 'queue' ? 'settings' : undefined,
      }),
  },
  add: {
    weight: 2,
    fields: { hasKey: fc.boolean() },
    play: (world, { hasKey }) =>
      write(world, (marks) => world.page.app.notes.add({ ...marks, hasKey }), {
        isRepeatable: false,
      }),
  },
  update: {
    weight: 3,
    fields: { id },
    play: (world, { id }) =>
      write(world, (marks) => world.page.app.notes.update({ ...marks, id }), {
        lane: `NOTE/${id}`,
        isRepeatable: false,
      }),
  },
  remove: {
    weight: 1,
    fields: { id },
    play: (world, { id }) =>
      write(world, (marks) => world.page.app.remove({ ...marks, id }), {
        lane: `NOTE/${id}`,
        isStorable: false,
      }),
  },
  abort: {
    weight: 2,
    fields: { pick: fc.nat(5) },
    play(world, { pick }) {
      const open = world.openCalls()
      const call = open[pick % open.length]
      if (!call) return
      call.isDiscarded = true
      call.handle.abort()
    },
  },
  watch: {
    weight: 2,
    fields: { every: fc.constantFrom(undefined, 10_000), onEvents: fc.boolean() },
    play({ courier, page: { app, watchers } }, { every, onEvents }) {
      if (!app.has('watch')) return
      const options = { every, onFocus: onEvents, onReconnect: onEvents }
      watchers.push({ every, stop: app.dispatch(courier.watchRequest(app.watched(), options)) })
    },
  },
  unwatch: { weight: 1, play: ({ page }) => page.watchers.shift()?.stop() },
  focus: { weight: 1, play: ({ page }) => page.events.dispatchEvent(new Event('focus')) },
  invalidate: {
    weight: 1,
    play({ server, page, user }) {
      server.changeElsewhere(user)
      page.app.invalidate(['notes'])
    },
  },
  offline: {
    weight: 3,
    play(world) {
      world.isOnline = false
      world.network.goDown()
      world.page.events.dispatchEvent(new Event('offline'))
    },
  },
  online: {
    weight: 2,
    /** The browser may say so before the network works. */
    fields: { earlyBy: fc.constantFrom(0, 150) },
    play(world, { earlyBy }) {
      if (world.isOnline) return
      world.isOnline = true
      world.network.comeUp(earlyBy)
      world.page.events.dispatchEvent(new Event('online'))
    },
  },
  fault: {
    weight: 3,
    fields: { fault: fc.constantFrom(...Object.keys(FAULTS)) },
    play: ({ network }, { fault }) => network.planFault(fault),
  },
  expire: { weight: 2, play: ({ server }) => server.expire() },
  revoke: { weight: 1, play: ({ server }) => server.revoke() },
  /** The app renews the session by itself, as it may at start-up or on a timer. */
  renew: { weight: 1, play: (world) => world.track(world.page.app.renewSession()) },
  changeUser: {
    weight: 2,
    fields: { how: fc.constantFrom('reset', 'by hand') },
    play(world, { how }) {
      world.page.app.signOut(how)
      world.user = USERS.find((user) => user !== world.user)
      world.signIn()
    },
  },
  signIn: { weight: 1, play: (world) => world.signIn() },
  /** The page dies on the spot, and the next one starts from its state. */
  reload: { weight: 1, play: (world) => world.closePage() },
}

/**
 * When a move comes: in the same tick as the last, after some milliseconds, some promise steps after
 * one of the next timers (so at any step of handling a reply or of storing), or within a dispatch.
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
