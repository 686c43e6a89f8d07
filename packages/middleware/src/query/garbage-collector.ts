/* Tells when a name has been unused for a minute. Those released together share one timer. */
import { withRole } from '../values/roles'

const KEEP_UNUSED = 60_000

export interface Sweeper {
  /** Keeps the name in use. Returns the undo, which must be called once. */
  hold(name: string): () => void
  /** Starts the minute of a name that nobody has used yet. */
  notice(name: string): void
}

interface Batch {
  sweep(): void
  names: Set<string>
}

export function createSweeper(onUnused: (names: string[]) => void): Sweeper {
  const holds = new Map<string, number>()
  const batches = new Map<string, Batch>()
  let open: Batch | undefined

  function openBatch(): Batch {
    const names = new Set<string>()
    function sweep(): void {
      for (const name of names) batches.delete(name)
      if (names.size > 0) onUnused([...names])
    }
    const batch = { names, sweep }
    sweepLater(batch)
    void Promise.resolve().then(() => (open = undefined))
    return batch
  }

  function notice(name: string): void {
    if (holds.has(name) || batches.has(name)) return
    open ??= openBatch()
    open.names.add(name)
    batches.set(name, open)
  }

  return {
    notice,
    hold(name) {
      batches.get(name)?.names.delete(name)
      batches.delete(name)
      holds.set(name, (holds.get(name) ?? 0) + 1)
      return () => {
        const left = (holds.get(name) ?? 1) - 1
        if (left > 0) holds.set(name, left)
        else holds.delete(name)
        notice(name)
      }
    },
  }
}

/** On a server, the timer keeps neither the process nor a finished page's store alive. */
function sweepLater(batch: Batch): void {
  const reference = typeof WeakRef === 'function' ? new WeakRef(batch) : holdStrongly(batch)
  const collect = withRole('garbage collection', () => reference.deref()?.sweep())
  const timer: unknown = setTimeout(collect, KEEP_UNUSED)
  ;(timer as { unref?(): void }).unref?.()
}

const holdStrongly = (batch: Batch): { deref(): Batch } => ({ deref: () => batch })
