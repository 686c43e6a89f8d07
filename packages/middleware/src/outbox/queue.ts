/*
 * One owner's writes, as one tab sees them.
 *
 * - An entry has at most one request among all tabs: in the tab that holds the lock of its key.
 * - Only the first entry is sent. So the order holds across tabs, and one tab sends at a time.
 * - A tab waits for the lock of a first entry that is not its own. It comes when that entry is done
 *   with, or when its tab has gone.
 * - All work on the storage goes through `serial`, in the order of asking.
 */
import { sleep } from '../engine/timers'
import type { RequestHandle } from '../actions/request-action'
import type { ActiveRequest } from '../engine/plugin'
import { failed } from '../http/outcome'
import { randomId } from '../values/random-id'
import { createPlaces, unlock } from './places'
import { cannotStore, storageProblem, type Obstacle, type OutboxProblem } from './problem'
import type { Rebuilder } from './rebuild'
import type { Serial } from './serial'
import { snapshotArgument, type Snapshot } from './stored/argument'
import type { Log } from './stored/log'
import { openChannel, type Locks, type News, type Release } from './tabs'
import { createTakeover } from './takeover'
import { createTurns, type Turns } from './send-queue'
import { fateOf, note, OWNER_LEFT, type Fate, type Place, type Write } from './write'

/** How long to leave a storage that failed, while writes wait for what is in it. */
const STORAGE_PAUSE = 5000

export interface Queue {
  readonly owner: string | null
  readonly turns: Turns
  /** How many entries wait, in any tab. */
  readonly size: number
  /** Stores a new write. Throws if its argument cannot be stored. */
  add(request: ActiveRequest): void
  saveServerErrors(write: Write): Promise<void>
  /** Only the first call for a write counts. */
  settle(write: Write, fate: Fate): Promise<void>
  resume(): Promise<RequestHandle[]>
  /** Ends its requests, and keeps their entries. */
  close(): void
}

export interface QueueHost {
  owner: string | null
  log: Log
  locks: Locks
  serial: Serial
  rebuild: Rebuilder['rebuild']
  /** Closes the queue if its owner has left, and says whether it is still open. */
  isOpen(): boolean
  report(problem: OutboxProblem): void
  onWrite(write: Write): void
  onChange(): void
}

export function createQueue(host: QueueHost): Queue {
  const { owner, log, locks, serial, isOpen } = host
  const places = createPlaces()
  const turns = createTurns(advance)
  const takeover = createTakeover({ ...host, places, turns, enlist, pass })
  const channel = openChannel(log.name, hear)
  /** Entries that are done with, and that the storage failed to remove. Keys by number. */
  const leftovers = new Map<number, string>()

  /** Does work on the storage, and then sees whose turn it is. It never rejects. */
  const step = (what: string, work: () => Promise<void>): Promise<void> =>
    serial(async () => {
      await work().catch((error: unknown) => host.report(storageProblem(what, error)))
      advance()
    })

  function advance(): void {
    if (!isOpen()) return
    const first = places.first()
    if (first?.write) turns.give(first.write)
    else if (first && takeover.wants(first) && !first.isAwaited) void awaitLock(first)
    host.onChange()
  }

  async function awaitLock(place: Place): Promise<void> {
    place.isAwaited = true
    try {
      place.release = await locks.acquire(place.key)
      await serial(async () => {
        await takeover.takeUp([place])
        // A tab that left this one behind has left its others too.
        if (place.write) await takeover.takeUp(places.inOrder())
      })
    } catch (error) {
      host.report(storageProblem('read its writes', error))
      await sleep(STORAGE_PAUSE)
    }
    place.isAwaited = false
    advance()
  }

  function enlist(write: Write): void {
    host.onWrite(write)
    turns.enter(write)
    write.request.onEnd((outcome) => {
      if (write.settled) return
      const fate = fateOf(write, outcome)
      if (fate.type !== 'remove') note(write.request, 'stays stored')
      else if (write.place) note(write.request, 'discarded')
      void settle(write, fate)
    })
  }

  async function store(write: Write, snapshot: Snapshot): Promise<void> {
    const { request, key, since } = write
    let release: Release | undefined
    let earlier: Place[]
    try {
      await snapshot.readFiles()
      // No other tab may find the entry before its lock is taken.
      release = await locks.acquire(key)
      const { type } = request.action
      const stored = await log.append({
        type,
        owner,
        key,
        since,
        serverErrors: 0,
        arg: snapshot.json,
      })
      write.place = { number: stored.number, key, release, write }
      earlier = takeover.learn(stored.earlier)
    } catch (error) {
      // Its caller may have been told that it stays stored.
      if (request.ended) host.report(storageProblem(`store ${request.action.type}`, error))
      request.end(failed('setup', { reason: cannotStore(error) }))
      return release?.()
    }
    places.add(write.place)
    note(request, places.size > 1 ? `stored, behind ${places.size - 1}` : 'stored')
    channel.post({ type: 'added' })
    await takeover.takeUp(earlier)
  }

  function settle(write: Write, fate: Fate): Promise<void> {
    write.settled ??= step(`remove ${write.request.action.type}`, async () => {
      const { place, request } = write
      if (!place) return
      try {
        if (fate.type === 'rest') place.isResting = true
        else places.delete(place)
        if (fate.type === 'pass') pass(place.number, fate.why)
        if (fate.type !== 'remove') return
        await remove(place)
        if (!request.ended) note(request, 'removed')
      } finally {
        unlock(place)
      }
    })
    return write.settled
  }

  async function remove(place: Place): Promise<void> {
    const all = [[place.number, place.key] as const, ...leftovers]
    leftovers.set(place.number, place.key)
    for (const [number, key] of all) {
      await log.remove(number, key)
      leftovers.delete(number)
      channel.post({ type: 'removed', number, key })
    }
  }

  function pass(number: number, { kind, reason }: Obstacle): void {
    log.pass(number)
    const storageKey = log.keyOf(number)
    const message = `The outbox keeps ${storageKey} unsent: ${reason}.`
    host.report({ kind, message, storageKey, discard: () => serial(() => log.remove(number)) })
  }

  function hear(news: News): void {
    void step('read its writes', async () => {
      if (news.type !== 'removed') return takeover.takeUp(takeover.learn(await log.readNew()))
      const place = places.get(news.number)
      if (place?.key === news.key && !place.write) places.delete(place)
    })
  }

  return {
    owner,
    turns,
    settle,
    get size() {
      return places.size
    },

    add(request) {
      const snapshot = snapshotArgument(request.action.payload)
      const write = {
        request,
        key: randomId(),
        since: Date.now(),
        serverErrors: 0,
        isRebuilt: false,
      }
      enlist(write)
      void step('read its writes', () => store(write, snapshot))
    },

    saveServerErrors: ({ place, key, serverErrors }) =>
      step('count a server error', async () => {
        if (place) await log.saveServerErrors(place.number, key, serverErrors)
      }),

    async resume() {
      turns.wake()
      await step('read its writes', async () => {
        takeover.learn(await log.readAll((number) => !!places.get(number) || leftovers.has(number)))
        const all = places.inOrder()
        for (const place of all) place.isResting = false
        await takeover.takeUp(all)
      })
      return turns.all().flatMap(({ handle }) => handle ?? [])
    },

    close() {
      channel.close()
      for (const { request } of turns.all()) request.abort(OWNER_LEFT)
    },
  }
}
