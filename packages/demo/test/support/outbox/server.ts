import express from 'express'
import { onTestFinished, vi } from 'vitest'
import { createApp } from '../../../src/server/app'
import { openDatabase } from '../../../src/server/database'
import { listen } from '../../../src/server/listen'
import { client } from '../api'

/** The demo's server on an empty database, with the test page, and a tap on the writes that it answers. */
export async function startTappedServer(html: string) {
  const db = openDatabase(':memory:')
  const users = new Map()
  const writes = []
  const held = []
  const interceptors = []
  let isHolding = false
  let open = 0
  let mostOpen = 0

  function tap(request, response, next) {
    if (interceptors.length > 0) return interceptors.shift()(response)
    mostOpen = Math.max(mostOpen, ++open)
    response.on('close', () => open--)
    const end = response.end.bind(response)
    // By now the write is committed.
    response.end = (...args) => {
      const user = users.get(request.get('authorization'))
      writes.push({ user, name: request.body?.name, key: request.get('idempotency-key') })
      if (isHolding) held.push(() => end(...args))
      else end(...args)
    }
    next()
  }

  const app = express()
    .get('/', (_, response) => response.send(html))
    // A sandbox has no origin, so the browser denies it all storage.
    .get('/sandboxed', (_, response) =>
      response.set('content-security-policy', 'sandbox allow-scripts').send(html),
    )
    .post('/api/live/expenses', tap)
    .use(createApp(db))
  const { url, close } = await listen(app, 0)
  onTestFinished(close)

  // The demo's tokens last 20 seconds of this clock, which a slow machine could outlast.
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())

  return {
    url,
    app,
    db,
    writes,
    call: client(url),
    mostAtOnce: () => mostOpen,
    /** The expenses in the database, in the order that they were added. */
    applied: () => db.prepare('SELECT name FROM expenses ORDER BY id').pluck().all(),
    /** Keeps the next write from the API. Resolves with its response, which the test may send. */
    interceptWrite: () => new Promise((resolve) => interceptors.push(resolve)),
    holdResponses: () => void (isHolding = true),
    releaseResponses() {
      isHolding = false
      for (const release of held.splice(0)) release()
    },
    async sessionOf(user) {
      const token = (await client(url)('POST', '/session')).body.accessToken
      users.set(`Bearer ${token}`, user)
      return { user, token }
    },
  }
}
