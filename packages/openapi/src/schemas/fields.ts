import { flagAt, type Node } from '../document/nodes'
import { declarationsOf, withBases } from './inspect'
import { ANYTHING, commentOf, requiredOf, schemaEntries } from './schema'
import type { Field, Shape } from './shapes'

/**
 * One schema gives different types by where it is used. A response lacks `writeOnly` fields, a request
 * lacks `readOnly` ones, and only in a multipart request is a binary field a file.
 */
export type View = 'response' | 'request' | 'multipart'

const hasFlag = (root: Node, declarations: Node[], flag: string): boolean =>
  declarations.some((declaration) =>
    withBases(root, declaration).some((each) => flagAt(each, flag)),
  )

/** Whether a field with these declarations is absent from the view. */
export const isHidden = (root: Node, declarations: Node[], view: View): boolean =>
  hasFlag(root, declarations, view === 'response' ? 'writeOnly' : 'readOnly')

/**
 * The fields of the last of `around`. One that it requires but does not declare is looked for in
 * the schemas around it and in their bases. A field with a default stays optional.
 */
export function fieldsOf(
  root: Node,
  around: Node[],
  view: View,
  shapeOf: (schema: Node) => Shape,
): Field[] {
  const schema = around.at(-1)!
  const own = new Map(schemaEntries(schema, 'properties'))
  const required = new Set(requiredOf(schema))
  const isComposed = around.length > 1 || withBases(root, schema).length > 1

  return [...new Set([...own.keys(), ...required])].flatMap((name) => {
    const elsewhere = isComposed ? around.flatMap((each) => declarationsOf(root, each, name)) : []
    const declaration = own.get(name) ?? elsewhere[0] ?? ANYTHING
    const declarations = [declaration, ...elsewhere]
    if (isHidden(root, declarations, view)) return []
    return {
      name,
      shape: shapeOf(declaration),
      required: required.has(name),
      readOnly: hasFlag(root, declarations, 'readOnly'),
      comment: commentOf(declaration),
    }
  })
}
