import type { ActiveRequest, Plugin } from '../engine/plugin'
import type { Outcome } from '../http/outcome'

const isOffline = (): boolean => globalThis.navigator?.onLine === false

/**
 * While the browser is offline, attempts wait, and their timeouts with them. On reconnect they go
 * out one at a time, in order. They are kept in memory, so a reload loses them.
 */
export function offlinePlugin(): Plugin {
  return () => {
    /** Each lets one attempt go. The first stays in line until its attempt has ended. */
    const backlog = new Set<() => void>()

    function advance(): void {
      const [first] = backlog
      globalThis[first ? 'addEventListener' : 'removeEventListener']?.('online', advance)
      if (!isOffline()) first?.()
    }

    async function waitInLine(
      request: ActiveRequest,
      next: () => Promise<Outcome>,
    ): Promise<Outcome> {
      let go!: () => void
      const turn = new Promise<void>((resolve) => backlog.add((go = resolve)))
      function leave(): void {
        backlog.delete(go)
        go()
        advance()
      }
      const stopWatching = request.onEnd(leave)
      try {
        const cached = request.spec.cache && (await withoutNetwork(request, next))
        if (cached?.ok) return cached
        request.report({ type: 'note', text: 'Offline: waited for the connection' })
        advance()
        await turn
        return await next()
      } finally {
        stopWatching()
        leave()
      }
    }

    return {
      attempt: (request, next) =>
        isOffline() || backlog.size ? waitInLine(request, next) : next(),
    }
  }
}

/** An attempt that only the cache can answer. */
function withoutNetwork({ spec }: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome> {
  const { fetch } = spec
  spec.fetch = () => Promise.reject(new TypeError('offline'))
  return next().finally(() => (spec.fetch = fetch))
}
