import { canParseUrl } from '../context/platform'

/** What replaying needs of a HAR entry. */
export interface HarEntry {
  startedDateTime?: string
  request: { method: string; url: string }
  response: {
    status: number
    bodySize?: number
    headers?: { name: string; value: string }[]
    content?: {
      text?: string
      encoding?: string
      mimeType?: string
      size?: number
      comment?: string
      /** Our devtools mark a body that they did not keep, or not whole. */
      _omitted?: boolean
      _shortened?: boolean
    }
  }
}

const notHar = (why: string): TypeError => new TypeError(`replayHar: this is no HAR file: ${why}.`)

/** Takes a HAR as an object, as JSON text, or as a file's bytes. Entries come oldest first. */
export function readHar(har: unknown): HarEntry[] {
  const { log } = Object(parse(har)) as { log?: { entries?: unknown } }
  if (!log) throw notHar('it has no "log"')
  if (!Array.isArray(log.entries)) throw notHar('"log.entries" is not a list')

  // Extensions and proxies write entries that are not HTTP requests, which a page never made.
  const flaws = log.entries.map(flawOf)
  if (flaws.length && flaws.every(Boolean)) throw notHar(`entry 1 has no ${flaws[0]}`)
  const entries = log.entries.filter((_, index) => !flaws[index]) as HarEntry[]
  // The format does not promise an order. Entries without a date keep theirs.
  const startOf = ({ startedDateTime = '' }: HarEntry): number => Date.parse(startedDateTime)
  return entries.sort((a, b) => startOf(a) - startOf(b) || 0)
}

function flawOf(entry: Partial<HarEntry> | null): string | undefined {
  const { request, response } = entry ?? {}
  if (typeof request?.method !== 'string') return 'request.method'
  if (!canParseUrl(request.url)) return 'absolute request.url'
  return typeof response?.status === 'number' ? undefined : 'numeric response.status'
}

function parse(har: unknown): unknown {
  const text = ArrayBuffer.isView(har) ? decode(har as Uint8Array) : har
  if (typeof text !== 'string') return text
  if (!text.trim()) throw notHar('it is empty')
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    // The parser's message quotes the text, and a HAR is full of cookies.
    throw notHar(
      /^[^\n{]*\.(har|json)$/i.test(text)
        ? "it is a file's name; pass its contents"
        : 'it is not valid JSON',
    )
  }
}

function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw notHar(`it is not ${encoding.toUpperCase()} text`)
  }
}
