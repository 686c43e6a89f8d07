import { EXCERPT_LENGTH } from '../../http/limits'
import type { Outcome } from '../../http/outcome'
import { isString } from '../../values/kinds'
import { byteLength } from '../../values/byte-length'
import type { RecordedReply } from '../record'
import type { Secrets } from './secrets'
import { BODY_BUDGET, describeBinary, snapshot } from './snapshot'

const BIGINT_MARK = '\0bigint '
const MARKED_BIGINT = /"\\u0000bigint (-?\d+)"/g

export function captureReplyBody(
  outcome: Outcome,
  secrets: Secrets,
): Pick<RecordedReply, 'body' | 'json' | 'fidelity'> {
  const original = outcome.ok ? outcome.data : outcome.body
  const { value: body, isShortened, hasBigint } = snapshot(original, secrets, BODY_BUDGET)
  if (original === undefined || describeBinary(original)) return { body, fidelity: 'omitted' }
  const fidelity = isShortened || isExcerpt(outcome) ? 'shortened' : 'whole'
  return hasBigint ? { body, fidelity, json: toExactJson(original, secrets) } : { body, fidelity }
}

function isExcerpt(outcome: Outcome): boolean {
  if (outcome.ok || !isString(outcome.body)) return false
  const { kind, body, reply } = outcome
  const size = byteLength(body)
  if (size === Number(reply?.headers['content-length'])) return false
  if (kind === 'parse') return body.length >= EXCERPT_LENGTH
  // Where the cut splits a character, a replacement of three bytes stands for it.
  return body.length === EXCERPT_LENGTH || (size >= EXCERPT_LENGTH && size < EXCERPT_LENGTH + 3)
}

function toExactJson(original: unknown, secrets: Secrets): string {
  const { value } = snapshot(original, secrets, BODY_BUDGET, BIGINT_MARK)
  return JSON.stringify(value).replace(MARKED_BIGINT, '$1')
}
