import { readdirSync, readFileSync } from 'node:fs'
import { sep } from 'node:path'

export const IMPLEMENTATIONS_FOLDER = new URL('../implementations/', import.meta.url)

export interface SourceFile {
  /** From the folder of implementations. */
  path: string
  code: string
  lines: number
}

/** The source of every implementation, by its path from their folder. */
export function readImplementations(): Record<string, string> {
  const paths = readdirSync(IMPLEMENTATIONS_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => path.replaceAll(sep, '/'))
  return Object.fromEntries(
    paths.map((path) => [path, readFileSync(new URL(path, IMPLEMENTATIONS_FOLDER), 'utf8')]),
  )
}

/** Counts the lines that hold code, and not only a comment or white space. */
export function countLines(code: string): number {
  const uncommented = code.replace(/^\s*(\/\*[^]*?\*\/|\/\/.*)/gm, '')
  return uncommented.split('\n').filter((line) => line.trim()).length
}

/** An implementation's own files, then the hand-written helpers that it imports. */
export function sourcesOf(folder: string, files: Record<string, string>): SourceFile[] {
  const paths = new Set([`${folder}/index.ts`])
  // The loop also visits the paths that it adds.
  for (const path of paths) {
    for (const [, target] of files[path]!.matchAll(/ from '(\.[^']+)'/g)) {
      const imported = `${new URL(target!, `file:///all/${path}`).pathname.replace('/all/', '')}.ts`
      if (imported in files) paths.add(imported)
    }
  }
  const isOwn = (path: string): number => Number(path.startsWith(`${folder}/`))
  return [...paths]
    .sort((a, b) => isOwn(b) - isOwn(a))
    .map((path) => ({ path, code: files[path]!, lines: countLines(files[path]!) }))
}

export const totalLines = (files: SourceFile[]): number =>
  files.reduce((sum, { lines }) => sum + lines, 0)
