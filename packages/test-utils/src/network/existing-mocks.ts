/* Asks the suite's own mocks for the response to an exchange that is being held. */
import { askMsw, isMswRunning } from '../adapters/interceptors'
import { withoutDelays } from '../adapters/nock'
import { isResponse, readResponse, type Answer } from './answer'
import { TAG_HEADER, toFetchRequest, type Exchange } from './exchange'
import type { Network } from './network'
import { askAsPage } from './page-origin'
import { fetchLayers } from './router'

/** Asks nock, which has the harness's mocks and replayed HARs. Gives nothing if no mock matches. */
export const askNock = (network: Network, exchange: Exchange): Promise<Answer | undefined> =>
  send(network, exchange, fetchLayers().nock)

/** Asks a running msw server, if there is one. */
export async function askMswServer(
  network: Network,
  exchange: Exchange,
): Promise<Answer | undefined> {
  if (!isMswRunning()) return undefined
  const response = await askAsPage(network, exchange, (url) =>
    askMsw(toFetchRequest(exchange, url)),
  )
  return response && readResponse(response)
}

/** Asks whatever the global `fetch` was before the harness: the suite's stub, or else nock. */
export function askGlobalFetch(network: Network, exchange: Exchange): Promise<Answer | undefined> {
  const { stub, nock } = fetchLayers()
  return send(network, exchange, stub ?? nock)
}

async function send(
  network: Network,
  exchange: Exchange,
  transport: typeof fetch,
): Promise<Answer | undefined> {
  const { request, tag, bytes, name } = exchange
  const init: RequestInit = {
    method: request.method,
    headers: { ...request.headers, [TAG_HEADER]: tag },
    body: bytes,
    // The app's own transport follows a redirect, with a request that is explored too.
    redirect: 'manual',
  }
  network.exposeToMocks(exchange)
  let response: unknown
  try {
    response = await withoutDelays(() => transport(request.url, init))
  } catch {
    return network.forgetMiss(exchange) ? undefined : 'broken'
  }
  if (isResponse(response)) return readResponse(response).catch(() => 'broken' as const)
  if (response === undefined) return undefined
  throw new TypeError(
    `The stub of the global fetch gave no Response for ${name}. Have it return one, such as Response.json(data).`,
  )
}
