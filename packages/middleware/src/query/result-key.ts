/*
 * Which result belongs to a request.
 *
 * - A creator's requests are told apart by their arguments. So a builder may make functions, or a
 *   trace id, anew at each call.
 * - One that is written by hand is told by its type, its payload and its spec, and a function in
 *   the spec by its source.
 * - A creator cannot be recognised in another process. There, a result is found by what can be:
 *   the type, the argument, and the spec without its functions.
 */
import { builderOf } from '../actions/identify'
import type { RequestAction } from '../actions/request-action'
import type { RequestSpec } from '../actions/spec'
import { toHeaderRecord } from '../http/headers'
import { digest } from '../values/digest'
import { fingerprint, referenceOf } from '../values/fingerprint'
import { isFunction, isObject } from '../values/kinds'

export interface ResultKey {
  /** The type and the argument. */
  name: string
  /** The process, a slash, and the creator. */
  maker: string
  /** Stands for the spec. It is a function, since most look-ups do without it. */
  shape(): string
}

/** Random, and never the same in two processes. */
const PROCESS = {}
/** Never leaves the process, so that a sensitive argument cannot be guessed from its digest. */
const SALT = {}

export function keyOf(action: RequestAction): ResultKey {
  const { type, payload } = action
  const { request, ...extras } = action.meta
  const hide = (text: string): string => digest(request.sensitive ? referenceOf(SALT) + text : text)
  const shape = (): string => hide(describeSpec(request, () => '*'))
  const creator = builderOf(request)

  const argument = describe(payload) + (Object.keys(extras).length > 0 ? describe(extras) : '')
  const name = `${type}(${request.sensitive ? hide(argument) : argument})${creator ? '' : shape()}`
  const maker = creator ? referenceOf(creator).slice(-12) : hide(describeSpec(request, String))
  return { name, maker: `${referenceOf(PROCESS).slice(-8)}/${maker}`, shape }
}

export const areOfOneProcess = (a: string, b: string): boolean =>
  a.split('/')[0] === b.split('/')[0]

/** What cannot be looked into, such as a form, equals only itself. */
const describe = (value: unknown): string =>
  fingerprint(value) ?? (isObject(value) ? referenceOf(value) : refuseSymbol())

function refuseSymbol(): never {
  throw new TypeError('A result cannot belong to a symbol: use a string as the argument.')
}

function describeSpec(spec: RequestSpec, describeFunction: (value: object) => string): string {
  const { headers, schema, body, ...others } = spec
  const comparable = {
    ...others,
    headers: headers && !isFunction(headers) ? toHeaderRecord(headers) : headers,
    schema: Boolean(schema),
    body: describe(body),
  }
  const standIn = (value: object): string | undefined =>
    isFunction(value) ? describeFunction(value) : undefined
  return fingerprint(comparable, standIn) ?? referenceOf(spec)
}
