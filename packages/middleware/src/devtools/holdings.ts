import type { Holding, PluginHooks, PluginStore } from '../engine/plugin'
import type { Capture } from './capture/capture'
import type { RequestCapture } from './capture/request-capture'
import { isolate } from './journal'
import { toAbsolute } from './url-parts'

/** A request that a plugin has cached, is watching, or keeps waiting. It is redacted as a record is. */
export interface HoldingRecord {
  readonly kind: 'cached' | 'watched' | 'waiting'
  /** The plugin that holds it. */
  readonly holder: string
  readonly type: string
  readonly method: string
  /** In full, once the store has started the request, and until then as it was written. A `run` request has none. */
  readonly url: string
  readonly arg: unknown
  readonly tags: readonly string[]
  /** Milliseconds since 1970. */
  readonly since: number
  /** Sends it again, bypassing the cache. */
  refetch?(): void
  /** Marks it as out of date. */
  invalidate?(): void
}

/** In characters. */
const ARG_BUDGET = 300

/** Asks the plugins of every store that devtools serves. */
export interface Holdings {
  serve(store: PluginStore): Pick<PluginHooks, 'start'>
  list(): HoldingRecord[]
}

export function createHoldings(capture: Capture): Holdings {
  const stores = new Set<{ deref(): PluginStore | undefined }>()
  /** For each store, the full URL of each spec that it has started. */
  const urls = new WeakMap<PluginStore, WeakMap<object, string>>()

  function forgetCollected(): void {
    for (const store of stores) if (!store.deref()) stores.delete(store)
  }

  function recordsOf(store: PluginStore | undefined): HoldingRecord[] {
    if (!store?.holdings) return []
    return store.holdings().map((holding) => {
      const spec = holding.action.meta.request
      const url = urls.get(store)?.get(spec) ?? spec.url ?? ''
      return toRecord(holding, url, capture.of(holding.action))
    })
  }

  return {
    serve(store) {
      forgetCollected()
      // A server makes a store for each page, and devtools must keep none alive.
      stores.add(typeof WeakRef === 'undefined' ? { deref: () => store } : new WeakRef(store))
      const known = new WeakMap<object, string>()
      urls.set(store, known)
      return {
        start(request) {
          isolate(() => known.set(request.action.meta.request, toAbsolute(request.fullUrl())))
        },
      }
    },
    list: () => [...stores].flatMap((store) => recordsOf(store.deref())),
  }
}

function toRecord(holding: Holding, url: string, capture: RequestCapture): HoldingRecord {
  const { kind, holder, action, since, tags, refetch, invalidate } = holding
  const { method, run } = action.meta.request
  return {
    kind,
    holder,
    type: action.type,
    method: method?.toUpperCase() ?? (run ? 'RUN' : 'GET'),
    url: run ? '' : capture.url(url),
    arg: capture.value(action.payload, ARG_BUDGET),
    tags: tags.map((tag) => String(capture.value(tag))),
    since,
    ...(refetch && { refetch }),
    ...(invalidate && { invalidate }),
  }
}
