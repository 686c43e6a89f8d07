/* The slices of our own reducers. Their stored shapes are frozen, so they are known by those. */

type Fields = Record<string, unknown>

const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null

const valuesOf = (value: unknown): unknown[] => (isFields(value) ? Object.values(value) : [value])

/** What the selectors can show of `requestsReducer`'s or `resultsReducer`'s slice, if this is one. */
export const visiblePartOfCourier = (value: object): object | undefined =>
  visibleRequests(value as Fields) ?? visibleResults(value as Fields)

/** `finished` is in the order of arrival, only so that the oldest result can be dropped. */
function visibleRequests({ pending, finished }: Fields): object | undefined {
  if (!Array.isArray(pending) || !Array.isArray(finished)) return undefined
  const isLane = (item: unknown): item is Fields =>
    isFields(item) && 'key' in item && 'type' in item
  if (!pending.every(isLane) || !finished.every(isLane)) return undefined
  if (!finished.length || !finished.every(({ result }) => isFields(result))) return undefined
  return {
    pending: new Set(pending.map(({ requestId: _, ...request }) => request)),
    finished: Object.fromEntries(
      finished.map(({ key, type, result }) => [`${String(type)} in ${String(key)}`, result]),
    ),
  }
}

/** Results by name, such as `GET_TODO(7)`, without their places in the table or their times. */
function visibleResults({ shelves }: Fields): object | undefined {
  if (!isFields(shelves)) return undefined
  const entries = valuesOf(shelves).flatMap(valuesOf).flat()
  const isEntry = (item: unknown): item is { name: string; stored: Fields } =>
    isFields(item) && 'maker' in item && isFields(item.stored)
  if (!entries.length || !entries.every(isEntry)) return undefined

  const results = new Map<string, object[]>()
  for (const { name, stored } of entries) {
    const { data, error } = stored
    results.set(name, [...(results.get(name) ?? []), { data, error }])
  }
  // Two creators may use one type, and then their results share a name.
  return Object.fromEntries(
    [...results].map(([name, all]) => [name, all.length > 1 ? new Set(all) : all[0]]),
  )
}
