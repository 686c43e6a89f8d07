/*
 * A write that carries an `Idempotency-Key` is applied once, and a repeat gets the first response.
 * The write and its key are one transaction, so no crash can leave one without the other.
 * A write that is refused changes nothing, and leaves its key unused.
 */
import { createHash } from 'node:crypto'
import type { Request, RequestHandler } from 'express'
import type { Db } from './database'
import { HttpProblem } from './problems'

const MAX_KEY_LENGTH = 255

export interface WriteResult {
  status: number
  body?: unknown
}

/** Turns a write into a route handler. `apply` is synchronous, so no repeat arrives while it runs. */
export type Idempotent = <Params>(
  apply: (request: Request<Params>) => WriteResult,
) => RequestHandler<Params>

export function createIdempotent(db: Db): Idempotent {
  function applyOnce(key: string, fingerprint: string, apply: () => WriteResult): WriteResult {
    const [first] = db
      .prepare('SELECT fingerprint, reply FROM idempotency_keys WHERE key = :key')
      .all({ key }) as { fingerprint: string; reply: string }[]
    if (first && first.fingerprint !== fingerprint) {
      throw new HttpProblem(422, 'This Idempotency-Key was used for another request.')
    }
    if (first) return JSON.parse(first.reply) as WriteResult

    const result = apply()
    db.prepare(
      'INSERT INTO idempotency_keys (key, fingerprint, reply) VALUES (:key, :fingerprint, :reply)',
    ).run({ key, fingerprint, reply: JSON.stringify(result) })
    return result
  }

  return (apply) => (request, response) => {
    const key = request.get('idempotency-key')
    if (key !== undefined && (key === '' || key.length > MAX_KEY_LENGTH)) {
      throw new HttpProblem(400, `Use an Idempotency-Key of 1 to ${MAX_KEY_LENGTH} characters.`)
    }
    const write = (): WriteResult => apply(request)
    const { status, body }: WriteResult = db
      .transaction(() => (key ? applyOnce(key, fingerprintOf(request), write) : write()))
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
