import { isObject } from '../../values/kinds'

/** Source code, which `literal` inserts as it is. */
export class Code {
  constructor(readonly source: string) {}
}

/** Writes a value as source code, on one line if it is short. */
export function literal(value: unknown): string {
  if (value instanceof Code) return value.source
  if (!isObject(value))
    return (JSON.stringify(value) ?? 'undefined').replace(
      /[\u2028\u2029]/g,
      (line) => `\\u${line.charCodeAt(0).toString(16)}`,
    )
  const isList = Array.isArray(value)
  const items = isList
    ? value.map(literal)
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([name, item]) => `${fieldName(name)}: ${literal(item)}`)
  if (!items.length) return isList ? '[]' : '{}'
  const line = items.join(', ')
  if (line.length < 70 && !line.includes('\n')) return isList ? `[${line}]` : `{ ${line} }`
  const block = `\n${items
    .map((item) => `${item},`)
    .join('\n')
    .replace(/^/gm, '  ')}\n`
  return isList ? `[${block}]` : `{${block}}`
}

// Written plainly, `__proto__` would set the prototype.
const fieldName = (name: string): string =>
  name === '__proto__' ? `[${literal(name)}]` : /^[a-z_$][\w$]*$/i.test(name) ? name : literal(name)

/** Source code that reads a path, such as `state.byId["7"].title`. */
export const access = (root: string, path: readonly string[]): string =>
  root +
  path.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${literal(key)}]`)).join('')

export const indent = (text: string, spaces: number): string =>
  text.replace(/^(?=.)/gm, ' '.repeat(spaces))

/** A line break in recorded text must not end the comment. */
export const comment = (text: string): string => `// ${text.replace(/[\r\n\u2028\u2029]/g, ' ')}`
