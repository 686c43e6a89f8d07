/*
 * One owner's writes, as one tab sees them.
 *
 * - An entry has at most one request among all tabs: in the tab that holds the lock of its key.
 * - Only the first entry is sent. So the order holds across tabs, and one tab sends at a time.
 * - A tab waits for the lock of a first entry that is not its own. If the entry is still there when
 *   the lock comes, its tab has gone, and this one takes it up.
 * - All work on the storage goes through `serial`, in the order of asking.
 */
import type { RequestHandle } from '../actions/request-action'
import type { ActiveRequest } from '../engine/plugin'
import { failed } from '../http/outcome'
import { randomId } from '../values/random-id'
import { createPlaces, type Place } from './places'
import { messageOf, type Obstacle, type OutboxProblem } from './problem'
import type { Serial } from './serial'
import { snapshotArgument } from './stored/argument'
import type { Entry } from './stored/format'
import type { Log, Readings } from './stored/log'
import { openChannel, type Locks, type News, type Release } from './tabs'
import { fateOf, note, type Fate, type Write } from './write'

const STORAGE_PAUSE = 5000

export interface Queue {
  readonly owner: string | null
  /** How many entries wait, in any tab. */
  readonly size: number
  /** This tab's writes that have not ended. */
  writes(): Write[]
  /** Stores a new write. Throws if its argument cannot be stored. */
  add(request: ActiveRequest): Write
  resume(): Promise<RequestHandle[]>
  /** Calls back when there is cause to try again at once. Returns the undo. */
  onWake(callback: () => void): () => void
  /** Lets other requests by, such as the sign-in that a stalled write is waiting for. */
  leaveOfflineLine(): void
  /** Ends its requests, and keeps their entries. */
  close(): void
}

export interface QueueHost {
  owner: string | null
  log: Log
  locks: Locks
  serial: Serial
  /** Closes the queue if its owner has left. */
  checkOwner(): void
  /** Dispatches an entry's request, and calls `bind` before its STARTED. */
  restart(entry: Entry, bind: (request: ActiveRequest) => Write): Restarted
  report(problem: OutboxProblem): void
  onChange(): void
}

export type Restarted = { ok: true; handle: RequestHandle } | { ok: false; why: Obstacle }

export function createQueue(host: QueueHost): Queue {
  const { owner, log, locks, serial } = host
  const places = createPlaces()
  const live = new Map<Write, { go(): void; handle?: RequestHandle }>()
  /** Entries that are done with, and that the storage failed to remove. */
  const leftovers = new Map<number, string>()
  const channel = openChannel(log.name, hear)
  let sending: Write | undefined
  let wake: (() => void) | undefined
  let isStalled = false
  let isClosed = false

  const lockOf = (key: string): string => `${log.name}:${key}`
  const isWanted = (place: Place): boolean => !place.held && (!place.isResting || live.size > 0)

  /** Does work on the storage, and then sees whose turn it is. */
  function step(what: string, work: () => Promise<void>): Promise<void> {
    return serial(async () => {
      await work().catch((error: unknown) => reportStorage(what, error))
      advance()
    })
  }

  function advance(): void {
    if (isClosed) return
    const first = places.first()
    if (first?.held && !sending && live.has(first.held.write)) {
      sending = first.held.write
      live.get(sending)?.go()
    }
    if (first && isWanted(first) && !first.isAwaited) void awaitLock(first)
    host.onChange()
  }

  function track(
    request: ActiveRequest,
    { key, since, serverErrors }: Omit<Entry, 'arg'>,
    isRebuilt: boolean,
    findPlace: () => Place | undefined,
  ): Write {
    let settled: Promise<void> | undefined
    let go = (): void => {}
    const write: Write = {
      request,
      key,
      since,
      serverErrors,
      isRebuilt,
      turn: new Promise((resolve) => (go = resolve)),
      saveServerErrors: () =>
        step('count a server error', async () => {
          const place = findPlace()
          if (place) await log.saveServerErrors(place.number, key, write.serverErrors)
        }),
      settle: (fate) => (settled ??= step('remove a write', () => letGo(findPlace(), fate))),
    }
    live.set(write, { go })
    if (isStalled) request.marks.skipsLine = true

    request.onEnd((outcome) => {
      const hasLostOwner = isClosed && !outcome.ok && outcome.abortedBy === 'plugin'
      const fate: Fate = hasLostOwner ? { type: 'rest' } : fateOf(write, outcome)
      if (!settled && fate.type === 'rest') note(request, 'stays stored')
      else if (!settled && findPlace()) note(request, 'discarded')
      live.delete(write)
      void write.settle(fate)
      go()
      if (sending !== write) return
      sending = undefined
      isStalled = false
      // The next write reads the state after this final action.
      void Promise.resolve().then(advance)
    })
    return write
  }

  function add(request: ActiveRequest): Write {
    const { type, payload } = request.action
    const snapshot = snapshotArgument(payload)
    const entry = { type, owner, key: randomId(), since: Date.now(), serverErrors: 0 }
    let place: Place | undefined
    const write = track(request, entry, false, () => place)

    void step('read its writes', async () => {
      let release: Release | undefined
      let earlier: Readings
      try {
        await snapshot.readFiles()
        // No other tab may find the entry before its lock is taken.
        release = await locks.acquire(lockOf(entry.key))
        const appended = await log.append({ ...entry, arg: snapshot.json })
        earlier = appended.earlier
        place = { number: appended.number, key: entry.key, held: { write, release } }
      } catch (error) {
        await release?.()
        write.refusal = failed('setup', { reason: cannotStore(error) })
        return live.get(write)?.go()
      }
      const found = learn(earlier)
      places.add(place)
      note(request, places.size > 1 ? `stored, behind ${places.size - 1}` : 'stored')
      tell({ type: 'added' })
      await takeUpFree(found)
    })
    return write
  }

  async function letGo(place: Place | undefined, fate: Fate): Promise<void> {
    if (!place?.held) return
    const { write, release } = place.held
    try {
      if (fate.type === 'rest') place.isResting = true
      else places.delete(place)
      if (fate.type === 'pass') pass(place.number, fate.why)
      if (fate.type === 'remove') await remove(place, write)
    } finally {
      place.held = undefined
      await release()
    }
  }

  async function remove({ number, key }: Place, { request }: Write): Promise<void> {
    leftovers.set(number, key)
    for (const [leftover, itsKey] of leftovers) {
      await log.remove(leftover, itsKey)
      leftovers.delete(leftover)
      tell({ type: 'removed', number: leftover, key: itsKey })
    }
    if (!request.ended) note(request, 'answered, and removed')
  }

  /** Gives each entry a place, and returns those. */
  function learn(readings: Readings): Place[] {
    const found: Place[] = []
    for (const [number, reading] of readings) {
      if (reading.status === 'unreadable') pass(number, reading.why)
      if (reading.status === 'read') found.push({ number, key: reading.value.key })
    }
    for (const place of found) places.add(place)
    return found
  }

  async function awaitLock(place: Place): Promise<void> {
    place.isAwaited = true
    try {
      const release = await locks.acquire(lockOf(place.key))
      await serial(async () => {
        await takeUp(new Map([[place, release]]))
        // A tab that left this one behind has left its others too.
        if (place.held) await takeUpFree(places.inOrder())
      })
    } catch (error) {
      reportStorage('read its writes', error)
      await new Promise((resolve) => setTimeout(resolve, STORAGE_PAUSE))
    }
    place.isAwaited = false
    advance()
  }

  async function takeUpFree(candidates: readonly Place[]): Promise<void> {
    const wanted = isClosed ? [] : candidates.filter(isWanted)
    const releases = await Promise.all(wanted.map(({ key }) => locks.tryAcquire(lockOf(key))))
    const claims = new Map<Place, Release>()
    wanted.forEach((place, index) => releases[index] && claims.set(place, releases[index]))
    if (claims.size > 0) await takeUp(claims)
  }

  /** Reads each entry anew, since the lock's last holder may have finished it. */
  async function takeUp(claims: ReadonlyMap<Place, Release>): Promise<void> {
    try {
      const readings = await log.read(Array.from(claims.keys(), ({ number }) => number))
      // In the offline line, they would stand behind newer writes that wait for them.
      const skipsLine = live.size > 0
      for (const [place, release] of claims) {
        host.checkOwner()
        if (isClosed || !isWanted(place) || places.get(place.number) !== place) continue
        const reading = readings.get(place.number)
        if (reading?.status === 'read' && reading.value.key === place.key) {
          restart(place, reading.value, release, skipsLine)
        } else if (reading?.status === 'unreadable') pass(place.number, reading.why)
        if (!place.held) places.delete(place)
      }
    } finally {
      const unused = Array.from(claims).filter(([place]) => !place.held)
      await Promise.all(unused.map(([, release]) => release()))
    }
  }

  function restart(place: Place, entry: Entry, release: Release, skipsLine: boolean): void {
    const restarted = host.restart(entry, (request) => {
      if (skipsLine) request.marks.skipsLine = true
      place.held = { write: track(request, entry, true, () => place), release }
      place.isResting = false
      return place.held.write
    })
    if (!place.held) return restarted.ok ? undefined : pass(place.number, restarted.why)
    const { write } = place.held
    const state = live.get(write)
    if (state && restarted.ok) state.handle = restarted.handle
    note(write.request, 'rebuilt from storage')
  }

  function pass(number: number, { kind, reason }: Obstacle): void {
    log.pass(number)
    const storageKey = log.keyOf(number)
    const message = `The outbox keeps ${storageKey} unsent: ${reason}.`
    host.report({ kind, message, storageKey, discard: () => serial(() => log.remove(number)) })
  }

  function reportStorage(what: string, error: unknown): void {
    host.report({ kind: 'storage', message: `The outbox could not ${what}: ${messageOf(error)}.` })
  }

  function tell(news: News): void {
    if (!isClosed) channel?.post(news)
  }

  function hear(news: News): void {
    void step('read its writes', async () => {
      if (news.type !== 'removed') return takeUpFree(learn(await log.readNew()))
      const place = places.get(news.number)
      if (place?.key === news.key && !place.held) places.delete(place)
    })
  }

  return {
    owner,
    add,
    writes: () => Array.from(live.keys()),
    get size() {
      return places.size
    },

    async resume() {
      wake?.()
      await step('read its writes', async () => {
        learn(await log.readAll((number) => !!places.get(number) || leftovers.has(number)))
        const all = places.inOrder()
        for (const place of all) place.isResting = false
        await takeUpFree(all)
      })
      return Array.from(live.values()).flatMap(({ handle }) => handle ?? [])
    },

    onWake(callback) {
      wake = callback
      globalThis.addEventListener?.('online', callback)
      return () => {
        wake = undefined
        globalThis.removeEventListener?.('online', callback)
      }
    },

    leaveOfflineLine() {
      if (isStalled) return
      isStalled = true
      for (const { request } of live.keys()) {
        request.marks.skipsLine = true
        request.report({ type: 'marked' })
      }
    },

    close() {
      isClosed = true
      channel?.close()
      for (const { request } of Array.from(live.keys())) request.abort('its owner has left')
    },
  }
}

export const cannotStore = (cause: unknown): string =>
  `the outbox cannot store it: ${messageOf(cause)}`
