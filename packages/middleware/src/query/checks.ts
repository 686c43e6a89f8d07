import { hasRequest } from '../actions/request-action'
import { isFunction } from '../values/kinds'

export function checkAction(owner: string, action: unknown): void {
  if (hasRequest(action)) return
  const fix = isFunction(action)
    ? 'call the creator, as in getExpense(id)'
    : 'such as getExpense(id)'
  throw new TypeError(`${owner} takes a request action: ${fix}.`)
}
