/* The slice of an RTK Query API. */

interface Entry {
  requestId?: string
  endpointName?: string
  status?: string
  data?: unknown
  error?: unknown
}

interface Slice {
  queries: Record<string, Entry | undefined>
  mutations: Record<string, Entry | undefined>
  subscriptions: Record<string, object | undefined>
  config: { reducerPath: string }
}

function isSlice(value: object): value is Slice {
  const { queries, mutations, subscriptions, config } = value as Partial<Slice>
  return Boolean(
    queries && mutations && subscriptions && config?.reducerPath && 'provided' in value,
  )
}

function resultOf({ endpointName, status, data, error }: Entry = {}): object {
  return { endpointName, status, data, error }
}

/**
 * The results in the slice, without its tag index, subscriptions, ids and times. `optional` marks
 * the results that nothing is subscribed to.
 */
export function visiblePartOfRtkQuery(
  value: object,
  optional: (result: unknown) => unknown,
): object | undefined {
  if (!isSlice(value)) return undefined
  const queries = Object.entries(value.queries).map(([key, entry]) => {
    const isSubscribed = Object.keys(value.subscriptions[key] ?? {}).length > 0
    return [key, isSubscribed ? resultOf(entry) : optional(resultOf(entry))] as const
  })
  // Unless it has a `fixedCacheKey`, a mutation is stored under its random id.
  const mutations = Object.entries(value.mutations).map(([key, entry]) => ({
    ...(key !== entry?.requestId && { fixedCacheKey: key }),
    ...resultOf(entry),
  }))
  return { queries: Object.fromEntries(queries), mutations: new Set(mutations) }
}
