import { isFunction, isObject } from '../../values/kinds'

export function checkAction(owner: string, action: unknown): void {
  if (isObject(action) && isObject(action.meta) && isObject(action.meta.request)) return
  const fix = isFunction(action)
    ? 'call the creator, as in getExpense(id)'
    : 'such as getExpense(id)'
  throw new TypeError(`${owner} takes a request action: ${fix}.`)
}
