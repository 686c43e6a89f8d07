/*
 * Every write raises the revision. Each response carries the current revision, and an event stream
 * announces each new one. The events hold no data, so a missed event needs no replay.
 */
import type { RequestHandler } from 'express'
import { REVISION_HEADER } from '../expense'
import type { Idempotent } from './idempotency'

/** In milliseconds. A client gives up after 30 s of silence. */
const HEARTBEAT = 10_000

export interface Changes {
  /** Wraps `idempotent` so that each write raises the revision, unless it is repeated or refused. */
  announcing(idempotent: Idempotent): Idempotent
  /** Adds the revision header to the response. */
  stamp: RequestHandler
  /** Answers with the event stream. */
  follow: RequestHandler
}

export function createChanges(): Changes {
  // It starts from the clock, so that it also rises across a restart.
  let revision = Date.now()
  const subscribers = new Set<() => void>()

  return {
    announcing: (idempotent) => (apply) =>
      idempotent((request) => {
        const result = apply(request)
        request.res?.set(REVISION_HEADER, String(++revision))
        for (const notify of subscribers) notify()
        return result
      }),

    stamp(_request, response, next) {
      response.set(REVISION_HEADER, String(revision))
      next()
    },

    follow(request, response) {
      const notify = (): void =>
        void response.write(`event: changed\nid: ${revision}\ndata: ${revision}\n\n`)
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      response.write('retry: 1000\n\n')
      if (request.get('last-event-id') !== String(revision)) notify()

      subscribers.add(notify)
      const heartbeat = setInterval(() => response.write(': still here\n'), HEARTBEAT)
      response.on('close', () => {
        subscribers.delete(notify)
        clearInterval(heartbeat)
      })
    },
  }
}
