/*
 * nock replaces the global `fetch` as it loads, and a suite may stub it before or after that. A stub
 * from before stays visible to the tests that use no harness. A later one answers in place of nock.
 */
import { isInterceptedFetch, isMswRunning } from '../adapters/interceptors'
import { fetchBeforeNock, nock } from '../adapters/nock'
import { isNodeFetch } from '../context/platform'

/** The two functions that may answer a request that a harness has seen. */
export interface FetchLayers {
  nock: typeof fetch
  /** What the suite has put over nock's `fetch`, if anything. */
  stub: typeof fetch | undefined
}

let nockFetch = globalThis.fetch

/** Has the properties of the earlier stub, and calls it unless nock or msw has something to serve. */
const earlierStub =
  nockFetch === fetchBeforeNock || isNodeFetch(fetchBeforeNock)
    ? undefined
    : new Proxy(fetchBeforeNock, {
        apply: (stub, self, args) =>
          Reflect.apply(nock.activeMocks().length || isMswRunning() ? nockFetch : stub, self, args),
      })

// Where `fetch` was an accessor, nock leaves it read-only, and no test could assign a stub.
Object.defineProperty(globalThis, 'fetch', { value: earlierStub ?? nockFetch, writable: true })

export function findFetchLayers(): FetchLayers {
  const current = globalThis.fetch
  if (isInterceptedFetch(current)) nockFetch = current
  // Restoring a spy from before nock brings back Node's own `fetch`, which would reach the network.
  const isStub = isInterceptedFetch(nockFetch)
    ? ![nockFetch, earlierStub].includes(current) && !isNodeFetch(current)
    : true
  return { nock: nockFetch, stub: isStub ? current : undefined }
}
