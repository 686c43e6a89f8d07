import { EXCERPT_LENGTH } from '../../http/limits'
import { isSequenceType, mediaTypeOf } from '../../http/media-types'
import type { Outcome } from '../../http/outcome'
import { byteLength } from '../../values/byte-length'
import { isString } from '../../values/kinds'
import { isBlob, isBytes } from '../../values/web-classes'
import type { RecordedResponse } from '../record'
import type { BodyDetails } from './request-capture'
import type { Secrets } from './secrets'
import { BODY_BUDGET, describeBinary, snapshot } from './snapshot'

const BIGINT_MARK = '\0bigint '
const MARKED_BIGINT = /"\\u0000bigint (-?\d+)"/g

type CapturedBody = Omit<RecordedResponse, 'status' | 'headers'>

export const bodyOf = (outcome: Outcome): unknown => (outcome.ok ? outcome.data : outcome.body)

export function captureResponseBody(
  outcome: Outcome,
  details: BodyDetails,
  secrets: Secrets,
): CapturedBody {
  const original = bodyOf(outcome)
  const size = details.size ?? sizeOfBinary(original) ?? declaredSize(outcome.reply?.headers ?? {})
  const copy = snapshot(original, secrets, { budget: BODY_BUDGET })
  const common = { body: copy.value, ...(size !== undefined && { size }) }
  if (details.isStream) return { ...common, fidelity: 'omitted', streamed: true }
  if (original === undefined || describeBinary(original)) return { ...common, fidelity: 'omitted' }

  const shapeOf = (bigintMark?: string): unknown =>
    snapshot(original, secrets, { budget: BODY_BUDGET, keepsShape: true, bigintMark }).value
  return {
    ...common,
    fidelity: copy.isShortened || isExcerpt(outcome) ? 'shortened' : 'whole',
    ...(isString(original) && (details.isText || isUnparsed(outcome)) && { unparsed: true }),
    ...((copy.hasLostShape || copy.hasHiddenKeys) && { standIn: shapeOf() }),
    ...(copy.hasBigint && {
      json: JSON.stringify(shapeOf(BIGINT_MARK)).replace(MARKED_BIGINT, '$1'),
    }),
  }
}

export const sizeOfBinary = (value: unknown): number | undefined =>
  isBytes(value) ? value.byteLength : isBlob(value) ? value.size : undefined

/** The length of a compressed body says nothing of its size. */
export const declaredSize = (headers: Record<string, string>): number | undefined =>
  headers['content-length'] && !headers['content-encoding']
    ? Number(headers['content-length'])
    : undefined

const isUnparsed = (outcome: Outcome): boolean =>
  (!outcome.ok && outcome.kind === 'parse') ||
  isSequenceType(mediaTypeOf(outcome.reply?.headers['content-type']))

function isExcerpt(outcome: Outcome): boolean {
  if (outcome.ok || !isString(outcome.body)) return false
  const { kind, body, reply } = outcome
  const size = byteLength(body)
  if (size === Number(reply?.headers['content-length'])) return false
  if (kind === 'parse') return body.length >= EXCERPT_LENGTH
  // Where the cut splits a character, a replacement of three bytes stands for it.
  return body.length === EXCERPT_LENGTH || (size >= EXCERPT_LENGTH && size < EXCERPT_LENGTH + 3)
}
