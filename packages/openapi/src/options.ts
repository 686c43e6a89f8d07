import { parseArgs } from 'node:util'
import { UsageError } from './command-error'

export const HELP = `Usage: courier-openapi <document> [options]

Writes typed request creators for Redux Courier from a Swagger 2.0 or OpenAPI 3
document: a path or a URL, JSON or YAML, one file or many.

Options:
  -o, --out <file>       The file to write. Without it, the code goes to standard output
      --include <list>   Only these tags or operation names, separated by commas
      --exclude <list>   All but these tags or operation names
      --short-names      Drops the path and method from FastAPI's ids, and ignores hashes
      --prefix <text>    Goes before each action type, as in shop/GET_PET
      --tags             Gives reads "tags" and writes "invalidates", for cachePlugin
      --read <list>      With --tags, treats these operations as reads, even a POST
      --provided <list>  Makes these header or query parameters optional
      --check            Writes nothing, and exits with 1 if the file is out of date
      --allow-remote     Follows a $ref to another origin
  -h, --help             Shows this help
  -v, --version          Shows the version

Example:
  courier-openapi api.yaml --out src/api.ts
`

/** What decides the generated code. */
export interface GenerateOptions {
  /** A path or a URL. */
  input: string
  include: string[]
  exclude: string[]
  shortNames: boolean
  prefix: string
  tags: boolean
  read: string[]
  provided: string[]
  allowRemote: boolean
}

export interface Options extends GenerateOptions {
  out: string | undefined
  check: boolean
}

const FLAGS = {
  out: { type: 'string', short: 'o' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'short-names': { type: 'boolean', default: false },
  prefix: { type: 'string', default: '' },
  tags: { type: 'boolean', default: false },
  read: { type: 'string', multiple: true },
  provided: { type: 'string', multiple: true },
  check: { type: 'boolean', default: false },
  'allow-remote': { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

/** Throws a `UsageError` for a command line that makes no sense. */
export function parseOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals } = parseFlags(args)
  if (values.help) return 'help'
  if (values.version) return 'version'

  const { out, include = [], exclude = [], read = [], provided = [], prefix, tags, check } = values
  const [input, extra] = positionals
  if (!input) throw new UsageError('Name a document, by its path or URL.')
  if (extra !== undefined) {
    throw new UsageError(`"${extra}" is one argument too many. Name the output with --out.`)
  }
  if (out === '') throw new UsageError('--out needs a file name.')
  if (check && !out) throw new UsageError('--check needs --out, the file to check.')
  if (read.length && !tags) throw new UsageError('--read has no effect without --tags.')
  const { 'short-names': shortNames, 'allow-remote': allowRemote } = values
  return {
    input,
    out,
    include,
    exclude,
    shortNames,
    prefix,
    tags,
    read,
    provided,
    check,
    allowRemote,
  }
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ''))
  }
}
