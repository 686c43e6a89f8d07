import { CommandError } from '../command-error'
import { bundle, type BrokenRef } from './bundle'
import { createFiles, displayName } from './files'
import { DocumentError, isNode, markUnusable, stringAt, type Node } from './nodes'
import { readAs31 } from './openapi-3-2'
import { createExplain } from './places'
import { repair } from './repair'
import type { Slot } from './structure'
import { upgrade } from './upgrade'

export interface LoadedDocument {
  /** One OpenAPI 3 document, made of all the files. */
  root: Node
  /** What was odd about it, a sentence each. */
  warnings: string[]
  /** Returns the message of an error in the document, with its file and line. */
  explain(error: CommandError): string
}

/** Without one of these, the request would be wrong. Without anything else, a type is `unknown`. */
const NEEDED_FOR_REQUEST = /^(Paths|PathItem|Operation|Parameter|RequestBody|MediaType|Encoding)/

/** Reads a document and the files that it refers to. Rejects with a `CommandError`. */
export async function loadDocument(input: string, allowRemote: boolean): Promise<LoadedDocument> {
  const files = createFiles(allowRemote)
  const { address, parsed } = await files.load(input)
  const file = displayName(address)
  const bundled = withVersion(parsed, file)

  const problems: DocumentError[] = []
  const brokenRefs: BrokenRef[] = []
  await bundle(bundled, files, {
    object(node, kind) {
      if (bundled.openapi === '3.2') problems.push(...readAs31(node, kind))
      for (const problem of repair(node, kind)) {
        problem.message += ' It is ignored.'
        problems.push(problem)
      }
    },
    brokenRef: (broken) => brokenRefs.push(broken),
  })

  const explainAt = createExplain(files.loaded)
  let root = bundled
  const explain = (error: CommandError): string =>
    error instanceof DocumentError ? explainAt(error, root) : error.message

  const warnings = brokenRefs.map((broken) => {
    const message = explain(errorFor(broken, file))
    if (isFatalIfUsed(broken.slot, broken.cause)) markUnusable(broken.node, message)
    return message
  })
  for (const problem of problems) warnings.push(explain(problem))

  if (bundled.swagger) root = await upgrade(bundled, file, explain)
  return { root, warnings, explain }
}

/** A file that cannot be read may be back tomorrow, so its types must not become `unknown` today. */
const isFatalIfUsed = (slot: Slot, cause: BrokenRef['cause']): boolean =>
  NEEDED_FOR_REQUEST.test(slot) || cause instanceof CommandError

function errorFor({ node, ref, cause }: BrokenRef, file: string): CommandError {
  if (cause === 'circular') {
    return new CommandError(
      `${file}: Its references cannot be followed: Self-reference at "${ref}".`,
    )
  }
  const outcome = cause === 'missing' ? 'leads nowhere.' : `cannot be followed. ${cause.message}`
  return new DocumentError(`The $ref "${ref}" ${outcome}`, node)
}

/** Checks the version, and normalizes it to a string: YAML reads `3.0` as the number 3. */
function withVersion(root: unknown, file: string): Node {
  if (root == null) throw new CommandError(`${file}: The file is empty.`)
  const version = isNode(root) && (stringAt(root, 'openapi') ?? stringAt(root, 'swagger'))?.trim()
  if (!version) {
    throw new CommandError(`${file}: This is no OpenAPI document: it has no "openapi" field.`)
  }
  delete root.openapi
  delete root.swagger
  if (/^2(\.0)*$/.test(version)) root.swagger = '2.0'
  else if (/^3($|\.[012]\b)/.test(version)) root.openapi = version.slice(0, '3.x'.length)
  else {
    throw new CommandError(
      `${file}: Version ${version} is not supported. Use 2.0, 3.0, 3.1 or 3.2.`,
    )
  }
  return root
}
