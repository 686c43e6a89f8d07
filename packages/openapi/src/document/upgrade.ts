import { convertObj } from 'swagger2openapi'
import { CommandError, reasonOf } from '../command-error'
import { isNode, keysOf, markUnusable, objectAt, type Node } from './nodes'
import { operationsOf, parametersOf } from './path-item'
import { follow } from './refs'

/** On a schema: its name in the Swagger document. The converter keeps only ASCII. */
export const ORIGINAL_NAME = 'x-original-name'
/** On a parameter or form field: its `collectionFormat`, some of which OpenAPI 3 cannot express. */
export const COLLECTION_FORMAT = 'x-collectionFormat'

type Explain = (error: CommandError) => string

/** Converts Swagger 2.0 to OpenAPI 3.0. */
export async function upgrade(swagger: Node, file: string, explain: Explain): Promise<Node> {
  keepWhatWouldBeLost(swagger, explain)
  try {
    const options = {
      patch: true,
      warnOnly: true,
      anchors: true,
      refSiblings: 'preserve',
      // Otherwise bodies are merged when a short hash of them is equal.
      resolveInternal: true,
      // Otherwise it first prints the whole document as YAML.
      text: file,
    } as const
    // The converter checks the document itself.
    const { openapi } = await convertObj(swagger as never, options)
    return { ...openapi }
  } catch (error) {
    throw new CommandError(`${file}: This is not valid Swagger 2.0: ${reasonOf(error)}`)
  }
}

function keepWhatWouldBeLost(swagger: Node, explain: Explain): void {
  /** An error in a path or an operation is raised later, and only if that is selected. */
  function deferringErrors(prepare: () => Node, identity: Node = {}): Node {
    try {
      return prepare()
    } catch (error) {
      if (!(error instanceof CommandError)) throw error
      markUnusable(identity, explain(error))
      return identity
    }
  }

  function preparePathItem(item: Node): Node {
    const prepared = { ...item }
    for (const [method, operation] of operationsOf(item)) {
      const { operationId, tags } = operation
      prepared[method] = deferringErrors(() => prepareOperation(swagger, item, operation), {
        operationId,
        tags,
      })
    }
    delete prepared.parameters
    return structuredClone(prepared)
  }

  for (const [name, schema] of Object.entries(objectAt(swagger, 'definitions'))) {
    if (isNode(schema)) schema[ORIGINAL_NAME] = name
  }
  const paths = objectAt(swagger, 'paths')
  for (const path of keysOf(paths)) {
    paths[path] = deferringErrors(() => preparePathItem(follow(swagger, objectAt(paths, path))))
  }
}

/** The converter loses a body or a form field that the operation inherits, so it gets copies. */
function prepareOperation(swagger: Node, item: Node, operation: Node): Node {
  const parameters = parametersOf(swagger, item, operation).map((parameter) =>
    parameter.type === 'array'
      ? { ...parameter, [COLLECTION_FORMAT]: parameter.collectionFormat ?? 'csv' }
      : { ...parameter },
  )
  const hasFile = parameters.some((parameter: Node) => parameter.type === 'file')
  const consumes = hasFile ? { consumes: ['multipart/form-data'] } : {}
  return structuredClone({ ...operation, ...consumes, parameters })
}
