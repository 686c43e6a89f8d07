import { bundle, createConfig, type Document } from '@redocly/openapi-core'
import { CommandError, reasonOf } from '../command-error'
import { DocumentError, isNode, stringAt, type Node } from './nodes'
import { explainProblem, placeOf } from './places'
import { displayName, Resolver } from './resolver'
import { upgrade } from './upgrade'

/** Places whose references no generated code depends on, or that are checked when they are used. */
const UNUSED = /(?<!\/properties)\/(examples?|x-[^/]*|discriminator\/mapping)(\/|$)/

/**
 * Reads a document and the files that it refers to, and calls `use` with one OpenAPI 3 document
 * made of them. A `DocumentError` that `use` throws is given its file and line.
 */
export async function withDocument<Result>(
  { input, allowRemote }: { input: string; allowRemote: boolean },
  use: (root: Node) => Promise<Result>,
): Promise<Result> {
  const resolver = new Resolver(allowRemote)
  // The resolver rejects where the bundler's own would return an error.
  const document = (await resolver.resolveDocument(null, input, true)) as Document
  const file = displayName(document.source.absoluteRef)
  const parsed = withVersion(document.parsed, file)

  const config = await createConfig({ resolve: { doNotResolveExamples: true } })
  const { problems } = await bundle({ doc: document, config, externalRefResolver: resolver }).catch(
    (error: unknown) => {
      throw new CommandError(`${file}: Its references cannot be followed: ${reasonOf(error)}.`)
    },
  )
  const problem = problems.find(
    ({ severity, location }) => severity === 'error' && !UNUSED.test(location[0]?.pointer ?? ''),
  )
  if (problem) throw new CommandError(explainProblem(problem, resolver.documents))

  let root = parsed
  try {
    if (parsed.swagger) root = await upgrade(parsed, file)
    return await use(root)
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error
    throw new CommandError(`${placeOf(error, resolver.documents, root)}: ${error.message}`)
  }
}

/** Checks the version, and spells it as text: YAML reads `3.0` as the number 3. */
function withVersion(root: unknown, file: string): Node {
  if (root == null) throw new CommandError(`${file}: The file is empty.`)
  const version = isNode(root) && (stringAt(root, 'openapi') ?? stringAt(root, 'swagger'))?.trim()
  if (!version) {
    throw new CommandError(`${file}: This is no OpenAPI document: it has no "openapi" field.`)
  }
  delete root.openapi
  delete root.swagger
  if (/^2(\.0)*$/.test(version)) root.swagger = '2.0'
  else if (/^3($|\.0\b)/.test(version)) root.openapi = '3.0.0'
  else if (/^3\.1\b/.test(version)) root.openapi = '3.1.0'
  else throw new CommandError(`${file}: Version ${version} is not supported. Use 2.0, 3.0 or 3.1.`)
  return root
}
