/*
 * An API that handles idempotency keys as the IETF draft describes, behind a proxy that can fail.
 * A write is `{ id, owner, kind, target }`. An `edit` needs its target to have been applied, an
 * `invalid` write or a `conflict` is refused, and a `buggy` one gets 500 until the bug is fixed.
 */

const json = (status, headers?) => ({ status, type: 'application/json', body: '{}', headers })
const page = (status, body = '<!doctype html><html></html>') => ({
  status,
  type: 'text/html',
  body,
})

/** What the proxy does during each kind of outage. `forward` passes the request on to the API. */
export const OUTAGES = {
  offline: () => 'broken',
  'lost response': (forward) => (forward(), 'broken'),
  silence: () => 'silent',
  'silence after forwarding': (forward) => (forward(), 'silent'),
  '429': () => json(429, { 'retry-after': '45' }),
  '500': () => page(500),
  '502': () => page(502),
  '503': () => json(503),
  '504 after forwarding': (forward) => (forward(), page(504)),
  '521': () => page(521),
  'captive portal': () => page(200),
  'HTML fragment': () => page(200, '<p>Blocked</p>'),
  firewall: () => page(403),
  '404 page': () => page(404),
  '404 in plain text': () => ({ status: 404, type: 'text/plain', body: '404 page not found' }),
  '405 after a redirect': () => ({ ...json(405), redirected: true }),
  'redirect that is not followed': () => page(302),
}

/** What an expired session gets. */
export const EXPIRIES = {
  '401': json(401),
  'login redirect': { ...page(200), redirected: true },
}

const encoder = new TextEncoder()

/** Has what the middleware reads of a `Response`, which would cost more than all the rest. */
const toResponse = ({ status, type, body, headers, redirected }) => ({
  status,
  redirected,
  url: 'http://app.test/login',
  headers: new Map(Object.entries({ 'content-type': type, ...headers })),
  text: async () => body,
  arrayBuffer: async () => encoder.encode(body),
})

export function createBackend(browser, { log, onViolation }) {
  const running = new Set()
  const doneKeys = new Set()

  const backend = {
    /** The ids of the writes that were applied, in order. */
    applied: [],
    /** The status with which the API itself last refused each write. */
    refused: new Map(),
    attempts: 0,
    hasBug: true,
    /** How long the API takes over its next write. It may outlast the client's timeout. */
    nextDuration: 0,
    outage: { kind: undefined, until: 0 },

    /** The `fetch` of one tab. */
    fetch(tab, { body, headers }) {
      const write = JSON.parse(body)
      const [key, user] = [headers.get('idempotency-key'), headers.get('authorization')]
      backend.attempts++
      if (user !== write.owner)
        onViolation(`write ${write.id} of ${write.owner} is sent as ${user}`)

      return new Promise((resolve, reject) => {
        function answer(result) {
          log?.(`  write ${write.id} from ${tab.name}: ${result.status ?? result}`)
          if (result === 'silent') return
          browser.schedule(tab, latency(), () =>
            result === 'broken'
              ? reject(new TypeError('Failed to fetch'))
              : resolve(toResponse(result)),
          )
        }
        browser.schedule(undefined, latency(), () => {
          const { kind, until } = backend.outage
          if (browser.now < until) answer(OUTAGES[kind](() => handle(write, key, () => {})))
          else if (tab.expiry) answer(EXPIRIES[tab.expiry])
          else handle(write, key, answer)
        })
      })
    },
  }

  const latency = () => 1 + Math.floor(browser.random() ** 3 * 200)

  function refusalOf({ kind, target }) {
    if (kind === 'edit' && !backend.applied.includes(target)) return 404
    return { invalid: 422, conflict: 409 }[kind]
  }

  function handle(write, key, answer) {
    if (doneKeys.has(key)) return answer(json(200))
    if (running.has(key)) return answer(json(409, write.id % 2 ? { 'retry-after': '1' } : {}))
    if (write.kind === 'buggy' && backend.hasBug) return answer(json(500))
    const refusal = refusalOf(write)
    if (refusal) {
      backend.refused.set(write.id, refusal)
      return answer(json(refusal))
    }

    running.add(key)
    browser.schedule(undefined, backend.nextDuration, () => {
      running.delete(key)
      doneKeys.add(key)
      if (backend.applied.includes(write.id)) onViolation(`write ${write.id} is applied twice`)
      backend.applied.push(write.id)
      log?.(`  applied ${write.id}`)
      answer(json(200))
    })
    backend.nextDuration = 0
  }

  return backend
}
