/*
 * Every write raises the revision. Replies say which revision they have seen, and an event stream
 * tells of each new one. The events hold no data, so one that was missed needs no replay.
 */
import type { RequestHandler } from 'express'
import { REVISION_HEADER } from '../expense'
import type { Once } from './idempotency'

/** In milliseconds: well within the 30 s of silence that a client puts up with. */
const HEARTBEAT = 10_000

export interface Changes {
  /** The same `once`, whose writes raise the revision. A repeated or refused write does not. */
  announcing(once: Once): Once
  /** Gives the reply its revision. */
  stamp: RequestHandler
  /** Answers with the event stream. */
  follow: RequestHandler
}

export function createChanges(): Changes {
  // From the clock, so that it also rises across a restart.
  let revision = Date.now()
  const followers = new Set<() => void>()

  return {
    announcing: (once) => (apply) =>
      once((request) => {
        const reply = apply(request)
        request.res?.set(REVISION_HEADER, String(++revision))
        for (const tell of followers) tell()
        return reply
      }),

    stamp(_request, response, next) {
      response.set(REVISION_HEADER, String(revision))
      next()
    },

    follow(request, response) {
      const tell = (): void =>
        void response.write(`event: changed\nid: ${revision}\ndata: ${revision}\n\n`)
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      response.write('retry: 1000\n\n')
      if (request.get('last-event-id') !== String(revision)) tell()

      followers.add(tell)
      const heartbeat = setInterval(() => response.write(': still here\n'), HEARTBEAT)
      response.on('close', () => {
        followers.delete(tell)
        clearInterval(heartbeat)
      })
    },
  }
}
