import { useCallback, useMemo, useSyncExternalStore } from 'react'
import type { RequestAction, RequestHandle } from '../actions/request-action'
import type { DataOf } from '../query/select'
import { isFunction } from '../values/kinds'
import { createSender, type SendState } from './sender'
import { useConnection } from './use-views'

/**
 * Gives a function that dispatches the creator's request and returns its handle, and the state of
 * the latest call. A request goes on when its component is hidden or unmounted.
 *
 * @example
 * const [save, saving] = useSend(updateExpense)
 * return <button disabled={saving.status === 'loading'} onClick={() => save(expense)}>Save</button>
 */
export function useSend<Args extends unknown[], Action extends RequestAction>(
  creator: (...args: Args) => Action,
): [
  send: (...args: Args) => RequestHandle<DataOf<Action>, Action['payload']>,
  state: SendState<DataOf<Action>>,
]
export function useSend(creator: (...args: unknown[]) => RequestAction): unknown {
  if (process.env.NODE_ENV !== 'production' && !isFunction(creator)) {
    throw new TypeError('useSend takes a creator, such as updateExpense without parentheses.')
  }
  const connection = useConnection()
  // The state of one kind of request must not show as another's.
  const type = 'type' in creator ? creator.type : undefined
  const sender = useMemo(() => createSender(connection), [connection, type])
  const send = useCallback((...args: unknown[]) => sender.send(creator(...args)), [sender, creator])
  return [send, useSyncExternalStore(sender.subscribe, sender.read, sender.read)]
}
