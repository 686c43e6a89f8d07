export interface SourceFile {
  /** From the folder of implementations. */
  path: string
  code: string
  lines: number
}

/** Lines that hold code, not just a comment or nothing. */
export function countLines(code: string): number {
  const uncommented = code.replace(/^\s*(\/\*[^]*?\*\/|\/\/.*)/gm, '')
  return uncommented.split('\n').filter((line) => line.trim()).length
}

/** An implementation's own files, then the hand-written helpers that it imports. */
export function sourcesOf(folder: string, files: Record<string, string>): SourceFile[] {
  const paths = new Set([`${folder}/index.ts`])
  // A set visits what is added to it on the way.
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
