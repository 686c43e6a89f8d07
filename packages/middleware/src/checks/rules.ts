/* The valid values of each core option. Functions build the rules, so production bundles drop them. */
import type { OptionName } from '../actions/option-names'
import { showsItsData } from '../http/fields'
import { isFunction, isObject, isRecord, isString, tagOf } from '../values/kinds'
import { isCount, listOf, ofType, oneOf, shape, type OptionRule } from '../values/option-rule'
import { isHeaders, isSearchParams } from '../values/web-classes'

export const anything = (): OptionRule => [(): boolean => true, 'anything']

export const isParamsObject = (value: unknown): boolean => isRecord(value) && showsItsData(value)

export function specRules(): Record<OptionName, OptionRule> {
  const string = ofType('string')
  const callback = ofType('function')
  const count: OptionRule = [isCount, 'a number, 0 or more']
  const [isPolicy, policy] = shape({
    limit: count,
    delay: callback,
    maxDelay: count,
    methods: listOf('string'),
    statuses: listOf('number'),
  })
  const ownedBySpec = ['method', 'headers', 'body', 'signal', 'credentials']

  return {
    url: string,
    run: [isFunction, 'a function, such as ({ signal }) => client.get(path, { signal })'],
    method: [(value) => isString(value) && /^[\w-]+$/.test(value), 'a method, such as POST'],
    path: [isRecord, 'an object, such as { id }'],
    params: [
      (value) => isString(value) || isSearchParams(value) || isParamsObject(value),
      'a plain object, a URLSearchParams or a string',
    ],
    encodeParams: callback,
    body: anything(),
    headers: [
      (value) =>
        isFunction(value) ||
        isHeaders(value) ||
        (isRecord(value) && Object.values(value).every((text) => Object(text) !== text)),
      'an object of strings, or a function that returns one',
    ],
    credentials: oneOf('omit', 'same-origin', 'include'),
    init: [
      (value) => isRecord(value) && !ownedBySpec.some((name) => name in value),
      `an object without ${ownedBySpec.join(', ')}, which are options of their own`,
    ],
    fetch: callback,
    timeout: [
      (value) => value === false || (isCount(value) && value > 0),
      'milliseconds above 0, or false for none',
    ],
    retry: [
      (value) => value === false || isCount(value) || isPolicy(value),
      `a count, false, or ${policy}`,
    ],
    concurrency: oneOf('parallel', 'latest', 'queue', 'dedupe'),
    key: string,
    condition: [isSyncFunction, 'a function that is not async'],
    signal: [(value) => isObject(value) && value.addEventListener, 'an AbortSignal'],
    responseType: oneOf('auto', 'json', 'text', 'string', 'blob', 'arrayBuffer'),
    charset: [isKnownCharset, 'the name of an encoding, such as windows-1252'],
    parseJson: [isSyncFunction, 'a function that is not async'],
    maxBytes: count,
    ok: callback,
    schema: [(value) => '~standard' in Object(value), "a Standard Schema, such as Zod's"],
    transform: callback,
    sensitive: ofType('boolean'),
    types: shape({ started: string, success: string, failure: string }),
  }
}

export const isSyncFunction = (value: unknown): boolean =>
  isFunction(value) && tagOf(value) !== 'AsyncFunction'

function isKnownCharset(label: unknown): boolean {
  try {
    return isString(label) && (!globalThis.TextDecoder || Boolean(new TextDecoder(label)))
  } catch {
    return false
  }
}
