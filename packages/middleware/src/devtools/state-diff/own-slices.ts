/*
 * The slices of our own reducers are laid out for speed, and mean little to a reader. This file
 * recognises them by their stored shapes, which every release keeps, and names what changed in them.
 */
import type { RequestFailure } from '../../actions/request-error'
import { isObject, isRecord, isString } from '../../values/kinds'

/** One thing in a slice that a user would recognise, such as a result or a lane. */
interface Part {
  label: string
  before: unknown
  after: unknown
}

interface Status {
  status: string
  error?: RequestFailure
}

/** Under this key a result has the data that users see while an optimistic write is pending. */
const OPTIMISTIC = Symbol.for('courier.optimistic')

interface ResultEntry {
  name: string
  maker: string
  stored: { data?: unknown; error?: RequestFailure; [OPTIMISTIC]?: { data: unknown } }
}

interface ResultsSlice {
  shelves: Record<string, Record<string, readonly ResultEntry[]>>
}

interface RequestsSlice {
  pending: readonly { key: string }[]
  overflow?: { chunks: readonly RequestsSlice['pending'][] }
  finished: readonly { key: string; result: Status }[]
}

interface ResourceSlice {
  items: readonly Record<string, unknown>[]
  edits: readonly { verb: string; id: unknown }[]
  lists: readonly unknown[]
  listed: Status
}

const MAX_ITEM_CHANGES = 10

/** An app's own slice may use the same names, so there must be no others. */
const hasOnly = (value: unknown, names: readonly string[]): value is Record<string, unknown> =>
  isRecord(value) && names[0]! in value && Object.keys(value).every((name) => names.includes(name))

const isResults = (value: unknown): value is ResultsSlice =>
  hasOnly(value, ['shelves']) &&
  isRecord(value.shelves) &&
  Object.values(value.shelves).every((shelf) => {
    const bucket = isRecord(shelf) && Object.values(shelf)[0]
    return Array.isArray(bucket) && isObject(bucket[0]) && 'maker' in bucket[0]
  })

const isRequests = (value: unknown): value is RequestsSlice =>
  hasOnly(value, ['finished', 'pending', 'overflow']) &&
  Array.isArray(value.pending) &&
  Array.isArray(value.finished) &&
  (value.pending.length === 0 || isString(value.pending[0]?.requestId)) &&
  (value.finished.length === 0 || isString(value.finished[0]?.result?.status))

const isResource = (value: unknown): value is ResourceSlice =>
  isRecord(value) &&
  [value.items, value.edits, value.lists].every(Array.isArray) &&
  isRecord(value.listed)

/** Whether a value is a slice that holds only our own bookkeeping, or results. */
export const isBookkeeping = (value: unknown): boolean => isResults(value) || isRequests(value)

/** Returns nothing unless both values are slices of the same one of our reducers. */
export function compareOwnSlices(
  before: unknown,
  after: unknown,
  action: object,
): Part[] | undefined {
  if (isResults(after) && (before === undefined || isResults(before)))
    return compareResults(before ?? { shelves: {} }, after)
  if (isRequests(before) && isRequests(after)) return compareRequests(before, after, action)
  if (isResource(before) && isResource(after)) return compareResources(before, after)
  return undefined
}

const describeStatus = ({ status, error }: Status): string =>
  error ? `${status} (${error.status ?? error.kind})` : status

/** The entries of a slice, apart from those in buckets that the other slice shares. */
function unsharedEntries({ shelves }: ResultsSlice, other: ResultsSlice): Map<string, ResultEntry> {
  const entries = Object.entries(shelves)
    .filter(([place, shelf]) => shelf !== other.shelves[place])
    .flatMap(([place, shelf]) =>
      Object.entries(shelf).flatMap(([index, bucket]) =>
        bucket === other.shelves[place]?.[index] ? [] : bucket,
      ),
    )
  return new Map(entries.map((entry) => [entry.maker + entry.name, entry]))
}

/** A stored name such as `GET_TODO({"id":7,})3f9a` is shown as `GET_TODO({"id":7})`. */
const describeResult = (name: string): string =>
  name
    .slice(0, name.lastIndexOf(')') + 1)
    .replace(/\(undefined\)$/, '()')
    .replace(/"(?:[^"\\]|\\.)*"|,(?=})/g, (found) => (found === ',' ? '' : found))

function compareResults(before: ResultsSlice, after: ResultsSlice): Part[] {
  const [old, current] = [unsharedEntries(before, after), unsharedEntries(after, before)]
  return [...new Map([...old, ...current])]
    .flatMap(([id, { name }]): Part[] => {
      const label = describeResult(name)
      const [was, is] = [old.get(id)?.stored, current.get(id)?.stored]
      return [
        { label, before: (was?.[OPTIMISTIC] ?? was)?.data, after: (is?.[OPTIMISTIC] ?? is)?.data },
        { label: `error of ${label}`, before: was?.error, after: is?.error },
      ]
    })
    .filter((part) => part.before !== part.after)
}

const chunksOf = ({ pending, overflow }: RequestsSlice): readonly RequestsSlice['pending'][] =>
  overflow?.chunks ?? [pending]

function statusOfLane(slice: RequestsSlice, key: string): string {
  const isInLane = (request: { key: string }): boolean => request.key === key
  if (chunksOf(slice).some((chunk) => chunk.some(isInLane))) return 'loading'
  return describeStatus(slice.finished.find(isInLane)?.result ?? { status: 'idle' })
}

/** A lifecycle action changes its own lane. Any other action, such as a reset, is summed up. */
function compareRequests(before: RequestsSlice, after: RequestsSlice, action: object): Part[] {
  const { meta } = action as { meta?: { key?: unknown } }
  const key = meta?.key
  if (isString(key))
    return [{ label: key, before: statusOfLane(before, key), after: statusOfLane(after, key) }]
  const summarise = (slice: RequestsSlice): string =>
    `${chunksOf(slice).flat().length} loading, ${slice.finished.length} finished`
  return [{ label: 'all requests', before: summarise(before), after: summarise(after) }]
}

function compareResources(before: ResourceSlice, after: ResourceSlice): Part[] {
  const statusOf = ({ lists, listed }: ResourceSlice): string =>
    lists.length ? 'loading' : describeStatus(listed)
  const editsOf = ({ edits }: ResourceSlice): string =>
    edits.map(({ verb, id }) => `${verb} ${String(id)}`).join(', ') || 'none'
  return [
    ...compareItems(before.items, after.items),
    { label: 'list', before: statusOf(before), after: statusOf(after) },
    { label: 'unconfirmed edits', before: editsOf(before), after: editsOf(after) },
  ]
}

/** Items are named by their `id`. If they have none, or if many have changed, the list is one part. */
function compareItems(before: ResourceSlice['items'], after: ResourceSlice['items']): Part[] {
  if (before === after) return []
  const [old, current] = [before, after].map(
    (items) => new Map(items.map((item) => [item.id, item])),
  )
  const ids = [...new Set([...old!.keys(), ...current!.keys()])]
  const changed = ids.filter((id) => old!.get(id) !== current!.get(id))
  if (!changed.length || changed.length > MAX_ITEM_CHANGES || ids.includes(undefined))
    return [{ label: 'items', before, after }]
  return changed.map((id) => ({
    label: `item(${JSON.stringify(id)})`,
    before: old!.get(id),
    after: current!.get(id),
  }))
}
