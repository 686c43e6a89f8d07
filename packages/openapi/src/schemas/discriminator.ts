import { isNode, objectAt, stringAt, type Node } from '../document/nodes'
import { keysOfRef, lookUp } from '../document/refs'
import { declarationsOf, kindsOf, withBases } from './inspect'
import { alternativesOf, literalsOf, referredBy, requiredOf } from './schema'

export interface Tag {
  name: string
  values: unknown[]
}

/** The field and values that a discriminator gives to one member of a union, so that it narrows. */
export function tagOf(root: Node, union: Node, member: Node): Tag | undefined {
  const target = referredBy(root, member)
  const owner =
    target && [union, ...withBases(root, target)].find((each) => isNode(each.discriminator))
  if (!owner) return undefined
  const discriminator = objectAt(owner, 'discriminator')
  const name = stringAt(discriminator, 'propertyName')
  if (name === undefined) return undefined

  const mapped = Object.entries(objectAt(discriminator, 'mapping'))
    .filter(([, ref]) => leadsTo(root, String(ref), target))
    .map(([value]) => value)
  const declarations = declarationsOf(root, target, name)
  const lists = declarations
    .flatMap((each) => withBases(root, each))
    .map(literalsOf)
    .filter((list) => list !== undefined)

  // The member's own enum wins over the mapping, so that their intersection is never empty.
  if (lists.length) {
    const allowed = lists.reduce((left, right) => left.filter((value) => right.includes(value)))
    const values = allowed.filter((value) => mapped.includes(String(value)))
    const isKnown = allowed.length === 1 && requires(root, target, name)
    return values.length && !isKnown ? { name, values } : undefined
  }
  if (!declarations.every((each) => kindsOf(root, each).includes('string'))) return undefined
  if (mapped.length) return { name, values: mapped }
  // Without a mapping, the value is the schema's name. A further union has values of its own.
  if (owner !== union || alternativesOf(target).length) return undefined
  return { name, values: keysOfRef(String(member.$ref)).slice(-1) }
}

/** A mapping holds references or bare names, and either may lead to an alias of the schema. */
function leadsTo(root: Node, ref: string, schema: Node): boolean {
  const found = lookUp(root, ref.startsWith('#') ? ref : `#/components/schemas/${ref}`)
  return isNode(found) && (found === schema || referredBy(root, found) === schema)
}

const requires = (root: Node, schema: Node, name: string): boolean =>
  withBases(root, schema).some((each) => requiredOf(each).includes(name))
