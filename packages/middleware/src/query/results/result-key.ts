/*
 * The key under which a request's result is stored.
 *
 * - Requests of one creator are compared by their arguments. So a builder may create functions, or
 *   a trace id, at each call.
 * - A hand-written request is compared by its type, payload and spec. Functions in the spec are
 *   compared by their source.
 * - A creator cannot be recognised in another process, as after a reload. There, a result is found
 *   by the type, the argument, and the spec without its functions.
 */
import { builderOf } from '../../actions/identify'
import type { RequestAction } from '../../actions/request-action'
import type { RequestSpec } from '../../actions/spec'
import { toHeaderRecord } from '../../http/headers'
import { digest } from '../../values/digest'
import { fingerprint, referenceOf } from '../../values/fingerprint'
import { isFunction, isObject } from '../../values/kinds'

export interface ResultKey {
  /** The type and the argument, such as `GET_TODO(7)`. */
  name: string
  /** An id of the process, a slash, and an id of the creator. */
  maker: string
  /** A digest of the spec. It is a function, since most look-ups do not need it. */
  shape(): string
}

/** Its reference is random, and so differs between processes. */
const PROCESS = {}
/** Its reference never leaves the process, so a sensitive argument cannot be guessed from its digest. */
const SALT = {}

const makers = /* @__PURE__ */ new WeakMap<object, string>()

export function keyOf(action: RequestAction): ResultKey {
  const { type, payload, meta } = action
  const { request } = meta
  const creator = builderOf(request)
  const shape = (): string => hide(request, describeSpec(request, anyFunction))

  const argument = describe(payload) + describeExtras(meta)
  const name = `${type}(${request.sensitive ? hide(request, argument) : argument})${creator ? '' : shape()}`
  const maker = creator
    ? makerOf(creator)
    : inThisProcess(hide(request, describeSpec(request, String)))
  return { name, maker, shape }
}

const anyFunction = (): string => '*'

const hide = ({ sensitive }: RequestSpec, text: string): string =>
  digest(sensitive ? referenceOf(SALT) + text : text)

/** The fields that an action has in `meta` beside its spec. */
function describeExtras(meta: RequestAction['meta']): string {
  if (Object.keys(meta).length === 1) return ''
  const { request, ...extras } = meta
  return describe(extras)
}

const inThisProcess = (id: string): string => `${referenceOf(PROCESS).slice(-8)}/${id}`

function makerOf(creator: object): string {
  if (!makers.has(creator)) makers.set(creator, inThisProcess(referenceOf(creator).slice(-12)))
  return makers.get(creator)!
}

export const isSameKey = (a: Omit<ResultKey, 'shape'>, b: Omit<ResultKey, 'shape'>): boolean =>
  a.name === b.name && a.maker === b.maker

export const areOfOneProcess = (a: string, b: string): boolean =>
  a.split('/')[0] === b.split('/')[0]

/** Whether the name is that of a request with this action type. */
export const hasType = (name: string, type: string): boolean => name.startsWith(`${type}(`)

/** Reads the argument back from a name. It throws if JSON cannot express the argument. */
export function parseArgument(name: string, type: string): unknown {
  const text = name.slice(type.length + 1, -1)
  // A fingerprint differs from JSON by the comma after an object's last field.
  const json = text.replace(/("(?:\\.|[^"\\])*")|,(?=})/g, '$1')
  return text === 'undefined' ? undefined : JSON.parse(json)
}

/** A value whose contents cannot be read, such as a form, equals only itself. */
const describe = (value: unknown): string =>
  fingerprint(value) ?? (isObject(value) ? referenceOf(value) : refuseSymbol())

function refuseSymbol(): never {
  throw new TypeError('A result cannot belong to a symbol: use a string as the argument.')
}

function describeSpec(spec: RequestSpec, describeFunction: (value: object) => string): string {
  const { headers, schema, body } = spec
  const comparable = Object.assign({}, spec, {
    headers: headers && !isFunction(headers) ? toHeaderRecord(headers) : headers,
    schema: Boolean(schema),
    body: describe(body),
  })
  const standIn = (value: object): string | undefined =>
    isFunction(value) ? describeFunction(value) : undefined
  return fingerprint(comparable, standIn) ?? referenceOf(spec)
}
