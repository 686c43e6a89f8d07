/*
 * Entries that have no request in this tab: those of an earlier page, or of another tab.
 * Whoever gets the lock of one reads it anew. If it is still there, it has no request anywhere,
 * and is rebuilt.
 */
import { unlock, type Places } from './places'
import type { Obstacle } from './problem'
import type { Rebuilder } from './rebuild'
import type { Entry, Reading } from './stored/format'
import type { Log, Readings } from './stored/log'
import type { Locks } from './tabs'
import type { Turns } from './send-queue'
import { note, type Place, type Write } from './write'

export interface Takeover {
  /** Gives each entry that can be read a place, and returns those. */
  learn(readings: Readings): Place[]
  /** Whether this tab should rebuild it. One that rests is wanted once a later write waits for it. */
  wants(place: Place): boolean
  /** Rebuilds, in order, those that it wants and that no other tab has. */
  takeUp(candidates: readonly Place[]): Promise<void>
}

export interface TakeoverHost {
  log: Log
  /** By an entry's key. */
  locks: Locks
  places: Places
  turns: Turns
  rebuild: Rebuilder['rebuild']
  isOpen(): boolean
  enlist(write: Write): void
  pass(number: number, why: Obstacle): void
}

export function createTakeover(host: TakeoverHost): Takeover {
  const { log, locks, places, turns } = host

  const wants = (place: Place): boolean =>
    places.get(place.number) === place && !place.write && (!place.isResting || turns.size > 0)

  function learn(readings: Readings): Place[] {
    const found: Place[] = []
    for (const [number, reading] of readings) {
      if (reading.status === 'unreadable') host.pass(number, reading.why)
      if (reading.status === 'read') found.push({ number, key: reading.value.key })
    }
    for (const place of found) places.add(place)
    return found
  }

  async function tryLock(place: Place): Promise<void> {
    const release = place.release ?? (await locks.tryAcquire(place.key))
    if (release) place.release = release
  }

  async function takeUp(candidates: readonly Place[]): Promise<void> {
    const wanted = host.isOpen() ? candidates.filter(wants) : []
    try {
      await Promise.all(wanted.map(tryLock))
      const locked = wanted.filter(({ release }) => release)
      if (locked.length === 0) return
      const readings = await log.read(locked.map(({ number }) => number))
      let revived = 0
      for (const place of locked) {
        // Each STARTED runs the app's code, which may sign the owner out, or write.
        if (!host.isOpen()) break
        // In the offline line, it would stand behind newer writes that wait for it.
        const skipsLine = turns.size > revived
        revive(place, readings.get(place.number), skipsLine)
        if (!place.write) continue
        revived++
        place.write.request.onEnd(() => revived--)
      }
    } finally {
      for (const place of candidates) if (!place.write) unlock(place)
    }
  }

  function revive(place: Place, reading: Reading<Entry> | undefined, skipsLine: boolean): void {
    if (reading?.status !== 'read' || reading.value.key !== place.key) {
      if (reading?.status === 'unreadable') host.pass(place.number, reading.why)
      return places.delete(place)
    }
    const { key, since, serverErrors } = reading.value
    const rebuilt = host.rebuild(reading.value, (request) => {
      if (skipsLine) request.marks.skipsLine = true
      place.isResting = false
      place.write = { request, key, since, serverErrors, isRebuilt: true, place }
      host.enlist(place.write)
    })
    if (place.write && rebuilt.ok) {
      place.write.handle = rebuilt.handle
      note(place.write.request, 'rebuilt from storage')
    } else if (!place.write && !rebuilt.ok) {
      host.pass(place.number, rebuilt.why)
      places.delete(place)
    }
  }

  return { learn, wants, takeUp }
}
