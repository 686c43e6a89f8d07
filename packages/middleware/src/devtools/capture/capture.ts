/* The only way into a record. What leaves this file is redacted, bounded, and a copy. */
import type { ActiveRequest } from '../../engine/plugin'
import type { HttpRequest } from '../../http/http-request'
import type { ReplyHead } from '../../http/outcome'
import { isObject, isString } from '../../values/kinds'
import { isFormData, isSearchParams } from '../../values/web-classes'
import type { RecordedAction, RecordedReply, SentRequest, StateChange } from '../record'
import { formEntries } from './form-entries'
import { createSecrets, REDACTED } from './secrets'
import { describeBinary, snapshot } from './snapshot'
import { findChanges } from './state-changes'

/** In characters. */
const BODY_BUDGET = 32_000
const CHANGE_BUDGET = 1000
const MAX_PARSED_TEXT = 1_000_000

export interface Capture {
  value(value: unknown, budget?: number): unknown
  text(text: string): string
  /** Learns a request's secrets before any of its actions is captured. */
  learnFrom(request: ActiveRequest): void
  request(request: ActiveRequest, http: HttpRequest): SentRequest
  reply(head: ReplyHead, body: unknown, sensitive?: boolean): RecordedReply
  action(action: { type: string }, sensitive?: boolean, budget?: number): RecordedAction['action']
  changes(before: unknown, after: unknown, sensitive?: boolean): StateChange[]
}

export function createCapture(extraNames: readonly (string | RegExp)[]): Capture {
  const secrets = createSecrets(extraNames)
  const value = (original: unknown, budget = BODY_BUDGET): unknown =>
    snapshot(original, secrets, budget).value
  const text = (original: string): string => value(original) as string
  const headersOf = (headers: object): Record<string, string> =>
    value(headers) as Record<string, string>

  function textBody(original: string): Pick<SentRequest, 'body' | 'fidelity'> {
    const json = original.length < MAX_PARSED_TEXT ? parseJson(original) : undefined
    const { value: copy, isShortened } = snapshot(json ?? original, secrets, BODY_BUDGET)
    const fidelity = isShortened ? 'shortened' : 'whole'
    if (!json) return { body: copy as string, fidelity }
    // The text as it was sent is the more faithful, as long as it hides nothing.
    const rewritten = JSON.stringify(copy)
    const isUntouched =
      !isShortened && !rewritten.includes(REDACTED) && rewritten === JSON.stringify(json)
    return {
      body: isUntouched && original.length < BODY_BUDGET * 2 ? original : rewritten,
      fidelity,
    }
  }

  function formBody(form: FormData): Pick<SentRequest, 'fields' | 'fidelity'> {
    const entries = formEntries(form).map(([name, field]) => ({ [name]: field }))
    const { value: copies, isShortened } = snapshot(entries, secrets, BODY_BUDGET)
    const fields = (copies as unknown[]).filter(isObject).flatMap((copy, index) =>
      Object.entries(copy).map(([name, field]) => ({
        name,
        value: isString(field) ? field : '[File]',
        isFile: !isString(Object.values(entries[index]!)[0]),
      })),
    )
    return {
      fields,
      fidelity: isShortened || fields.some(({ isFile }) => isFile) ? 'shortened' : 'whole',
    }
  }

  function bodyOf(
    body: unknown,
    sensitive?: boolean,
  ): Pick<SentRequest, 'body' | 'fields' | 'fidelity'> {
    if (body == null) return { fidelity: 'whole' }
    if (sensitive) return { body: REDACTED, fidelity: 'omitted' }
    if (isString(body) || isSearchParams(body)) return textBody(String(body))
    if (isFormData(body)) return formBody(body)
    return { body: describeBinary(body) ?? '[stream]', fidelity: 'omitted' }
  }

  return {
    value,
    text,
    learnFrom: ({ spec: { url, path, params, headers, body } }) =>
      void value([url, path, params, headers, body]),

    request({ spec }, { url, init: { method, headers: given, body } }) {
      // What `fetch` will add, so that an export sends the same.
      const implied = isString(body)
        ? 'text/plain;charset=UTF-8'
        : isSearchParams(body)
          ? 'application/x-www-form-urlencoded;charset=UTF-8'
          : undefined
      const headers = headersOf({ 'content-type': implied, ...Object.fromEntries(given) })
      const shownUrl = spec.sensitive ? hideValues(url, spec.path) : url
      return { method, headers, ...bodyOf(body, spec.sensitive), url: text(toAbsolute(shownUrl)) }
    },

    reply({ status, headers }, original, sensitive) {
      // A sensitive body is read all the same, to learn its secrets.
      const { value: body, isShortened } = snapshot(original, secrets, BODY_BUDGET)
      const isOmitted = sensitive || describeBinary(original) || original === undefined
      const fidelity = isOmitted ? 'omitted' : isShortened ? 'shortened' : 'whole'
      return { status, headers: headersOf(headers), body: sensitive ? REDACTED : body, fidelity }
    },

    action(action, sensitive, budget) {
      const { type, payload, meta, ...rest } = action as {
        type: string
        payload?: unknown
        meta?: unknown
        error?: unknown
      }
      const hidden = rest.error ? { ...(payload as object), body: undefined } : REDACTED
      // Apart, so that a large payload leaves room for the rest.
      const copy: RecordedAction['action'] = { type, ...(value(rest, budget) as object) }
      if (payload !== undefined) copy.payload = value(sensitive ? hidden : payload, budget)
      if (meta !== undefined) copy.meta = value(meta, budget)
      // A lane's key is no secret, though its name is key-like.
      if (isObject(meta) && isString(meta.key) && isObject(copy.meta) && !sensitive)
        copy.meta.key = text(meta.key)
      return copy
    },

    changes: (before, after, sensitive) =>
      findChanges(before, after).map(({ path, ...sides }) => {
        const isSecret = sensitive || path.some(secrets.isSecretName)
        secrets.learn(path.at(-1) ?? '', sides.after)
        const show = (side: unknown): unknown =>
          isSecret && side != null ? REDACTED : value(side, CHANGE_BUDGET)
        return {
          before: show(sides.before),
          after: show(sides.after),
          path: text(path.join('.')) || '(root)',
        }
      }),
  }
}

function parseJson(text: string): object | undefined {
  try {
    return /^\s*[[{]/.test(text) ? (JSON.parse(text) as object) : undefined
  } catch {
    return undefined
  }
}

function toAbsolute(url: string): string {
  try {
    return new URL(url, globalThis.location?.href).href
  } catch {
    return url
  }
}

/** The path and query values of a sensitive request come from its argument. */
function hideValues(url: string, path: object = {}): string {
  const withoutQuery = url.replace(/([?&][^=&]*=)[^&]*/g, `$1${REDACTED}`)
  return Object.entries(path).reduce(
    (hidden, [name, value]) =>
      hidden.replace(/(?<!\/)\/[^/?]+/g, (segment) =>
        segment.replace(`/${encodeURIComponent(String(value))}`, `/:${name}`),
      ),
    withoutQuery,
  )
}
