import { byteLength } from '../../values/byte-length'
import { isObject, isString } from '../../values/kinds'
import { isBlob, isFormData, isSearchParams } from '../../values/web-classes'
import type { SentRequest } from '../record'
import { formEntries } from './form-entries'
import { sizeOfBinary } from './response-body'
import type { Secrets } from './secrets'
import { BODY_BUDGET, describeBinary, snapshot } from './snapshot'

const MAX_PARSED_TEXT = 1_000_000

type SentBody = Pick<SentRequest, 'body' | 'standIn' | 'fields' | 'fidelity' | 'size'>

export function captureSentBody(body: unknown, secrets: Secrets): SentBody {
  if (body == null) return { fidelity: 'whole' }
  if (isString(body) || isSearchParams(body)) return textBody(String(body), secrets)
  if (isFormData(body)) return formBody(body, secrets)
  const size = sizeOfBinary(body)
  return { body: describeBinary(body) ?? '[stream]', fidelity: 'omitted', ...(size && { size }) }
}

/** The content type that `fetch` will add, so that an export sends the same. */
export function impliedContentType(body: unknown): string | undefined {
  if (isString(body)) return 'text/plain;charset=UTF-8'
  if (isSearchParams(body)) return 'application/x-www-form-urlencoded;charset=UTF-8'
  return (isBlob(body) && body.type) || undefined
}

function textBody(original: string, secrets: Secrets): SentBody {
  const json = parseJson(original)
  const copy = snapshot(json ?? original, secrets, { budget: BODY_BUDGET })
  const extent: SentBody = copy.isShortened
    ? { fidelity: 'shortened', size: byteLength(original) }
    : { fidelity: 'whole' }
  if (!json) return { ...extent, body: copy.value as string }

  const rewritten = JSON.stringify(copy.value)
  if (copy.hasLostShape) {
    const { value } = snapshot(json, secrets, { budget: BODY_BUDGET, keepsShape: true })
    return { ...extent, body: rewritten, standIn: JSON.stringify(value) }
  }
  if (original.length > BODY_BUDGET * 2) return { ...extent, body: rewritten }
  // The original has its spacing and all digits of its numbers, so it is used if it hides as much.
  const candidates = [original, secrets.scrub(original)]
  const exact = candidates.find((text) => JSON.stringify(parseJson(text)) === rewritten)
  return { ...extent, body: exact ?? rewritten }
}

function formBody(form: FormData, secrets: Secrets): SentBody {
  const entries = formEntries(form)
  const named = entries.map(([name, field]) => ({ [name]: field }))
  const { value: copies, isShortened } = snapshot(named, secrets, { budget: BODY_BUDGET })
  const fields = (copies as unknown[]).filter(isObject).flatMap((copy, index) =>
    Object.entries(copy).map(([name, field]) => ({
      name,
      value: isString(field) ? field : '[File]',
      isFile: !isString(entries[index]![1]),
    })),
  )
  const isWhole = !isShortened && !fields.some(({ isFile }) => isFile)
  return { fields, fidelity: isWhole ? 'whole' : 'shortened' }
}

/** Returns nothing unless the string is a JSON object or array of a size that is worth parsing. */
export function parseJson(text: string): object | undefined {
  if (text.length >= MAX_PARSED_TEXT) return undefined
  try {
    return /^\s*[[{]/.test(text) ? (JSON.parse(text) as object) : undefined
  } catch {
    return undefined
  }
}
