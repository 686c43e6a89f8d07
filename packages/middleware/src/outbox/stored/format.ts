/* The records in the storage. Each is a JSON object that begins with the version of its format. */
import { isRecord, isString } from '../../values/kinds'
import type { SkipReason, StoredFailure } from '../problem'

const VERSION = 1
/** Only a failed entry has this version, so that a tab which still runs 0.2 does not send it. */
const FAILED_VERSION = 2

/** One write. */
export interface Entry {
  type: string
  owner: string | null
  /** Its idempotency key. */
  key: string
  /** When it was made, by `Date.now()`. */
  since: number
  /** How many of its ten limited tries it has used. */
  serverErrors: number
  /** The JSON that `snapshotArgument` made. */
  arg: unknown
  /** Set while it waits for the app to retry or discard it. */
  failed?: StoredFailure
  /** Set once it has been retried, and so moved to the end: the number that it had at first. */
  retryOf?: number
}

/** Where an entry is in the log. */
export interface Position {
  readonly number: number
  readonly retryOf?: number | undefined
}

/** Orders entries by when their writes were made, whether or not they have been retried since. */
export const originalNumber = ({ number, retryOf = number }: Position): number => retryOf

/** One end of an owner's entries. */
export interface Bound {
  at: number
  /** The entries before `at` that are still stored, because they failed or could not be sent. */
  kept?: number[]
}

export type Reading<Value> =
  | { status: 'absent' }
  | { status: 'read'; value: Value }
  | { status: 'unreadable'; why: SkipReason }

export const toText = (record: Entry | Bound): string =>
  JSON.stringify({ version: 'failed' in record ? FAILED_VERSION : VERSION, ...record })

const isWhole = (value: unknown): value is number =>
  Number.isSafeInteger(value) && Number(value) >= 0

const isStoredFailure = (value: unknown): boolean =>
  isRecord(value) &&
  isString(value.kind) &&
  isString(value.message) &&
  (value.status === undefined || isWhole(value.status))

export const parseEntry = (text: unknown, owner: string | null): Reading<Entry> =>
  parse<Entry>(
    text,
    (record, version) =>
      (version === FAILED_VERSION
        ? isStoredFailure(record.failed)
        : version === VERSION && !('failed' in record)) &&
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
    ({ at, kept = [] }, version) =>
      version === VERSION && isWhole(at) && Array.isArray(kept) && kept.every(isWhole),
  )

function parse<Value>(
  text: unknown,
  isValid: (record: Record<string, unknown>, version: unknown) => boolean,
): Reading<Value> {
  if (text === null || text === undefined) return { status: 'absent' }
  const { version, ...record } = toRecord(text)
  // `isValid` has checked each field.
  if (isValid(record, version)) return { status: 'read', value: record as Value }
  if (isWhole(version) && version > VERSION) {
    const reason = `format ${version} is from a newer release`
    return { status: 'unreadable', why: { kind: 'newer', reason } }
  }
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
