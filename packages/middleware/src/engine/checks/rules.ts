/* The rules are built by functions, so that production bundles drop them whole. */
import { isFunction, isObject, isString } from '../../http/values'
import type { OptionName } from './names'
import {
  isCount,
  isRecord,
  listOf,
  ofType,
  oneOf,
  shape,
  type OptionRule,
  type OptionRules,
} from './rule'

type SharedName = Extract<
  OptionName,
  'headers' | 'credentials' | 'init' | 'fetch' | 'timeout' | 'retry' | 'charset' | 'maxBytes' | 'ok'
>

function sharedRules(): Record<SharedName, OptionRule> {
  const count: OptionRule = [isCount, 'a number, 0 or more']
  const [isPolicy, policy] = shape({
    limit: count,
    delay: ofType('function'),
    maxDelay: count,
    methods: listOf('string'),
    statuses: listOf('number'),
  })
  const ownedBySpec = ['method', 'headers', 'body', 'signal', 'credentials']

  return {
    headers: [
      (value) =>
        isFunction(value) ||
        (isRecord(value) && Object.values(value).every((text) => Object(text) !== text)) ||
        value instanceof Headers,
      'an object of strings, or a function that returns one',
    ],
    credentials: oneOf('omit', 'same-origin', 'include'),
    init: [
      (value) => isRecord(value) && !ownedBySpec.some((name) => name in value),
      `an object without ${ownedBySpec.join(', ')}, which are options of their own`,
    ],
    fetch: ofType('function'),
    timeout: [
      (value) => value === false || (isCount(value) && value > 0),
      'milliseconds above 0, or false for none',
    ],
    retry: [
      (value) => value === false || isCount(value) || isPolicy(value),
      `a count, false, or ${policy}`,
    ],
    charset: [isKnownCharset, 'the name of an encoding, such as windows-1252'],
    maxBytes: count,
    ok: ofType('function'),
  }
}

export function middlewareRules(): OptionRules {
  return {
    baseUrl: [(value) => isString(value) && !/[?#]/.test(value), 'a string without "?" or "#"'],
    plugins: listOf('function'),
    ...sharedRules(),
  }
}

export function specRules(): Record<OptionName, OptionRule> {
  const string = ofType('string')
  return {
    url: string,
    method: [(value) => isString(value) && /^[\w-]+$/.test(value), 'a method, such as POST'],
    path: [isRecord, 'an object, such as { id }'],
    params: [(value) => isRecord(value) || isString(value), 'an object or a string'],
    body: [() => true, 'anything'],
    ...sharedRules(),
    concurrency: oneOf('parallel', 'latest', 'queue', 'dedupe'),
    key: string,
    condition: ofType('function'),
    signal: [(value) => isObject(value) && value.addEventListener, 'an AbortSignal'],
    responseType: oneOf('auto', 'json', 'text', 'blob', 'arrayBuffer'),
    schema: [(value) => '~standard' in Object(value), "a Standard Schema, such as Zod's"],
    transform: ofType('function'),
    sensitive: ofType('boolean'),
    types: shape({ started: string, success: string, failure: string }),
  }
}

function isKnownCharset(label: unknown): boolean {
  try {
    return isString(label) && (!globalThis.TextDecoder || !!new TextDecoder(label))
  } catch {
    return false
  }
}
