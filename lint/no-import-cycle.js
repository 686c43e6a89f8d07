/* Published rules against import cycles skip type imports, which tangle a design just as much. */
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import ts from 'typescript'

const ENDINGS = ['.ts', '.tsx', '/index.ts', '/index.tsx']

function resolveImport(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined
  return ENDINGS.map((ending) => resolve(dirname(importer), specifier) + ending).find(existsSync)
}

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
  return importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? [])
}

/** The files through which `from` imports `to`, if it does. */
function findChain(from, to, visited = new Set()) {
  if (from === to) return [to]
  if (visited.has(from)) return undefined
  visited.add(from)
  for (const next of importsOf(from)) {
    const rest = findChain(next, to, visited)
    if (rest) return [from, ...rest]
  }
  return undefined
}

export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import closes a cycle: {{chain}}.' } },
  create(context) {
    function check({ source }) {
      const imported = source && resolveImport(context.filename, source.value)
      const files = imported && findChain(imported, context.filename)
      if (!files) return
      const chain = [context.filename, ...files].map((file) => basename(file)).join(' → ')
      context.report({ node: source, messageId: 'cycle', data: { chain } })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
