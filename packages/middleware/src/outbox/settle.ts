/* Applies a write's final disposition to its stored entry, and tells the other tabs. */
import type { Failed, Outcome } from '../http/outcome'
import type { Disposition } from './disposition'
import type { Item, Items } from './items'
import { unsendable } from './problem'
import { toStoredFailure, type Reporter } from './reporter'
import type { Log } from './stored/log'
import type { Channel } from './tabs'
import { note, type Write } from './write'

export interface Settler {
  /** Also releases the item's lock. It rejects if the storage fails. */
  settle(item: Item, write: Write, disposition: Disposition, outcome: Outcome): Promise<void>
  /** Whether the entry is finished, and is only there because the storage failed to remove it. */
  isFinished(number: number): boolean
}

export interface SettlerHost {
  log: Log
  items: Items
  channel: Channel
  reporter: Reporter
  /** Adds the entries that other tabs have stored to `items`. */
  readNew(): Promise<void>
}

export function createSettler({ log, items, channel, reporter, readNew }: SettlerHost): Settler {
  /** The keys of finished entries by number. The next removal tries these again. */
  const unremoved = new Map<number, string>()

  async function remove(item: Item, { request }: Write): Promise<void> {
    items.delete(item)
    const all = [[item.number, item.key] as const, ...unremoved]
    unremoved.set(item.number, item.key)
    for (const [number, key] of all) {
      await log.remove(number, key)
      unremoved.delete(number)
      channel.post({ type: 'removed', number, key })
    }
    if (!request.ended) note(request, 'removed')
  }

  async function fail(item: Item, write: Write, outcome: Failed): Promise<void> {
    const { number, key } = item
    const failed = toStoredFailure(write, outcome)
    items.delete(item)
    try {
      await log.update(number, key, { serverErrors: write.serverErrors, failed })
      channel.post({ type: 'failed', number, key })
    } finally {
      if (!write.request.ended) note(write.request, 'kept as failed')
      reporter.failed(number, write, failed)
    }
  }

  /** Whether a write that was made before it has not been applied yet. */
  async function mayBeDependent(item: Item): Promise<boolean> {
    try {
      if (await log.hasUnsentBefore(item)) return true
      await readNew()
      return items.hasOvertaken(item)
    } catch {
      return true
    }
  }

  async function apply(
    item: Item,
    write: Write,
    disposition: Disposition,
    outcome: Outcome,
  ): Promise<void> {
    if (outcome.ok) return remove(item, write)
    switch (disposition) {
      case 'remove':
        return remove(item, write)
      case 'remove-unless-dependent':
        return (await mayBeDependent(item)) ? fail(item, write, outcome) : remove(item, write)
      case 'fail':
        return fail(item, write, outcome)
      case 'skip':
        items.delete(item)
        return reporter.skipped(item.number, unsendable(write.request.action.type, outcome.reason))
      case 'hand-over':
        return
      default:
        // This includes a write that should be retried, but whose request another plugin has ended.
        item.isSuspended = true
    }
  }

  return {
    isFinished: (number) => unremoved.has(number),

    async settle(item, write, disposition, outcome) {
      try {
        await apply(item, write, disposition, outcome)
      } finally {
        item.write = undefined
        items.unlock(item)
      }
    },
  }
}
