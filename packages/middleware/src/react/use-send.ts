import * as React from 'react'
import type { RequestAction, RequestHandle } from '../actions/request-action'
import type { DataOf } from '../query/results/select'
import { isFunction } from '../values/kinds'
import { useConnection } from './connection'
import type { SendState } from './results'
import { Sender } from './sender'

/**
 * The hook for mutations. It returns a function that dispatches the creator's request and returns its
 * handle, and the state of the latest call. A request continues when its component unmounts.
 *
 * @example
 * const [save, { isLoading }] = useSend(updateExpense)
 * return <button disabled={isLoading} onClick={() => save(expense)}>Save</button>
 */
export function useSend<Args extends unknown[], Action extends RequestAction>(
  creator: (...args: Args) => Action,
): [
  send: (...args: Args) => RequestHandle<DataOf<Action>, Action['payload']>,
  state: SendState<DataOf<Action>, Action['payload']>,
]
export function useSend(creator: (...args: unknown[]) => RequestAction): unknown {
  if (process.env.NODE_ENV !== 'production' && !isFunction(creator)) {
    throw new TypeError('useSend takes a creator, such as updateExpense without parentheses.')
  }
  const connection = useConnection()
  // The state of one kind of request must not be shown as that of another.
  const type = 'type' in creator ? creator.type : undefined
  const sender = React.useMemo(() => new Sender(connection), [connection, type])
  const send = React.useCallback(
    // Our creators take one argument, and callers such as `onChange` pass more. An app's own may take several.
    (...args: unknown[]) => sender.send('started' in creator ? creator(args[0]) : creator(...args)),
    [sender, creator],
  )
  return [send, React.useSyncExternalStore(sender.subscribe, sender.read, sender.read)]
}
