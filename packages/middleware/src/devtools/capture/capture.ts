/* The only way into a record. What leaves this file is redacted, bounded, and a copy. */
import type { RequestAction } from '../../actions/request-action'
import { isObject, isString } from '../../values/kinds'
import type { RecordedAction } from '../record'
import { toAbsolute } from '../url-parts'
import { captureReplyBody } from './response-body'
import type { RequestCapture } from './request-capture'
import { REDACTED } from './secret-patterns'
import { createSecrets, type Secrets } from './secrets'
import { captureSensitive } from './sensitive'
import { captureSentBody, impliedContentType } from './sent-body'
import { BODY_BUDGET, snapshot } from './snapshot'
import { findChanges } from './state-changes'

/** In characters. */
const CHANGE_BUDGET = 1000

export interface Capture extends RequestCapture {
  /** The capture for a request, whose secrets are learnt before any part of it is copied. */
  of(action: RequestAction): RequestCapture
}

export function createCapture(extraNames: readonly (string | RegExp)[]): Capture {
  const secrets = createSecrets(extraNames)
  const ordinary = captureOrdinary(secrets)
  return {
    ...ordinary,
    of(action) {
      const { url, path, params, headers, body, sensitive } = action.meta.request
      ordinary.value([url, path, params, headers, body])
      return sensitive ? captureSensitive(action, ordinary, secrets) : ordinary
    },
  }
}

function captureOrdinary(secrets: Secrets): RequestCapture {
  const value = (original: unknown, budget = BODY_BUDGET): unknown =>
    snapshot(original, secrets, budget).value
  const text = (original: string): string => value(original) as string
  const headersOf = (headers: object): Record<string, string> =>
    value(headers) as Record<string, string>

  return {
    value,
    key: text,
    note: text,
    url: text,

    request({ url, init: { method, headers, body, redirect } }) {
      const given = Object.fromEntries(headers)
      return {
        method,
        headers: headersOf({ 'content-type': impliedContentType(body), ...given }),
        ...captureSentBody(body, secrets),
        ...(redirect && { redirect }),
        url: text(toAbsolute(url)),
      }
    },

    reply: (outcome) =>
      outcome.reply && {
        status: outcome.reply.status,
        ...captureReplyBody(outcome, secrets),
        headers: headersOf(outcome.reply.headers),
      },

    action({ type, payload, meta, ...rest }, budget) {
      // Apart, so that a large payload leaves room for the rest.
      const copy: RecordedAction['action'] = { type, ...(value(rest, budget) as object) }
      if (payload !== undefined) copy.payload = value(payload, budget)
      if (meta !== undefined) copy.meta = value(meta, budget)
      // A lane's key is no secret, though its name is key-like.
      if (isObject(meta) && isString(meta.key) && isObject(copy.meta))
        copy.meta.key = text(meta.key)
      return copy
    },

    changes: (before, after) =>
      findChanges(before, after).map(({ path, ...sides }) => {
        const isSecret = path.some(secrets.isSecretName)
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
