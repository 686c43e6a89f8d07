/* The records in the storage. Each is a JSON object that begins with the version of its format. */
import { isRecord, isString } from '../../values/kinds'
import type { Obstacle } from '../problem'

const VERSION = 1

/** One write. */
export interface Entry {
  type: string
  owner: string | null
  /** Its idempotency key. */
  key: string
  /** When it was made, by `Date.now()`. */
  since: number
  serverErrors: number
  /** As `snapshotArgument` gives it. */
  arg: unknown
}

/** One end of an owner's entries. */
export interface Bound {
  at: number
  /** The entries before `at` that were passed, because they could not be sent. */
  kept?: number[]
}

export type Reading<Value> =
  { status: 'absent' } | { status: 'read'; value: Value } | { status: 'unreadable'; why: Obstacle }

export const toText = (record: Entry | Bound): string =>
  JSON.stringify({ version: VERSION, ...record })

const isWhole = (value: unknown): value is number =>
  Number.isSafeInteger(value) && Number(value) >= 0

export const parseEntry = (text: unknown, owner: string | null): Reading<Entry> =>
  parse<Entry>(
    text,
    (record) =>
      isString(record.type) &&
      record.owner === owner &&
      isString(record.key) &&
      /^\w+$/.test(record.key) &&
      typeof record.since === 'number' &&
      isWhole(record.serverErrors) &&
      'arg' in record,
  )

export const parseBound = (text: unknown): Reading<Bound> =>
  parse<Bound>(
    text,
    ({ at, kept = [] }) => isWhole(at) && Array.isArray(kept) && kept.every(isWhole),
  )

function parse<Value>(
  text: unknown,
  isSound: (record: Record<string, unknown>) => boolean,
): Reading<Value> {
  if (text === null || text === undefined) return { status: 'absent' }
  const { version, ...record } = toRecord(text)
  if (isWhole(version) && version > VERSION) {
    const reason = `format ${version} is from a newer release`
    return { status: 'unreadable', why: { kind: 'newer', reason } }
  }
  // `isSound` has checked each field.
  if (version === VERSION && isSound(record)) return { status: 'read', value: record as Value }
  return { status: 'unreadable', why: { kind: 'damaged', reason: 'it is damaged' } }
}

function toRecord(text: unknown): Record<string, unknown> {
  try {
    const json: unknown = isString(text) ? JSON.parse(text) : undefined
    return isRecord(json) ? json : {}
  } catch {
    return {}
  }
}
