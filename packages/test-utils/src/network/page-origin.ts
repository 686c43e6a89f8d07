import type { Exchange } from './exchange'
import type { Network } from './network'

const scope = globalThis as { location?: { origin: string } }

/** Whether the app used a relative URL, which the harness has put on an origin of its own. */
export const isRelative = ({ ownOrigin }: Network, { request }: Exchange): boolean =>
  new URL(request.url).origin === ownOrigin

/**
 * Gives `ask` the URL that a page would have requested. msw resolves the relative path of a handler
 * against `location`, so where there is none, the harness's origin stands in for it meanwhile.
 */
export async function askAsPage<Result>(
  network: Network,
  exchange: Exchange,
  ask: (url: string) => Result | Promise<Result>,
): Promise<Result> {
  const url = new URL(exchange.request.url)
  if (!isRelative(network, exchange)) return ask(url.href)
  if (scope.location) {
    const { origin } = scope.location
    return ask(/^https?:/.test(origin) ? origin + url.pathname + url.search : url.href)
  }
  scope.location = new URL(url.origin)
  try {
    return await ask(url.href)
  } finally {
    delete scope.location
  }
}
