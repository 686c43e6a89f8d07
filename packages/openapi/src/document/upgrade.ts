import { convertObj } from 'swagger2openapi'
import { CommandError, reasonOf } from '../command-error'
import { isNode, keysOf, objectAt, type Node } from './nodes'
import { operationsOf, parametersOf } from './path-item'
import { follow } from './refs'

/** On a schema: its name in the Swagger document. The converter keeps only ASCII. */
export const ORIGINAL_NAME = 'x-original-name'
/** On a parameter or form field: its `collectionFormat`, some of which OpenAPI 3 cannot express. */
export const COLLECTION_FORMAT = 'x-collectionFormat'

/** Converts Swagger 2.0 to OpenAPI 3.0. */
export async function upgrade(swagger: Node, file: string): Promise<Node> {
  keepWhatWouldBeLost(swagger)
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

function keepWhatWouldBeLost(swagger: Node): void {
  for (const [name, schema] of Object.entries(objectAt(swagger, 'definitions'))) {
    if (isNode(schema)) schema[ORIGINAL_NAME] = name
  }
  const paths = objectAt(swagger, 'paths')
  for (const path of keysOf(paths)) {
    const item = follow(swagger, objectAt(paths, path))
    for (const [, operation] of operationsOf(item)) prepareOperation(swagger, item, operation)
    delete item.parameters
    paths[path] = structuredClone(item)
  }
}

/** The converter loses a body or a form field that the operation inherits, so it gets copies. */
function prepareOperation(swagger: Node, item: Node, operation: Node): void {
  const parameters = parametersOf(swagger, item, operation).map((each) => structuredClone(each))
  for (const parameter of parameters) {
    if (parameter.type === 'array')
      parameter[COLLECTION_FORMAT] = parameter.collectionFormat ?? 'csv'
    if (parameter.type === 'file') operation.consumes = ['multipart/form-data']
  }
  operation.parameters = parameters
}
