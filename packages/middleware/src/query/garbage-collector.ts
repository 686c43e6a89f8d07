import { startTimer } from '../engine/timers'
import { withRole } from '../values/roles'

/** Names that became unused together, and share a timer. */
interface Batch {
  names: Set<string>
  collect(): void
}

interface Usage {
  subscribers: number
  /** The longest `keepUnusedFor` that a subscriber has given. */
  keepFor?: number
  batch?: Batch | undefined
}

/** Reports the names of results that have had no subscriber for a while. */
export class GarbageCollector {
  private readonly usages = new Map<string, Usage>()
  /** The batches that still take names, by their delay. */
  private readonly open = new Map<number, Batch>()

  constructor(
    private readonly onUnused: (names: string[]) => void,
    private readonly keepFor = 60_000,
  ) {}

  retain(name: string, keepFor: number | undefined): void {
    const usage = this.usages.get(name) ?? { subscribers: 0 }
    this.usages.set(name, usage)
    usage.subscribers++
    usage.batch?.names.delete(name)
    usage.batch = undefined
    if (keepFor !== undefined) usage.keepFor = Math.max(usage.keepFor ?? 0, keepFor)
  }

  release(name: string, keepAtLeast = 0): void {
    const usage = this.usages.get(name)
    if (!usage || --usage.subscribers > 0) return
    usage.batch = this.batchFor(Math.max(usage.keepFor ?? this.keepFor, keepAtLeast))
    usage.batch.names.add(name)
  }

  /** Starts the time of a result that has never had a subscriber, such as a restored one. */
  track(name: string): void {
    if (this.usages.has(name)) return
    this.retain(name, undefined)
    this.release(name, TIME_TO_MOUNT)
  }

  private batchFor(delay: number): Batch {
    const known = this.open.get(delay)
    if (known) return known
    const names = new Set<string>()
    const collect = (): void => {
      for (const name of names) this.usages.delete(name)
      if (names.size > 0) this.onUnused([...names])
    }
    const batch = { names, collect }
    collectLater(batch, delay)
    this.open.set(delay, batch)
    void Promise.resolve().then(() => this.open.delete(delay))
    return batch
  }
}

/** A result that was fetched for a component is kept this long at least, so that React can mount it. */
export const TIME_TO_MOUNT = 5000

/** On a server, the timer keeps neither the process nor a finished page's store alive. */
function collectLater(batch: Batch, delay: number): void {
  const reference = typeof WeakRef === 'function' ? new WeakRef(batch) : holdStrongly(batch)
  const collect = withRole('garbage collection', () => reference.deref()?.collect())
  const timer = startTimer(collect, delay) as { unref?(): void } | undefined
  timer?.unref?.()
}

const holdStrongly = (batch: Batch): { deref(): Batch } => ({ deref: () => batch })
