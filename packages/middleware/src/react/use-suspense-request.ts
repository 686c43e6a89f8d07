import type { RequestFailure } from '../actions/request-error'
import { asRequest, type AnyRequest, type DataOf } from '../query/select'
import { checkAction } from '../query/checks'
import { hasData, requestTarget } from '../query/query-definition'
import { checkHook } from './checks'
import type { UseRequestOptions } from './observer'
import { suspenderOf } from './suspender'
import type { Refetchable } from './use-request'
import { useConnection, useRendered, useViews } from './use-views'

/** What `useSuspenseRequest` gives. There is always data: only a refetch can be a `failure`. */
export type UseSuspenseRequestResult<Data = unknown> = Refetchable &
  (
    | { status: 'success'; data: Data; error: undefined }
    | { status: 'failure'; data: Data; error: RequestFailure }
  )

/** A component mounts a while after its result came, and must not fetch it again for that. */
const LEAST_FRESH_FOR = 1000

/**
 * `useRequest` that suspends until there is data, and throws a `RequestError` if the first load
 * fails. To keep the last data on show while the argument changes, change it in a transition.
 *
 * @example const { data } = useSuspenseRequest(getExpense(id))
 */
export function useSuspenseRequest<Action extends AnyRequest>(
  action: Action,
  options?: Omit<UseRequestOptions, 'keepPrevious'>,
): UseSuspenseRequestResult<DataOf<Action>>
export function useSuspenseRequest(action: AnyRequest, options: UseRequestOptions = {}): unknown {
  if (process.env.NODE_ENV !== 'production') {
    checkAction('useSuspenseRequest', action)
    checkHook('useSuspenseRequest', [action], options)
  }
  const connection = useConnection()
  const target = requestTarget(connection.keeper.service, asRequest(action))
  const getRendered = useRendered(connection)
  const freshFor =
    options.freshFor === undefined ? undefined : Math.max(options.freshFor, LEAST_FRESH_FOR)
  // What a server loaded while it rendered is not among the results that it sent.
  const getLoaded: typeof getRendered = () =>
    hasData(target.find(getRendered())) ? getRendered() : connection.table()

  suspenderOf(connection)(target)
  return useViews(connection, [target], { ...options, freshFor }, getLoaded)[0]
}
