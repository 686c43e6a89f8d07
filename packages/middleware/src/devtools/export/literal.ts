import { isObject } from '../../values/kinds'

/** Source code, where `literal` would make a string. */
export class Code {
  constructor(readonly source: string) {}
}

/** A value as source: on one line if it is short. */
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
