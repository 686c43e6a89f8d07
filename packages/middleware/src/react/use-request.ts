import { useMemo } from 'react'
import { asRequest, type AnyRequest, type DataOf, type RequestResult } from '../query/select'
import { requestTarget } from '../query/query-definition'
import { checkHook } from './checks'
import type { UseRequestOptions, View } from './observer'
import { useConnection, useRendered, useViews } from './use-views'

export interface Refetchable {
  /** Whether a run is under way, the first or a later one. */
  isFetching: boolean
  /** Runs it again, past the cache. Resolves when that has ended, however it did. */
  refetch(): Promise<void>
}

/** What `useRequest` gives. `Previous` is the data that `keepPrevious` shows while it loads. */
export type UseRequestResult<Data = unknown, Previous = never> = Refetchable &
  (
    | Exclude<RequestResult<Data>, { status: 'loading' }>
    | { status: 'loading'; data: Previous | undefined; error: undefined }
  )

export type WithoutPrevious = UseRequestOptions & { keepPrevious?: false | undefined }

type MaybeRequest = AnyRequest | null | undefined

type Own<Action> = DataOf<NonNullable<Action>>

function useResults(actions: readonly MaybeRequest[], options: UseRequestOptions): readonly View[] {
  const connection = useConnection()
  const { service } = connection.keeper
  const targets = actions.map((action) =>
    action ? requestTarget(service, asRequest(action)) : undefined,
  )
  return useViews(connection, targets, options, useRendered(connection))
}

/**
 * Loads a request while the component is mounted, and gives its result. Components with identical
 * requests share one run. With `null` it sends nothing, and is `idle`.
 *
 * @example const { status, data, error } = useRequest(id ? getExpense(id) : null, { every: 5000 })
 */
export function useRequest<Action extends MaybeRequest>(
  action: Action,
  options?: WithoutPrevious,
): UseRequestResult<Own<Action>>
/** With `keepPrevious`, `data` is the last argument's while the new one is `loading`. */
export function useRequest<Action extends MaybeRequest>(
  action: Action,
  options?: UseRequestOptions,
): UseRequestResult<Own<Action>, Own<Action>>
export function useRequest(action: MaybeRequest, options: UseRequestOptions = {}): unknown {
  if (process.env.NODE_ENV !== 'production') checkHook('useRequest', [action], options)
  return useResults([action], options)[0]
}

/**
 * `useRequest` for each of a list, which may change in length.
 *
 * @example const expenses = useRequests(ids.map((id) => getExpense(id)))
 */
export function useRequests<const Actions extends readonly MaybeRequest[]>(
  actions: Actions,
  options?: WithoutPrevious,
): { -readonly [Index in keyof Actions]: UseRequestResult<Own<Actions[Index]>> }
/** With `keepPrevious`, each place in the list shows its last data while its new request loads. */
export function useRequests<const Actions extends readonly MaybeRequest[]>(
  actions: Actions,
  options?: UseRequestOptions,
): {
  -readonly [Index in keyof Actions]: UseRequestResult<Own<Actions[Index]>, Own<Actions[Index]>>
}
export function useRequests(
  actions: readonly MaybeRequest[],
  options: UseRequestOptions = {},
): unknown {
  if (process.env.NODE_ENV !== 'production') checkHook('useRequests', actions, options)
  const views = useResults(actions, options)
  // A copy, which its user may sort.
  return useMemo(() => [...views], [views])
}
