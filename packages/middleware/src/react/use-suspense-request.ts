import { checkAction } from '../query/checks'
import { asRequest, type AnyRequest, type DataOf } from '../query/results/select'
import { hasData } from '../query/results/stored'
import { checkHook } from './checks'
import { useConnection, useRendered } from './connection'
import type { SelectOption, UseRequestOptions } from './options'
import type { ObserverOptions } from './query-observer'
import type { UseSuspenseRequestResult } from './results'
import { suspenderOf } from './suspender'
import { useObserverGroup, useQueries } from './use-queries'

/** A component mounts some time after its result has arrived, and must not fetch it again for that. */
const LEAST_FRESH_FOR = 1000

/**
 * `useRequest` that suspends until there is data, and throws a `RequestError` if the first fetch
 * fails. To keep the previous data on screen while the argument changes, change it in a transition.
 *
 * @example const { data } = useSuspenseRequest(getExpense(id))
 */
export function useSuspenseRequest<Action extends AnyRequest, Selected = DataOf<Action>>(
  action: Action,
  options?: Omit<UseRequestOptions, 'keepPrevious'> & SelectOption<DataOf<Action>, Selected>,
): UseSuspenseRequestResult<NoInfer<Selected>>
export function useSuspenseRequest(action: AnyRequest, options: ObserverOptions = {}): unknown {
  if (process.env.NODE_ENV !== 'production') {
    checkAction('useSuspenseRequest', action)
    checkHook('useSuspenseRequest', [action], options)
  }
  const connection = useConnection([action])
  const { cache } = connection
  const group = useObserverGroup(connection)
  const definition = cache.define(asRequest(action))
  const getRendered = useRendered(connection)
  // What a server fetched while it rendered is not among the results that it sent.
  const getLoaded: typeof getRendered = () =>
    hasData(definition.find(getRendered())) ? getRendered() : cache.table()
  const given = options.freshFor ?? cache.options.freshFor
  const freshFor = given === undefined ? undefined : Math.max(given, LEAST_FRESH_FOR)

  group.noteRender(definition)
  suspenderOf(connection).require(definition, options.keepUnusedFor)
  return useQueries(group, [definition], { ...options, freshFor }, getLoaded)[0]
}
