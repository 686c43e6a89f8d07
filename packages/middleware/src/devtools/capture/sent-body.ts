import { isObject, isString } from '../../values/kinds'
import { isBlob, isFormData, isSearchParams } from '../../values/web-classes'
import type { SentRequest } from '../record'
import { formEntries } from './form-entries'
import type { Secrets } from './secrets'
import { BODY_BUDGET, describeBinary, snapshot } from './snapshot'

const MAX_PARSED_TEXT = 1_000_000

type SentBody = Pick<SentRequest, 'body' | 'fields' | 'fidelity'>

export function captureSentBody(body: unknown, secrets: Secrets): SentBody {
  if (body == null) return { fidelity: 'whole' }
  if (isString(body) || isSearchParams(body)) return textBody(String(body), secrets)
  if (isFormData(body)) return formBody(body, secrets)
  return { body: describeBinary(body) ?? '[stream]', fidelity: 'omitted' }
}

/** The content type that `fetch` will add, so that an export sends the same. */
export function impliedContentType(body: unknown): string | undefined {
  if (isString(body)) return 'text/plain;charset=UTF-8'
  if (isSearchParams(body)) return 'application/x-www-form-urlencoded;charset=UTF-8'
  return (isBlob(body) && body.type) || undefined
}

function textBody(original: string, secrets: Secrets): SentBody {
  const json = original.length < MAX_PARSED_TEXT ? parseJson(original) : undefined
  const { value: copy, isShortened } = snapshot(json ?? original, secrets, BODY_BUDGET)
  const fidelity = isShortened ? 'shortened' : 'whole'
  if (!json) return { body: copy as string, fidelity }

  const rewritten = JSON.stringify(copy)
  if (isShortened || original.length > BODY_BUDGET * 2) return { body: rewritten, fidelity }
  // The text keeps its spacing and all digits of its numbers, so it is used if it hides as much.
  const scrubbed = secrets.scrub(original)
  const hidesAsMuch = JSON.stringify(parseJson(scrubbed)) === rewritten
  return { body: hidesAsMuch ? scrubbed : rewritten, fidelity }
}

function formBody(form: FormData, secrets: Secrets): SentBody {
  const entries = formEntries(form)
  const named = entries.map(([name, field]) => ({ [name]: field }))
  const { value: copies, isShortened } = snapshot(named, secrets, BODY_BUDGET)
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

function parseJson(text: string): object | undefined {
  try {
    return /^\s*[[{]/.test(text) ? (JSON.parse(text) as object) : undefined
  } catch {
    return undefined
  }
}
