import type { Field, Shape } from '../schemas/shapes'
import { quote } from './text'

/** The TypeScript code of a shape. The formatter indents it, and removes needless parentheses. */
export function printType(shape: Shape): string {
  switch (shape.kind) {
    case 'name':
      return shape.name
    case 'literal':
      return typeof shape.value === 'string' ? quote(shape.value) : String(shape.value)
    case 'union':
      return `(${shape.members.map(printType).join(' | ')})`
    case 'intersection':
      return `(${shape.members.map(printType).join(' & ')})`
    case 'array':
      return `${printType(shape.item)}[]`
    case 'tuple':
      return `[${shape.items.map(printType).join(', ')}]`
    case 'object':
      return `{\n${shape.fields.map(printField).join('\n')}\n}`
    case 'record':
      return `{\n[key: string]: ${printType(shape.value)}\n}`
  }
}

function printField({ name, shape, required, readOnly, comment }: Field): string {
  const key = /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name)
  const field = `${readOnly ? 'readonly ' : ''}${key}${required ? '' : '?'}: ${printType(shape)};`
  return comment ? `${comment}\n${field}` : field
}
