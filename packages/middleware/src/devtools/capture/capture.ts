/* Every value enters a record through this file, and leaves it as a redacted, bounded copy. */
import type { RequestAction } from '../../actions/request-action'
import { isObject, isString } from '../../values/kinds'
import type { RecordedAction, StateChange } from '../record'
import { findChanges, type RawChange } from '../state-diff/changes'
import { toAbsolute } from '../url-parts'
import { createStateRedactor } from './redacted-state'
import type { LooseAction, RequestCapture } from './request-capture'
import { captureResponseBody } from './response-body'
import { REDACTED } from './secret-patterns'
import { createSecrets, type SecretNames, type Secrets } from './secrets'
import { captureSensitive } from './sensitive'
import { captureSentBody, impliedContentType } from './sent-body'
import { BODY_BUDGET, isSecretField, snapshot } from './snapshot'

/** In characters. */
const CHANGE_BUDGET = 1000

export interface Capture extends RequestCapture {
  /** The capture for a request, whose secrets are learnt before any part of it is copied. */
  of(action: RequestAction): RequestCapture
  /** A copy of the whole state. It shares what has not changed with the previous copy. */
  state(state: unknown): unknown
}

export function createCapture(names: SecretNames): Capture {
  const secrets = createSecrets(names)
  const ordinary = captureOrdinary(secrets)
  return {
    ...ordinary,
    state: createStateRedactor(secrets),
    of(action) {
      const { url, path, params, headers, body, sensitive } = action.meta.request
      ordinary.value([url, path, params, headers, body])
      return sensitive ? captureSensitive(action, ordinary, secrets) : ordinary
    },
  }
}

function captureOrdinary(secrets: Secrets): RequestCapture {
  const value = (original: unknown, budget = BODY_BUDGET): unknown =>
    snapshot(original, secrets, { budget }).value
  const standIn = (original: unknown): unknown =>
    snapshot(original, secrets, { budget: BODY_BUDGET, keepsShape: true }).value
  const text = (original: string): string => value(original) as string
  const headersOf = (headers: object): Record<string, string> =>
    value(headers) as Record<string, string>

  function action(original: LooseAction, budget?: number): RecordedAction['action'] {
    const { type, payload, meta, ...rest } = hideBareSecrets(original, secrets)
    // They are copied separately, so that a large payload leaves room for the rest.
    const copy: RecordedAction['action'] = { type, ...(value(rest, budget) as object) }
    if (payload !== undefined) copy.payload = value(payload, budget)
    if (meta !== undefined) copy.meta = value(meta, budget)
    // A lane's key is no secret, although its name suggests one.
    if (isObject(meta) && isString(meta.key) && isObject(copy.meta)) copy.meta.key = text(meta.key)
    return copy
  }

  function change({ label, names, before, after }: RawChange): StateChange {
    secrets.learn(names.at(-1) ?? '', after)
    const show = (side: unknown): unknown =>
      names.some((name) => isSecretField(secrets, name, side))
        ? REDACTED
        : value(side, CHANGE_BUDGET)
    return { before: show(before), after: show(after), path: text(label) || '(root)' }
  }

  return {
    value,
    standIn,
    standInAction: (original) => standIn(hideBareSecrets(original, secrets)),
    key: text,
    note: text,
    url: text,
    action,
    emitted: action,
    changes: (before, after, cause) => findChanges(before, after, cause).map(change),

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

    response: (outcome, details = {}) =>
      outcome.reply && {
        status: outcome.reply.status,
        ...captureResponseBody(outcome, details, secrets),
        headers: headersOf(outcome.reply.headers),
      },
  }
}

/**
 * A form's actions often carry a bare string, and say elsewhere what it is: in their type, as
 * `setPassword('…')` does, or in `meta.field`, as those of redux-form do.
 */
function hideBareSecrets(action: LooseAction, secrets: Secrets): LooseAction {
  const meta = isObject(action.meta) ? action.meta : undefined
  const isLifecycle = meta?.requestId !== undefined && meta.key !== undefined
  const isAboutSecret = [action.type, meta?.field].filter(isString).some(secrets.isCredentialName)
  if (isLifecycle || !isAboutSecret) return action
  const hideStrings = (fields: object, kept: RegExp): object =>
    Object.fromEntries(
      Object.entries(fields).map(([name, field]) => [
        name,
        isString(field) && !kept.test(name) ? REDACTED : field,
      ]),
    )
  return {
    ...hideStrings(action, /^(field|name)$/),
    type: action.type,
    ...(meta && { meta: hideStrings(meta, /^(?!arg$)/) }),
  }
}
