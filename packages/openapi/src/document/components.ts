/* Adds the schemas and responses of other files to the root's components. */
import { parse } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { DocumentFile } from './files'
import { isNode, type Node } from './nodes'
import { pointerOf } from './refs'
import { isReference, isTarget, type Resolve, type Target } from './targets'

/** Resolves with the `$ref` by which the root now holds the target. */
export type AddComponent = (kind: 'Schema' | 'Response', target: Target) => Promise<string>

const SWAGGER_KEYS = { Schema: ['definitions'], Response: ['responses'] }
const OPENAPI_KEYS = { Schema: ['components', 'schemas'], Response: ['components', 'responses'] }

export function createAddComponent(root: Node, file: DocumentFile, resolve: Resolve): AddComponent {
  const refs = new Map<unknown, string>()

  async function refersTo(entry: unknown, target: Target): Promise<boolean> {
    if (!isReference(entry)) return false
    const found = await resolve(entry, file)
    return isTarget(found) && found.value === target.value
  }

  async function add(group: Node, target: Target): Promise<string> {
    const names = namesFor(target)
    for (;;) {
      const name = names.next().value
      if (!(name in group) || (await refersTo(group[name], target))) group[name] = target.value
      if (isDeepStrictEqual(group[name], target.value)) return name
    }
  }

  return async (kind, target) => {
    const known = refs.get(target.value)
    if (known) return known
    const keys = (root.swagger ? SWAGGER_KEYS : OPENAPI_KEYS)[kind]
    const name = await add(keys.reduce(ensureObjectAt, root), target)
    const ref = pointerOf([...keys, name]).replaceAll('%', '%25')
    refs.set(target.value, ref)
    return ref
  }
}

function ensureObjectAt(parent: Node, key: string): Node {
  const child = parent[key]
  return isNode(child) ? child : (parent[key] = {})
}

/** The names to try: the end of the pointer, then more of it, then with the file's name and a number. */
function* namesFor({ file, keys }: Target): Generator<string, never> {
  for (let count = 1; count <= keys.length; count++) yield keys.slice(-count).join('-')
  const name = [parse(file.address).name, keys.join('-')].filter(Boolean).join('_')
  yield name
  for (let number = 2; ; number++) yield `${name}-${number}`
}
