/*
 * Without the probe's middleware, the only way to see a nested thunk is to give the outer one a
 * wrapped `dispatch`. But a thunk may need the real one: RTK Query keys its state on it. JavaScript
 * cannot tell at run time whether a function is being compared, so this reads the thunk's tokens.
 */
import tokenize from 'js-tokens'

const IGNORED = /Comment$|^WhiteSpace$|^LineTerminatorSequence$/
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u

/** A string literal keeps its quotes, so that it never equals an identifier. */
const tokensOf = (source: string): string[] =>
  [...tokenize(source)].filter(({ type }) => !IGNORED.test(type)).map(({ value }) => value)

/** Whether a thunk does nothing with its first parameter but call it. When in doubt, it says no. */
export function onlyCallsDispatch(thunk: (...args: never[]) => unknown): boolean {
  const source = Function.prototype.toString.call(thunk)
  // The source of a bound function or a proxy is hidden.
  if (/\{\s*\[native code]\s*}$/.test(source)) return false
  const tokens = tokensOf(source)
  if (tokens.includes('arguments')) return false

  const head = tokens.findIndex((token) => token === '(' || token === '=>')
  const position = tokens[head] === '(' ? head + 1 : head - 1
  const name = tokens[position] ?? ''
  if (name === ')') return thunk.length === 0
  if (!IDENTIFIER.test(name)) return false
  return tokens.every(
    (token, index) => token !== name || index <= position || isSafe(tokens, index),
  )
}

/** Whether the identifier at `index` is called, or is not a reference to the parameter at all. */
function isSafe(tokens: string[], index: number): boolean {
  const [before, after, next] = [tokens[index - 1], tokens[index + 1], tokens[index + 2]]
  const isCall = after === '(' || (after === '?.' && next === '(')
  const isMember = before === '.' || before === '?.'
  const isKey = after === ':' && (before === '{' || before === ',')
  return isCall || isMember || isKey || isParameter(tokens, index)
}

/** A nested thunk that is written inline often names its own first parameter `dispatch` too. */
function isParameter(tokens: string[], index: number): boolean {
  if (tokens[index + 1] === '=>') return true
  if (tokens[index - 1] !== '(') return false
  let end = index + 1
  while (tokens[end] === ',' && IDENTIFIER.test(tokens[end + 1] ?? '')) end += 2
  const isFunction = tokens[index - 2] === 'function' || tokens[index - 3] === 'function'
  return tokens[end] === ')' && (tokens[end + 1] === '=>' || isFunction)
}
