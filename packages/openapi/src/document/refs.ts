/* References within a bundled document. */
import { DocumentError, isNode, parentsIn, usable, type Node } from './nodes'

/** The keys of a reference such as `#/components/schemas/Pet`. */
export function keysOfRef(ref: string): string[] {
  return ref
    .split('/')
    .slice(1)
    .filter(Boolean)
    .map((key) => percentDecode(key).replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** The reverse of `keysOfRef`. */
export const pointerOf = (keys: string[]): string =>
  `#/${keys.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1')).join('/')}`

export const childAt = (parent: unknown, key: string): unknown =>
  typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
    ? (parent as Node)[key]
    : undefined

const anchorsByTree = new WeakMap<object, Map<unknown, Node>>()

/** The schema that has this `$anchor`. */
export function anchorIn(tree: unknown, name: string): Node | undefined {
  if (!isNode(tree)) return undefined
  let anchors = anchorsByTree.get(tree)
  if (!anchors) {
    const nodes = [...parentsIn(tree).keys()].filter(isNode)
    anchors = new Map(nodes.reverse().map((node) => [node.$anchor, node]))
    anchorsByTree.set(tree, anchors)
  }
  return anchors.get(name)
}

/** What a reference leads to, if anything. */
export function lookUp(root: Node, ref: string): unknown {
  if (!ref.startsWith('#')) return undefined
  return /^#[^/]/.test(ref) ? anchorIn(root, ref.slice(1)) : keysOfRef(ref).reduce(childAt, root)
}

/** What the `$ref` of a node leads to. */
export function targetOf(root: Node, node: Node): unknown {
  const target = typeof node.$ref === 'string' ? lookUp(root, node.$ref) : undefined
  if (target != null) return target
  throw new DocumentError(`The $ref ${JSON.stringify(node.$ref)} leads nowhere.`, node, '$ref')
}

/** A path item, parameter, body or response, with its `$ref` followed to the end. */
export function follow(root: Node, node: Node, seen: Node[] = []): Node {
  if (node.$ref === undefined) return usable(node)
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
