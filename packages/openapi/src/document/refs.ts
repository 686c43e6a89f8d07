/* References within a bundled document. */
import { DocumentError, findPath, isNode, type Node } from './nodes'

/** The keys of a reference such as `#/components/schemas/Pet`. */
export function keysOfRef(ref: string): string[] {
  return ref
    .split('/')
    .slice(1)
    .map((key) => percentDecode(key).replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** What a reference leads to, if anything. */
export function lookUp(root: Node, ref: string): unknown {
  if (!ref.startsWith('#')) return undefined
  const keys = ref.startsWith('#/')
    ? keysOfRef(ref)
    : findPath(root, (node) => isNode(node) && node.$anchor === ref.slice(1))
  return keys?.reduce<unknown>(
    (parent, key) => (Object.hasOwn(Object(parent), key) ? (parent as Node)[key] : undefined),
    root,
  )
}

/** What the `$ref` of a node leads to. */
export function targetOf(root: Node, node: Node): unknown {
  const target = typeof node.$ref === 'string' ? lookUp(root, node.$ref) : undefined
  if (target != null) return target
  throw new DocumentError(`The $ref ${JSON.stringify(node.$ref)} leads nowhere.`, node, '$ref')
}

/** A path item, parameter, body or response, with its `$ref` followed to the end. */
export function follow(root: Node, node: Node, seen: Node[] = []): Node {
  if (node.$ref === undefined) return node
  const target = targetOf(root, node)
  if (!isNode(target) || seen.includes(target)) {
    throw new DocumentError(`The $ref "${node.$ref}" does not lead to an object.`, node, '$ref')
  }
  const { $ref, ...overrides } = node
  const followed = follow(root, target, [...seen, target])
  return Object.keys(overrides).length ? { ...followed, ...overrides } : followed
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
