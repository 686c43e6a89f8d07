/* The rules are built by functions, so that production bundles drop them whole. */
import type { PluginOptions, RequestDefaults, RequestSpec } from '../actions/spec'
import { isFunction, isObject, isRecord, isString, isTagged } from '../values/kinds'
import {
  isCount,
  listOf,
  ofType,
  oneOf,
  shape,
  type OptionRule,
  type OptionRules,
} from '../values/option-rule'

export const ANYTHING: OptionRule = [(): boolean => true, 'anything']

function sharedRules(): Record<keyof RequestDefaults, OptionRule> {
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
    baseUrl: [
      (value) => isString(value) && !/[?#]|^[\w.-]+:\d/.test(value),
      'a path or an absolute URL, without "?" or "#"',
    ],
    plugins: listOf('function'),
    ...sharedRules(),
  }
}

export function specRules(): Record<Exclude<keyof RequestSpec, keyof PluginOptions>, OptionRule> {
  const string = ofType('string')
  return {
    url: string,
    method: [(value) => isString(value) && /^[\w-]+$/.test(value), 'a method, such as POST'],
    path: [isRecord, 'an object, such as { id }'],
    params: [
      (value) => isString(value) || (isRecord(value) && !isTagged(value, /Map|Set|FormData/)),
      'a plain object, a URLSearchParams or a string',
    ],
    body: ANYTHING,
    ...sharedRules(),
    concurrency: oneOf('parallel', 'latest', 'queue', 'dedupe'),
    key: string,
    condition: [
      (value) => isFunction(value) && !isTagged(value, /Async/),
      'a function that is not async',
    ],
    signal: [(value) => isObject(value) && value.addEventListener, 'an AbortSignal'],
    responseType: oneOf('auto', 'json', 'text', 'blob', 'arrayBuffer'),
    schema: [(value) => '~standard' in Object(value), "a Standard Schema, such as Zod's"],
    transform: ofType('function'),
    sensitive: ofType('boolean'),
    types: shape({ started: string, success: string, failure: string }),
  }
}

/** Kept here and not with the plugins, so that an error can name a plugin that is missing. */
export function bundledPluginRules(): Map<string, { plugin: string; rule: OptionRule }> {
  const hasTtl = (value: unknown): boolean => isRecord(value) && isCount(value.ttl)
  return new Map([
    ['auth', { plugin: 'authPlugin', rule: ofType('boolean') }],
    ['cache', { plugin: 'cachePlugin', rule: [hasTtl, '{ ttl: milliseconds }'] }],
    ['tags', { plugin: 'cachePlugin', rule: listOf('string') }],
    ['invalidates', { plugin: 'cachePlugin', rule: listOf('string') }],
    ['progress', { plugin: 'progressPlugin', rule: ofType('boolean') }],
  ])
}

function isKnownCharset(label: unknown): boolean {
  try {
    return isString(label) && (!globalThis.TextDecoder || !!new TextDecoder(label))
  } catch {
    return false
  }
}
