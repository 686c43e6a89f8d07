import { useMemo } from 'react'
import { asRequest, type DataOf } from '../query/results/select'
import { checkHook } from './checks'
import { useConnection, useRendered } from './connection'
import type { MaybeRequest, SelectOption, UseRequestOptions, WithoutPrevious } from './options'
import type { ObserverOptions } from './query-observer'
import type { UseRequestResult, View } from './results'
import { useObserverGroup, useQueries } from './use-queries'

/** The data of an action that may be skipped. */
export type OwnData<Action> = DataOf<Exclude<Action, null | undefined | false>>

/** Without `select`, nothing is inferred for `Selected`, and each request keeps its own data. */
type DataAt<Action, Selected> = [Selected] extends [never] ? OwnData<Action> : Selected

function useResults(actions: readonly MaybeRequest[], options: ObserverOptions): readonly View[] {
  const connection = useConnection(actions)
  const definitions = actions.map((action) =>
    action ? connection.cache.define(asRequest(action)) : undefined,
  )
  return useQueries(useObserverGroup(connection), definitions, options, useRendered(connection))
}

/**
 * Fetches a request while the component is mounted, and returns its result. Components with identical
 * requests share one fetch. With `false` or `null` it sends nothing, and is `idle`.
 *
 * @example const { status, data, error } = useRequest(isOpen && getExpense(id), { every: 5000 })
 */
export function useRequest<Action extends MaybeRequest, Selected = OwnData<Action>>(
  action: Action,
  options?: WithoutPrevious & SelectOption<OwnData<Action>, Selected>,
): UseRequestResult<NoInfer<Selected>>
/** With `keepPrevious`, `data` is that of the previous argument while the new one is `loading`. */
export function useRequest<Action extends MaybeRequest, Selected = OwnData<Action>>(
  action: Action,
  options?: UseRequestOptions & SelectOption<OwnData<Action>, Selected>,
): UseRequestResult<NoInfer<Selected>, NoInfer<Selected>>
export function useRequest(action: MaybeRequest, options: ObserverOptions = {}): unknown {
  if (process.env.NODE_ENV !== 'production') checkHook('useRequest', [action], options)
  return useResults([action], options)[0]
}

/**
 * `useRequest` for each request of a list, which may change in length.
 *
 * @example const expenses = useRequests(ids.map((id) => getExpense(id)))
 */
export function useRequests<const Actions extends readonly MaybeRequest[], Selected = never>(
  actions: Actions,
  options?: WithoutPrevious & SelectOption<OwnData<Actions[number]>, Selected>,
): { -readonly [Index in keyof Actions]: UseRequestResult<DataAt<Actions[Index], Selected>> }
/** With `keepPrevious`, each place in the list shows its previous data while its new request loads. */
export function useRequests<const Actions extends readonly MaybeRequest[], Selected = never>(
  actions: Actions,
  options?: UseRequestOptions & SelectOption<OwnData<Actions[number]>, Selected>,
): {
  -readonly [Index in keyof Actions]: UseRequestResult<
    DataAt<Actions[Index], Selected>,
    DataAt<Actions[Index], Selected>
  >
}
export function useRequests(
  actions: readonly MaybeRequest[],
  options: ObserverOptions = {},
): unknown {
  if (process.env.NODE_ENV !== 'production') checkHook('useRequests', actions, options)
  const views = useResults(actions, options)
  // This is a copy, so that the component may sort it.
  return useMemo(() => [...views], [views])
}
