import { isFunction, isObject } from '../values/kinds'
import { isBlob } from '../values/web-classes'
import { nameKindOf, showsItsData, simplify } from './fields'
import { unsendable, withAdvice } from './unsendable'

/** Throws for any value but `undefined` that `JSON.stringify` would drop, empty or turn into `null`. */
export function toJsonBody(body: unknown): string {
  checkSerializable(body, '', new Set())
  return JSON.stringify(body)
}

function checkSerializable(given: unknown, name: string, ancestors: Set<unknown>): void {
  const value = simplify(given, 'body', name)
  const problem = ancestors.has(given) ? 'it is circular' : findProblem(value)
  if (problem) throw unsendable('body', name, problem)
  if (!isObject(value)) return

  ancestors.add(given)
  for (const key of Object.keys(value)) {
    checkSerializable(value[key], name ? `${name}.${key}` : key, ancestors)
  }
  ancestors.delete(given)
}

function findProblem(value: unknown): string | undefined {
  if (typeof value === 'bigint') {
    const advice = process.env.NODE_ENV !== 'production' && 'send it as text'
    return withAdvice('JSON has no BigInt', advice)
  }
  if (typeof value === 'number' && !Number.isFinite(value)) return `JSON has no ${value}`
  if (isBlob(value)) {
    const advice =
      process.env.NODE_ENV !== 'production' && 'set content-type to multipart/form-data'
    return withAdvice('JSON cannot hold a file', advice)
  }
  const isLost = isObject(value)
    ? !showsItsData(value)
    : isFunction(value) || typeof value === 'symbol'
  if (!isLost) return undefined
  const advice = process.env.NODE_ENV !== 'production' && 'convert it to plain data'
  return withAdvice(`JSON cannot hold ${nameKindOf(value)}`, advice)
}
