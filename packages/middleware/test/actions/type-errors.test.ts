/* What the compiler says of common mistakes. A user reads this, so it must be short and to the point. */
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const MISTAKES = [
  [`defineRequest<Post>('A', (id: number) => ({ url: '/' + id }))`, 'AsSecondTypeArgument'],
  [`defineRequest('A', () => ({ method: 'GET' }))`, "Property 'url' is missing"],
  [`defineRequest('A', () => ({ url: '/', concurrency: 'last' }))`, '"latest"'],
  [`defineRequest('A', (id: number) => '/' + id)`, "Type 'string' is not assignable"],
  [`defineRequest<Post>('A', () => ({ url: '/', transform: () => 1 }))`, "Type 'number' is not"],
]

const file = fileURLToPath(new URL('../../mistakes.ts', import.meta.url))
const source = [
  "import { defineRequest } from './dist/index.js'; type Post = { id: number }",
  ...MISTAKES.map(([code]) => code),
].join('\n')

function compile() {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name))
  const program = ts.createProgram([file], options, host)
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

test('each mistake gets one short error that says what is wrong', () => {
  const errors = compile()
  expect(errors).toEqual(MISTAKES.map(([, words]) => expect.stringContaining(words)))
  expect(errors.filter((error) => error.length > 500)).toEqual([])
})
