import type { Middleware } from 'redux'

/** `typeof action === 'function'`, also as minifiers write it. */
const FUNCTION_CHECK = /typeof (\w+) ?===? ?["']function["']|["']function["'] ?===? ?typeof (\w+)/

/**
 * Whether this is redux-thunk 2 or 3, which calls a function action with three arguments. It has
 * no tag, and sending it a function to find out would disturb any other middleware. So this goes
 * by the library's source.
 */
export function isThunkMiddleware(middleware: Middleware): boolean {
  const source = String(middleware)
  const [, written, minified] = FUNCTION_CHECK.exec(source) ?? []
  const action = written ?? minified
  if (!action) return false
  const isParameter = new RegExp(`\\(${action}\\) ?(=>|\\{)|\\b${action} ?=>`).test(source)
  return isParameter && new RegExp(`\\b${action}\\([^,()]+,[^,()]+,`).test(source)
}
