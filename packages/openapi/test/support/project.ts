import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { onTestFinished } from 'vitest'
import { runCommand } from '../../src/command'

export const packageFolder = fileURLToPath(new URL('../..', import.meta.url))
export const sample = (name) => join(packageFolder, 'test/documents', name)

/** Runs the command in this process. */
export async function run(...args) {
  const output = { stdout: '', stderr: '' }
  const status = await runCommand(args, {
    out: (text) => (output.stdout += text),
    err: (text) => (output.stderr += text),
  })
  return { status, ...output }
}

/** A folder that lasts as long as the test, and from which the middleware can be imported. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  symlinkSync(join(packageFolder, 'node_modules'), join(folder, 'node_modules'), 'junction')
  const path = (name) => join(folder, name)

  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true })
    const isRaw = typeof content === 'string' || content instanceof Uint8Array
    writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2))
    return path(name)
  }

  return { folder, path, write, read: (name) => readFileSync(path(name), 'utf8') }
}

/** A document with these paths. */
export const documentOf = (paths, rest = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Test', version: '1' },
  paths,
  ...rest,
})

/** Generates from a path, or from a document given as an object. It must succeed. */
export async function generate(document, ...flags) {
  const project = createProject()
  const input = typeof document === 'string' ? document : project.write('api.json', document)
  const { status, stderr } = await run(input, '--out', project.path('api.ts'), ...flags)
  if (status !== 0) throw new Error(stderr)

  return {
    project,
    code: project.read('api.ts'),
    warnings: stderr.split('\n').filter(Boolean),
    load: () => import(project.path('api.ts')),
    /** The compiler's errors for the generated file, and for `usage` beside it. */
    compile: (usage = '') => compile([project.path('api.ts'), project.write('usage.ts', usage)]),
  }
}

function compile(files) {
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noPropertyAccessFromIndexSignature: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
  })
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
  })
}
