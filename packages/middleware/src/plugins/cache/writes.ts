/* A write invalidates its tags, just before its final action, if any attempt may have been applied. */
import type { ActiveRequest, PluginStore } from '../../engine/plugin'
import { invalidateTags } from '../../engine/tags'
import type { Outcome } from '../../http/outcome'

export interface WriteTracker {
  /** Called when a write starts. */
  watch(request: ActiveRequest): void
  /** Wraps the sending of one attempt. */
  track(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome>
}

const isClientError = (status: number): boolean => status >= 400 && status < 500

/** After a timeout, an abort, a broken connection or a 500, the write may have happened all the same. */
function wasNotApplied(outcome: Outcome): boolean {
  if (outcome.ok) return false
  const wasRefused = outcome.reply !== undefined && isClientError(outcome.reply.status)
  return wasRefused || outcome.kind === 'setup' || outcome.unsent === true
}

export function createWriteTracker(store: PluginStore): WriteTracker {
  /** For each write, the number of its attempts that the server may have applied. */
  const writes = new WeakMap<ActiveRequest, { maybeApplied: number }>()

  function watch(request: ActiveRequest): { maybeApplied: number } {
    const write = { maybeApplied: 0 }
    writes.set(request, write)
    // A success counts by itself, since a plugin further out may have carried the write out.
    request.onEnd(({ ok }) => {
      if (!ok && write.maybeApplied === 0) return
      const { invalidates } = request.spec
      request.report({ type: 'note', text: `Cache: invalidated ${invalidates}` })
      store.dispatch(invalidateTags(invalidates))
    })
    return write
  }

  return {
    watch,
    async track(request, next) {
      // A plugin may have added `invalidates` since the request started.
      const write = writes.get(request) ?? watch(request)
      write.maybeApplied++
      const outcome = await next()
      if (wasNotApplied(outcome)) write.maybeApplied--
      return outcome
    },
  }
}
