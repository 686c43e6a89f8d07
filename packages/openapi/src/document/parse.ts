import { parseYaml } from '@redocly/openapi-core'
import { CommandError } from '../command-error'

/** How much YAML aliases may add to a file, in characters. */
const MAX_ALIAS_EXPANSION = 10_000_000
const MAX_MERGED_KEYS = 1_000_000

/** Parses JSON or YAML into a tree, in which no two places share an object. */
export function parse(text: string, file: string): unknown {
  if (/^\s*</.test(text)) {
    throw new CommandError(`${file}: This is HTML or XML. Name the JSON or YAML document itself.`)
  }
  if (/^\s*```/.test(text)) {
    throw new CommandError(`${file}: It starts with a Markdown fence. Remove the \`\`\` lines.`)
  }
  if (/\.json$/i.test(file) && /^\s*\{/.test(text)) checkJson(text, file)
  const value = parseAsYaml(text, file)

  if (expandedSize(value, new Map()) > text.length + MAX_ALIAS_EXPANSION) {
    throw new CommandError(`${file}: Its YAML aliases expand without bound, or by over 10 MB.`)
  }
  // Later steps change objects in place, which must not happen twice to one that has an alias.
  return deepCopy(value)
}

/** Used for JSON too, since this parser reports the line of an error and rejects duplicate keys. */
function parseAsYaml(text: string, file: string): unknown {
  // Merged keys are copied as the file is parsed, so they need a bound of their own.
  const limits = { maxDepth: 500, maxTotalMergeKeys: MAX_MERGED_KEYS }
  try {
    return parseYaml(text, { filename: file, ...limits })
  } catch (error) {
    const { reason, mark } = error as { reason?: string; mark?: { line: number; column: number } }
    const place = mark ? `${file}:${mark.line + 1}:${mark.column + 1}` : file
    // The parser may report the error one line after its cause.
    const nearby = mark ? text.split('\n', mark.line + 1).slice(-2) : []
    const hint = nearby.join().includes('\u00A0') ? ' Replace the no-break space near there.' : ''
    throw new CommandError(`${place}: This is not valid JSON or YAML: ${reason ?? error}.${hint}`)
  }
}

/** YAML would read some broken JSON as something else, such as a comment as part of a key. */
function checkJson(text: string, file: string): void {
  try {
    JSON.parse(text)
  } catch (error) {
    const [, reason, offset] = /^(.*?)(?: in JSON at position (\d+).*)?$/s.exec(
      (error as Error).message,
    )!
    const place = offset ? `${file}:${text.slice(0, Number(offset)).split('\n').length}` : file
    throw new CommandError(`${place}: This is not valid JSON: ${reason}.`)
  }
}

/** A lower bound on the size of the value with its aliases expanded, found without expanding them. */
function expandedSize(value: unknown, sizes: Map<object, number>): number {
  if (typeof value !== 'object' || value === null) return 1 + String(value ?? '').length
  const known = sizes.get(value)
  if (known !== undefined) return known
  // An object that is met again before it has been measured contains itself.
  sizes.set(value, Infinity)
  let size = Array.isArray(value) ? 2 : 2 + Object.keys(value).join().length
  for (const child of Object.values(value)) size += expandedSize(child, sizes)
  sizes.set(value, size)
  return size
}

function deepCopy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(deepCopy)
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, deepCopy(child)]))
}
