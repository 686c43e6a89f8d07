import type { HttpRequest } from '../http/http-request'
import { failed, type Outcome } from '../http/outcome'
import { readReply } from '../http/read-reply'
import type { Flight } from './flight'

/** Calls `fetch` and reads the reply. */
export async function exchange(
  flight: Flight,
  { fetch, url, init }: HttpRequest,
): Promise<Outcome> {
  let reply
  try {
    const response = await fetch(url, init)
    const headers: Record<string, string> = {}
    for (const [name, value] of response.headers) if (name !== 'set-cookie') headers[name] = value
    flight.reply = reply = { status: response.status, headers }
    return await readReply(response, reply, flight.spec, init.signal)
  } catch (error) {
    // Node's fetch says "fetch failed" and keeps the facts in `cause`.
    const code = (error as { cause?: { code?: string } } | undefined)?.cause?.code
    if (process.env.NODE_ENV !== 'production' && code === 'ERR_INVALID_URL') {
      return failed('setup', reply, `${code}; in Node, baseUrl or url must be absolute`)
    }
    return failed(code === 'ERR_INVALID_URL' ? 'setup' : 'network', reply, code ?? error)
  }
}
