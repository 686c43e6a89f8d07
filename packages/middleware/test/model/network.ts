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
  'silent before': () => 'silent',
  'silent after': (apply) => (apply(), 'silent'),
}

const toResponse = ({ status, headers, body }) =>
  new Response(body === undefined ? null : JSON.stringify(body), { status, headers })

export function createNetwork(server, latencies, log) {
  /** Each cuts one open exchange. */
  const open = new Set<() => void>()
  const plannedFaults = []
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
        const fault = plannedFaults.shift()
        const reply = fault ? FAULTS[fault](apply) : apply()
        log(`  arrived ${name}: ${fault ?? reply.status}`)
        if (reply === 'silent') return
        const response = reply === 'broken' ? undefined : toResponse(reply)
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
