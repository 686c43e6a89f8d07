import { version } from '../package.json'
import { CommandError, UsageError } from './command-error'
import { HELP, parseOptions, type Options } from './options'
import { isUpToDate, refuseToOverwrite, writeAtomically } from './output'

/** Standard output and standard error. */
export interface Terminal {
  out(text: string): void
  err(text: string): void
}

/** Resolves with the exit status: 0, 1 for a failure or a stale file, 2 for a wrong command line. */
export async function runCommand(args: string[], terminal: Terminal): Promise<number> {
  try {
    const options = parseOptions(args)
    if (options === 'help') terminal.out(HELP)
    else if (options === 'version') terminal.out(`${version}\n`)
    else await run(options, terminal)
    return 0
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    terminal.err(line(`error: ${error.message}`))
    if (!(error instanceof UsageError)) return 1
    terminal.err(line('See courier-openapi --help.'))
    return 2
  }
}

async function run(options: Options, terminal: Terminal): Promise<void> {
  const { input, out, check } = options
  if (out) await refuseToOverwrite(input, out)

  // Loaded late, so that --help does not wait for the TypeScript compiler.
  const { generate } = await import('./generate')
  const { code, creators, warnings, shorterNames } = await generate(options)
  for (const warning of warnings) terminal.err(line(`warning: ${warning}`))
  const counts = `${count(creators, 'creator')}, ${count(warnings.length, 'warning')}`
  const summary = `${counts}.${suggestShortNames(shorterNames)}`

  if (!out) {
    terminal.out(code)
    terminal.err(line(`Generated ${summary}`))
  } else if (await isUpToDate(out, code)) {
    terminal.out(line(`${out} is up to date: ${summary}`))
  } else if (check) {
    throw new CommandError(`${out} is out of date. Run the command without --check.`)
  } else {
    await writeAtomically(out, code)
    terminal.out(line(`Wrote ${out}: ${summary}`))
  }
}

function suggestShortNames(renames: [from: string, to: string][]): string {
  const [example] = renames
  if (!example) return ''
  return ` --short-names would rename ${count(renames.length, 'creator')}, such as ${example.join(' to ')}.`
}

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`

/** Messages quote the document, whose control characters must not reach the terminal. */
const line = (text: string): string => `${text.replace(/\p{Cc}+/gu, ' ')}\n`
