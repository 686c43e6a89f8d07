/*
 * Of a `sensitive` request, only what is listed here is kept. Its values may appear anywhere, such
 * as in a header, a lane's key or a validator's message, so everything is hidden by default.
 */
import type { RequestFailure } from '../../actions/request-error'
import type { RequestAction } from '../../actions/request-action'
import { isObject, isString } from '../../values/kinds'
import { isSearchParams } from '../../values/web-classes'
import type { SentRequest } from '../record'
import { decodeLeniently, splitUrl, toAbsolute } from '../url-parts'
import type { LooseAction, RequestCapture } from './request-capture'
import { bodyOf } from './response-body'
import { REDACTED } from './secret-patterns'
import type { Secrets } from './secrets'
import { parseJson } from './sent-body'
import { describeBinary } from './snapshot'
import { standInFor } from './stand-in'

const HARMLESS_HEADER =
  /^(accept|content-type|content-length|date|retry-after|(x-)?idempotency-key)$/
const HARMLESS_META = /^(requestId|status|cached)$/
/** The messages of these may quote a value. */
const QUOTING_KIND = /^(invalid|setup)$/
/** A shorter value is looked for as a whole segment only. */
const MIN_PART_LENGTH = 3
const MAX_VALUES = 200

export function captureSensitive(
  { type, payload, meta: { request: spec } }: RequestAction,
  ordinary: RequestCapture,
  secrets: Secrets,
): RequestCapture {
  const values = plainValuesOf([payload, spec.params, spec.body])

  function hideSegment(segment: string): string {
    const plain = decodeLeniently(segment)
    const holds = (value: string): boolean =>
      value.length < MIN_PART_LENGTH ? plain === value : plain.includes(value)
    const filled = Object.entries(spec.path ?? {}).find(([, value]) =>
      plainValuesOf(value).some((part) => plain.includes(part)),
    )
    // A segment that the spec spells out, beside its placeholders, holds no path value.
    if (filled && !spec.url?.split(/[/?]/).includes(segment)) return `:${filled[0]}`
    return values.some(holds) ? REDACTED : segment
  }

  function url(original: string): string {
    if (!original) return original
    const { origin, path, query } = splitUrl(original)
    return ordinary.url(origin + path.replace(/[^/]+/g, hideSegment) + hideQuery(query))
  }

  const isSafeKey = (key: string): boolean => !values.includes(key) && secrets.scrub(key) === key
  const standIn = (value: unknown): unknown => describeBinary(value) ?? standInFor(value, isSafeKey)

  /** The shape of a JSON body or of a form. Any other body has none. */
  function shapeOfBody(body: unknown, sent: SentRequest): Partial<SentRequest> {
    if (sent.fields) {
      const fields = sent.fields.map((field) =>
        field.isFile ? field : { ...field, value: REDACTED },
      )
      return { fields }
    }
    if (!isString(body) && !isSearchParams(body)) return {}
    const json = parseJson(String(body))
    if (json) return { standIn: JSON.stringify(standIn(json)) }
    const isForm = sent.headers['content-type']?.includes('x-www-form-urlencoded')
    return isForm ? { standIn: hideQuery(`?${body}`).slice(1) } : {}
  }

  function hideMeta(meta: Record<string, unknown>): Record<string, unknown> {
    const { request, ...rest } = meta
    const hidden = keepOnly(HARMLESS_META, rest)
    if ('key' in meta) hidden.key = type
    if (isObject(meta.headers)) hidden.headers = keepOnly(HARMLESS_HEADER, meta.headers)
    return hidden
  }

  function hidePayload({ payload, error }: LooseAction): unknown {
    // The logger shows the whole state, where a reducer may have put these.
    secrets.remember(payload)
    if (!error || !isObject(payload)) return REDACTED
    const { kind, status, message, body } = payload as Partial<RequestFailure>
    if (isObject(body)) secrets.remember(body)
    if (QUOTING_KIND.test(`${kind}`)) secrets.remember(message)
    return {
      kind,
      status,
      message: `${type} failed: ${kind}. It is sensitive, so no more is kept.`,
    }
  }

  return {
    value: () => REDACTED,
    standIn,
    standInAction: ({ type, ...fields }) => ({ type, ...(standIn(fields) as object) }),
    key: () => type,
    url,
    // A note begins with the name of its plugin.
    note: (text) => `${/^[\w ]{1,20}: /.exec(text)?.[0] ?? ''}${REDACTED}`,

    request(raw) {
      // The request and the response are read all the same, so that their credentials are learnt.
      const sent = ordinary.request(raw)
      const { method, headers, redirect, fidelity } = sent
      const { body } = raw.init
      return {
        method,
        url: url(toAbsolute(raw.url)),
        headers: keepOnly(HARMLESS_HEADER, headers),
        ...(redirect && { redirect }),
        ...(body == null
          ? { fidelity }
          : { body: REDACTED, fidelity: 'omitted', ...shapeOfBody(body, sent) }),
      }
    },

    response(outcome, details) {
      const response = ordinary.response(outcome, details)
      if (!response) return undefined
      const { status, headers, size, streamed, fidelity } = response
      return {
        status,
        headers: keepOnly(HARMLESS_HEADER, headers),
        body: REDACTED,
        fidelity: 'omitted',
        ...(fidelity !== 'omitted' && { standIn: standIn(bodyOf(outcome)) }),
        ...(size !== undefined && { size }),
        ...(streamed && { streamed }),
      }
    },

    emitted({ type, ...fields }) {
      ordinary.value(fields)
      // The logger shows the whole state, where a reducer may have put these.
      for (const [name, field] of Object.entries(fields))
        if (isObject(field) || name === 'payload') secrets.remember(field)
      return { type, ...keepOnly(/^$/, fields) }
    },

    action(action) {
      ordinary.value(action.payload)
      return {
        type: action.type,
        ...(action.error !== undefined && { error: Boolean(action.error) }),
        ...(action.payload !== undefined && { payload: hidePayload(action) }),
        ...(isObject(action.meta) && { meta: hideMeta(action.meta) }),
      }
    },

    changes(before, after, action) {
      // Below the slice, a path may be made of ids and keys.
      const slices = ordinary
        .changes(before, after, action)
        .map(({ path }) => path.split(/[.:]/)[0]!)
      const paths = new Set(slices.map(hideSegment))
      return Array.from(paths, (path) => ({ path, before: REDACTED, after: REDACTED }))
    },
  }
}

const hideQuery = (query: string): string =>
  query.replace(/([?&](?:[^=&]*=)?)[^&]*/g, `$1${REDACTED}`)

const keepOnly = <Value>(
  names: RegExp,
  fields: Record<string, Value>,
): Record<string, Value | string> =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, names.test(name) ? value : REDACTED]),
  )

/** The strings and numbers within a value, nearest first. */
function plainValuesOf(root: unknown): string[] {
  const found: unknown[] = [root]
  for (const value of found) {
    if (isObject(value) && !ArrayBuffer.isView(value))
      found.push(...Object.values(value).slice(0, MAX_VALUES - found.length))
  }
  return found
    .filter((value) => isString(value) || typeof value === 'number' || typeof value === 'bigint')
    .flatMap((value) => String(value).split('/'))
    .filter(Boolean)
}
