/* Every string from the document goes through one of these functions before it becomes code. */

export const quote = (text: string): string =>
  JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')

/** An object literal of names and strings. */
export function stringRecord(entries: [name: string, value: string][]): string {
  return `{ ${entries.map(([name, value]) => `${keyOf(name)}: ${quote(value)}`).join(', ')} }`
}

/** Written plainly, `__proto__` would set the object's prototype. */
const keyOf = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : quote(name))

export interface Comment {
  paragraphs: (string | undefined)[]
  deprecated?: boolean
  defaultValue?: unknown
}

/** A doc comment, or nothing if there is nothing to say. */
export function docComment({ paragraphs, deprecated, defaultValue }: Comment): string {
  const texts = new Set(paragraphs.map((text) => text?.trim()).filter(Boolean))
  const lines = [
    ...(texts.size ? escapeComment([...texts].join('\n\n')).split('\n') : []),
    ...(defaultValue === undefined
      ? []
      : [`@default ${escapeComment(JSON.stringify(defaultValue))}`]),
    ...(deprecated ? ['@deprecated'] : []),
  ]
  if (lines.length < 2) return lines.map((line) => `/** ${line} */`).join('')
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n')
}

/** Escapes what would end the comment, or be read as a directive such as `@ts-ignore`. */
function escapeComment(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@|#(?=__)/gu, '\\$&')
}
