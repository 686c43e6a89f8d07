import { objectAt, stringAt, type Node } from '../document/nodes'
import { keysOfRef } from '../document/refs'
import { ORIGINAL_NAME } from '../document/upgrade'
import { createNumbering, pascalCase, wordsOf } from '../source/names'
import { printType } from '../source/print-type'
import { isHidden, type View } from './fields'
import { createSearch, subschemasOf } from './inspect'
import { ANYTHING, commentOf, isFile, NOTHING, referredBy, schemaEntries } from './schema'
import { named, NEVER, UNKNOWN, type Shape } from './shapes'
import { translate } from './translate'

/** The named types of one file. */
export interface SchemaTypes {
  /** The shape of a schema. The types that it refers to will be declared. */
  shapeOf(schema: Node, view: View): Shape
  /** Whether there is a file at any depth of the schema. */
  hasFiles(schema: Node): boolean
  /** Reserves a name that no other type has. */
  claim(words: string[]): string
  /** Declares every schema of the document, even one that no operation uses. */
  useAll(): void
  /** The code of the declarations, in the order of their names. */
  declare(): string[]
}

/** The global types that generated code names. */
const GLOBALS = ['Blob', 'Record']
const SUFFIXES = { response: [], request: ['Input'], multipart: ['Form'] }
/** Keys of a `$ref` that say nothing about the schema it leads to. */
const STRUCTURE = /^(components|schemas?|properties|\$defs|definitions|paths|content)$/

/** `renamed` gives other names to some of the document's schemas. */
export function createSchemaTypes(root: Node, renamed: Map<string, string>): SchemaTypes {
  const inside = (schema: Node): Node[] => subschemasOf(root, schema)
  const hasFiles = createSearch(inside, isFile)
  const hasDirection = createSearch(inside, (each) =>
    schemaEntries(each, 'properties').some(
      ([, field]) => isHidden(root, [field], 'response') || isHidden(root, [field], 'request'),
    ),
  )
  const taken = new Set<string>()
  const numbered = createNumbering((words) => !taken.has(pascalCase(words)))
  const baseNames = new Map<Node, string>()
  /** Aliases that only repeat the name of their target, as bundling leaves them. */
  const aliases = new Map<Node, Node>()
  const names: Record<View, Map<Node, string>> = {
    response: new Map(),
    request: new Map(),
    multipart: new Map(),
  }
  const used: { name: string; schema: Node; view: View }[] = []

  function claim(words: string[]): string {
    const wanted =
      !words.length || GLOBALS.includes(pascalCase(words)) ? [...words, 'Schema'] : words
    const name = pascalCase(numbered(wanted))
    taken.add(name)
    return name
  }

  /** The simplest view that gives the same type. */
  function viewFor(schema: Node, view: View): View {
    if (view === 'multipart' && hasFiles(schema)) return view
    return view !== 'response' && hasDirection(schema) ? 'request' : 'response'
  }

  function refer(target: Node, ref: string, wanted: View): Shape {
    if (target === ANYTHING || target === NOTHING) return target === ANYTHING ? UNKNOWN : NEVER
    const schema = aliases.get(target) ?? target
    const view = viewFor(schema, wanted)
    let name = names[view].get(schema)
    if (!name) {
      const base = baseNames.get(schema) ?? claim(wordsOfRef(ref))
      baseNames.set(schema, base)
      name = view === 'response' ? base : claim([base, ...SUFFIXES[view]])
      names[view].set(schema, name)
      used.push({ name, schema, view })
    }
    return named(name)
  }

  const shapeOf = (schema: Node, view: View, isDeclared = false): Shape =>
    translate(schema, { root, view, refer: (target, ref) => refer(target, ref, view) }, isDeclared)

  const components = schemaEntries(objectAt(root, 'components'), 'schemas')
    .filter(([, schema]) => schema !== ANYTHING && schema !== NOTHING)
    .map(([key, schema]) => ({
      key: stringAt(schema, ORIGINAL_NAME) ?? renamed.get(key) ?? key,
      schema,
    }))
    .map((each) => ({ ...each, name: pascalCase(wordsOf(each.key)) }))
    // A schema whose key is already a valid type name keeps it when names collide.
    .sort((a, b) => Number(b.key === b.name) - Number(a.key === a.name) || compare(a.key, b.key))
  const wantedNames = new Map(components.map(({ schema, name }) => [schema, name]))
  for (const { key, name, schema } of components) {
    const isAlias = Object.keys(schema).every((each) => each === '$ref' || each === ORIGINAL_NAME)
    const target = isAlias && referredBy(root, schema)
    if (target && target !== schema && wantedNames.get(target) === name) aliases.set(schema, target)
    else baseNames.set(schema, claim(wordsOf(key)))
  }

  return {
    shapeOf,
    hasFiles,
    claim,
    useAll() {
      for (const { schema } of components) refer(schema, '', 'response')
    },
    declare() {
      const declarations: { name: string; code: string }[] = []
      // The list grows as its types refer to further ones.
      for (const { name, schema, view } of used) {
        const type = printType(shapeOf(schema, view, true))
        declarations.push({ name, code: `${commentOf(schema)}\nexport type ${name} = ${type}` })
      }
      return declarations.sort((a, b) => compare(a.name, b.name)).map(({ code }) => code)
    },
  }
}

function wordsOfRef(ref: string): string[] {
  const keys = ref.startsWith('#/') ? keysOfRef(ref) : [ref]
  return keys.filter((key) => !STRUCTURE.test(key)).flatMap(wordsOf)
}

/** Unlike `localeCompare`, the same on every machine. */
const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)
