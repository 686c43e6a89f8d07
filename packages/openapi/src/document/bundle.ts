/*
 * Makes one document of many files, by changing the root in place. Schemas and responses from other
 * files become components, and anything else is copied to where it is referred to.
 *
 * The walk awaits each reference before it enters the target, which empties the call stack. So a
 * chain of schemas may be as long as it likes.
 */
import { createAddComponent } from './components'
import type { DocumentFile, Files } from './files'
import { isNode, type Node } from './nodes'
import { childrenOf, isKind, type Kind, type Slot } from './structure'
import { createResolve, isReference, isTarget } from './targets'
import type { Reference, Resolution, Target } from './targets'

export interface Visitor {
  /** Called once for each object, after the references in it have been followed. */
  object(node: Node, kind: Kind): void
  /** Called for a reference that leads to no value. The node has lost its `$ref`. */
  brokenRef(broken: BrokenRef): void
}

export interface BrokenRef {
  node: Node
  slot: Slot
  ref: string
  cause: Exclude<Resolution, Target>
}

/** Within the root, these references stay as they are. The generator follows them when it needs to. */
const KEPT: Slot[] = ['Schema', 'Response', 'Parameter', 'RequestBody', 'PathItem']
/** A discriminator's mapping holds either the name of a schema or a reference. */
const LOOKS_LIKE_REF = /[#/]|\.(json|ya?ml)$/

export async function bundle(root: Node, files: Files, visitor: Visitor): Promise<void> {
  const rootFile = files.loaded[0]!
  const resolve = createResolve(files)
  const addComponent = createAddComponent(root, rootFile, resolve)
  const visited = new Set<object>()

  async function visit(node: unknown, slot: Slot, file: DocumentFile): Promise<void> {
    if (typeof node !== 'object' || node === null || slot === 'Value' || visited.has(node)) return
    visited.add(node)
    for (const [key, childSlot] of childrenOf(node, slot)) {
      await visitChild(node as Node, key, childSlot, file)
    }
    if (!isNode(node) || !isKind(slot)) return
    if (slot === 'Discriminator') await bundleMapping(node, file)
    visitor.object(node, slot)
  }

  async function visitChild(
    parent: Node,
    key: string,
    slot: Slot,
    file: DocumentFile,
  ): Promise<void> {
    const child = parent[key]
    // No generated code depends on an example, so its file is not even read.
    if (!isReference(child) || slot.startsWith('Example')) return visit(child, slot, file)

    const found = await resolve(child, file)
    if (!isTarget(found)) {
      visitor.brokenRef({ node: child, slot, ref: takeRef(child), cause: found })
      return visit(child, slot, file)
    }
    await visit(found.value, slot, found.file)
    // These are the fields beside the `$ref`.
    await visit(child, slot, file)

    if (file === rootFile && found.file === rootFile && KEPT.includes(slot)) return
    if (slot === 'Schema' || slot === 'Response') child.$ref = await addComponent(slot, found)
    else if (isNode(found.value)) inline(child, found.value)
    else parent[key] = found.value
  }

  async function bundleMapping({ mapping }: Node, file: DocumentFile): Promise<void> {
    if (!isNode(mapping)) return
    for (const [value, $ref] of Object.entries(mapping)) {
      if (typeof $ref !== 'string' || !LOOKS_LIKE_REF.test($ref)) continue
      const found = await resolve({ $ref }, file)
      if (!isTarget(found) || (file === rootFile && found.file === rootFile)) continue
      await visit(found.value, 'Schema', found.file)
      mapping[value] = await addComponent('Schema', found)
    }
  }

  await visit(root, 'Root', rootFile)
}

function takeRef(reference: Reference): string {
  const { $ref } = reference
  delete (reference as Node).$ref
  return $ref
}

/** The fields beside the `$ref` win over the target's. */
function inline(reference: Reference, target: Node): void {
  takeRef(reference)
  Object.assign(reference, { ...target, ...reference })
}
