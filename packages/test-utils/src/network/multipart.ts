/* Node's own `formData()` builds its files with the global `File`, and fails on jsdom's. */
import { File } from 'node:buffer'

/** The fields of a multipart body. A repeated name gives an array. Throws if the body is not multipart. */
export function parseMultipart(bytes: Uint8Array, type: string): Record<string, unknown> {
  const [, boundary] = /boundary="?([^";]+)/.exec(type) ?? []
  // In Latin-1 each byte is one character, so the files come through whole.
  const parts = `\r\n${Buffer.from(bytes).toString('latin1')}`.split(`\r\n--${boundary}`).slice(1)
  if (!parts.pop()?.startsWith('--')) throw new TypeError('This is not a multipart body.')

  const fields = new Map<string, unknown[]>()
  for (const [name, value] of parts.map(toField))
    fields.set(name, [...(fields.get(name) ?? []), value])
  return Object.fromEntries([...fields].map(([name, all]) => [name, all.length > 1 ? all : all[0]]))
}

function toField(part: string): [name: string, value: string | File] {
  const end = part.indexOf('\r\n\r\n')
  const head = Buffer.from(part.slice(0, end), 'latin1').toString()
  const content = Buffer.from(part.slice(end + 4), 'latin1')
  const read = (pattern: RegExp): string | undefined =>
    pattern.exec(head)?.[1]?.replace(/%(22|0D|0A)/g, decodeURIComponent)

  const name = read(/;\s*name="([^"]*)"/)
  if (end < 0 || name === undefined) throw new TypeError('This part has no name.')
  const fileName = read(/;\s*filename="([^"]*)"/)
  if (fileName === undefined) return [name, content.toString()]
  return [
    name,
    new File([content], fileName, { type: read(/^content-type:\s*(.*)/im) ?? 'text/plain' }),
  ]
}
