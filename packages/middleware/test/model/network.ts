/*
 * What lies between the app and the server. An exchange takes its latency each way, and meets the
 * next planned fault. One that is aborted or cut on its way there never arrives.
 */

/** What each fault does to an exchange that has arrived. `apply` has the server handle it. */
export const FAULTS = {
  'broken before': () => 'broken',
  'broken after': (apply) => (apply(), 'broken'),
  '503 before': () => ({ status: 503 }),
  '500 after': (apply) => (apply(), { status: 500 }),
  '429': () => ({ status: 429, headers: { 'retry-after': '2' } }),
  '409 while running': (apply) => (apply(), { status: 409, headers: { 'retry-after': '1' } }),
  "a firewall's page": () => ({ status: 403, page: true }),
  'a login redirect': () => ({ status: 200, page: true, redirected: true }),
  'silent before': () => 'silent',
  'silent after': (apply) => (apply(), 'silent'),
}

/** The faults that the outbox has to outlast, however long they go on. */
export const OUTAGES = ['503 before', 'a login redirect', 'broken after']

function toResponse({ status, headers, body, page, redirected = false }) {
  const response = page
    ? new Response('<!doctype html>', { status, headers: { 'content-type': 'text/html' } })
    : new Response(body === undefined ? null : JSON.stringify(body), { status, headers })
  return Object.defineProperty(response, 'redirected', { value: redirected })
}

export function createNetwork(server, latencies, log) {
  /** Each cuts one open exchange. */
  const open = new Set<() => void>()
  const plannedFaults = []
  let outage = { fault: undefined, until: 0 }
  let worksFrom = 0
  let count = 0

  function fetch(url, { method, headers, body, signal }) {
    const request = {
      method,
      path: new URL(url).pathname,
      headers: new Headers(headers),
      body: body && JSON.parse(body),
    }
    const latency = latencies[count++ % latencies.length]
    const name = `${method} ${request.path} ${request.headers.get('x-serial') ?? ''}`
    log(`  sent ${name}`)

    return new Promise((resolve, reject) => {
      let timer
      function close(settle, result) {
        clearTimeout(timer)
        open.delete(cut)
        settle(result)
      }
      const cut = () => close(reject, new TypeError('Failed to fetch'))

      function arrive() {
        const apply = () => server.handle(request)
        const fault = Date.now() < outage.until ? outage.fault : plannedFaults.shift()
        const result = fault ? FAULTS[fault](apply) : apply()
        log(`  arrived ${name}: ${fault ?? result.status}`)
        if (result === 'silent') return
        const response = result === 'broken' ? undefined : toResponse(result)
        timer = setTimeout(() => (response ? close(resolve, response) : cut()), latency)
      }

      if (signal.aborted) return close(reject, signal.reason)
      signal.addEventListener('abort', () => close(reject, signal.reason))
      open.add(cut)
      timer = setTimeout(Date.now() < worksFrom ? cut : arrive, latency)
    })
  }

  return {
    fetch,
    /** How many exchanges the app has begun. */
    count: () => count,
    planFault: (fault) => plannedFaults.push(fault),
    startOutage: (fault, duration) => (outage = { fault, until: Date.now() + duration }),
    isInOutage: () => Date.now() < outage.until,
    endOutage: () => (outage.until = 0),
    clearFaults: () => plannedFaults.splice(0),
    /** Forgets the open exchanges of a page that is gone. Their timers have been cleared. */
    abandon: () => open.clear(),
    goDown() {
      worksFrom = Infinity
      open.forEach((cut) => cut())
    },
    comeUp: (delay) => (worksFrom = Math.min(worksFrom, Date.now() + delay)),
  }
}
