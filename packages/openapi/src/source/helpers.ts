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

/** No creator may take these names. */
export const HELPER_NAMES = [...FUNCTIONS.keys()]

/** Keeps track of the helper functions that one file needs. */
export interface Helpers {
  /** The code of a call. */
  call(name: keyof typeof encodings, ...args: string[]): string
  /** The code of the functions that were called, and of those that they call. */
  declare(): string[]
}

export function createHelpers(): Helpers {
  const used = new Set<string>()

  function use(name: string): void {
    const code = FUNCTIONS.get(name)
    if (!code || used.has(name)) return
    used.add(name)
    code.split(/\W+/).forEach(use)
  }

  return {
    call(name, ...args) {
      use(name)
      return `${name}(${args.join(', ')})`
    },
    declare: () => [...FUNCTIONS].filter(([name]) => used.has(name)).map(([, code]) => code),
  }
}
