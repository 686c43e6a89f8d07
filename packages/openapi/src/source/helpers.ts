import ts from 'typescript'
import type * as encodings from './encodings'
import source from './encodings.ts?raw'

/** The functions of `encodings.ts`, by name. */
const FUNCTIONS = new Map(
  ts
    .createSourceFile('encodings.ts', source.replaceAll('\r\n', '\n'), ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isFunctionDeclaration)
    .map((node) => {
      const text = node.getSourceFile().text.slice(node.getStart(undefined, true), node.end)
      return [node.name!.text, text.replace(/^export /m, '')]
    }),
)

/** Keeps track of the helper functions that one file needs. */
export interface Helpers {
  /** The code of a call. */
  call(name: keyof typeof encodings, ...args: string[]): string
  /** The code of the functions that were called, and of those that they call. */
  declare(): string[]
}

/** A helper that has the name of a creator gets a `_` at its end, which no creator has. */
export function createHelpers(creatorNames: string[]): Helpers {
  const used = new Set<string>()
  const clashes = new Set(creatorNames.filter((name) => FUNCTIONS.has(name)))
  const rename = (word: string): string => (clashes.has(word) ? `${word}_` : word)

  function use(name: string): void {
    const code = FUNCTIONS.get(name)
    if (!code || used.has(name)) return
    used.add(name)
    code.split(/\W+/).forEach(use)
  }

  return {
    call(name, ...args) {
      use(name)
      return `${rename(name)}(${args.join(', ')})`
    },
    declare: () =>
      [...FUNCTIONS]
        .filter(([name]) => used.has(name))
        .map(([, code]) => code.replace(/\w+/g, rename)),
  }
}
