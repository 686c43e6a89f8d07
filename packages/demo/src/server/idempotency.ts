/*
 * A write that carries an `Idempotency-Key` is applied once, and a repeat gets the first reply.
 * The write and its key are one transaction, so no crash can leave one without the other.
 * A write that is refused changes nothing, and leaves its key unused.
 */
import { createHash } from 'node:crypto'
import type { Request, RequestHandler } from 'express'
import type { Db } from './database'
import { HttpProblem } from './problems'

const MAX_KEY_LENGTH = 255

export interface Reply {
  status: number
  body?: unknown
}

/** Makes a route of a write. `apply` is synchronous, so a repeat cannot come while it runs. */
export type Once = <Params>(apply: (request: Request<Params>) => Reply) => RequestHandler<Params>

export function createOnce(db: Db): Once {
  function applyOnce(key: string, fingerprint: string, apply: () => Reply): Reply {
    const [first] = db
      .prepare('SELECT fingerprint, reply FROM idempotency_keys WHERE key = :key')
      .all({ key }) as { fingerprint: string; reply: string }[]
    if (first && first.fingerprint !== fingerprint) {
      throw new HttpProblem(422, 'This Idempotency-Key was used for another request.')
    }
    if (first) return JSON.parse(first.reply) as Reply

    const reply = apply()
    db.prepare(
      'INSERT INTO idempotency_keys (key, fingerprint, reply) VALUES (:key, :fingerprint, :reply)',
    ).run({ key, fingerprint, reply: JSON.stringify(reply) })
    return reply
  }

  return (apply) => (request, response) => {
    const key = request.get('idempotency-key')
    if (key !== undefined && (key === '' || key.length > MAX_KEY_LENGTH)) {
      throw new HttpProblem(400, `Use an Idempotency-Key of 1 to ${MAX_KEY_LENGTH} characters.`)
    }
    const { status, body }: Reply =
      key === undefined
        ? apply(request)
        : db
            .transaction(() => applyOnce(key, fingerprintOf(request), () => apply(request)))
            .immediate()
    if (body === undefined) response.status(status).end()
    else response.status(status).json(body)
  }
}

function fingerprintOf({ method, originalUrl, body }: Request<unknown>): string {
  return createHash('sha256')
    .update(`${method} ${originalUrl}\n`)
    .update(Buffer.isBuffer(body) ? body : JSON.stringify(body ?? null))
    .digest('hex')
}
