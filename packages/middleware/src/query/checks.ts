/* The checks of development builds, for everything that fetches a request repeatedly. */
import { hasRequest, type RequestAction } from '../actions/request-action'
import { isFunction } from '../values/kinds'
import { isCount, ofType, type OptionAdvice, type OptionRules } from '../values/option-rule'

export function checkAction(owner: string, action: unknown): void {
  if (hasRequest(action)) return
  const fix = isFunction(action)
    ? 'call the creator, as in getExpense(id)'
    : 'such as getExpense(id)'
  throw new TypeError(`${owner} takes a request action: ${fix}.`)
}

export function checkNoLoop(owner: string, { type, meta }: RequestAction): void {
  const { tags, invalidates, optimistic } = meta.request
  if (tags?.some?.((tag) => invalidates?.includes(tag))) {
    throw new TypeError(`${owner}: ${type} invalidates its own tag, so it would refetch in a loop.`)
  }
  if (optimistic?.length) {
    throw new TypeError(`${owner}: ${type} has optimistic updates. Send a write with useSend.`)
  }
}

export const eventRules = (): OptionRules => ({
  onFocus: ofType('boolean'),
  onReconnect: ofType('boolean'),
})

export const watchRules = (): OptionRules => ({
  every: [isCount, 'milliseconds, or 0 to stop polling'],
  ...eventRules(),
})

export const lifetimeRules = (): OptionRules => ({
  freshFor: [isCount, 'milliseconds'],
  keepUnusedFor: [isCount, 'milliseconds'],
})

/** What to write instead of the options of RTK Query, TanStack Query and SWR. */
export function queryAdvice(): OptionAdvice {
  const skipping = 'pass false as the action, as in useRequest(isReady && getPost(id))'
  const every = 'write every, in milliseconds'
  const freshFor = 'write freshFor, in milliseconds'
  const keepUnusedFor = 'write keepUnusedFor, in milliseconds'
  const effect = "use an effect, or handle the request's SUCCESS and FAILURE actions"
  return {
    skip: skipping,
    enabled: skipping,
    staleTime: freshFor,
    dedupingInterval: freshFor,
    ifOlderThan: freshFor,
    refetchOnMount: freshFor,
    refetchOnMountOrArgChange: freshFor,
    gcTime: keepUnusedFor,
    cacheTime: keepUnusedFor,
    keepUnusedDataFor: keepUnusedFor,
    refetchInterval: every,
    pollingInterval: every,
    refreshInterval: every,
    refetchOnFocus: 'write onFocus',
    refetchOnWindowFocus: 'write onFocus',
    revalidateOnFocus: 'write onFocus',
    refetchOnReconnect: 'write onReconnect',
    revalidateOnReconnect: 'write onReconnect',
    keepPreviousData: 'write keepPrevious',
    placeholderData: 'write keepPrevious, or give data a default, as in { data = [] }',
    initialData: 'fetch it early with preloadRequest, or give data a default, as in { data = [] }',
    selectFromResult: 'write select: (data) => part',
    getNextPageParam: 'in usePages, write next: (page, { cursor, pages }) => nextCursor',
    initialPageParam: 'in usePages, write first',
    queryKey: "leave it out, since a result is kept by the request's type and argument",
    queryFn: "write run in the request's spec",
    retry: "write it in the request's spec, or in createRequestMiddleware",
    suspense: 'call useSuspenseRequest',
    onSuccess: effect,
    onError: effect,
  }
}
