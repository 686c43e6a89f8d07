import { parseArgs } from 'node:util'
import { CommandError } from './command-error'

export const USAGE = `Usage: courier-races [options] -- <test command>

Runs a Vitest or Jest suite with overlapping responses in other orders, and reports
the tests that then fail or end in another state.

Options:
  --orders N     How many other orders to try for each test (default 3)
  --seed N       Picks other orders (default 1)
  --ignore PATH  Leaves a part of the state out, such as ui.toasts or users.*.seenAt
  --replay ID    Runs the test of one finding again
  --json         Prints the report as JSON
  --help         Prints this

Exit code: 0 without findings, 1 with findings, 2 if it could not look.

Example: npx courier-races -- npx vitest run`

export const DEFAULT_ORDERS = 3
export const DEFAULT_SEED = 1

export interface Options {
  command: string[]
  orders: number
  seed: number
  ignore: string[]
  replay: { file: string; test: string } | undefined
  json: boolean
}

const OPTIONS = {
  orders: { type: 'string' },
  seed: { type: 'string' },
  ignore: { type: 'string', multiple: true },
  replay: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

/** Returns nothing for `--help`. */
export function parseOptions(args: string[]): Options | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const command = args.slice(end + 1)
  const values = parseValues(args.slice(0, end))
  if (values.help) return undefined
  if (command.length === 0) throw misuse('The test command is missing.')
  const update = command.find((word) => /^(-u|--update|--update-?snapshot)(=|$)/i.test(word))
  if (update) throw new CommandError(`Remove ${update}: these runs must not write snapshots.`)

  return {
    command,
    orders: wholeNumber('orders', values.orders, 1) ?? DEFAULT_ORDERS,
    seed: wholeNumber('seed', values.seed, 0) ?? DEFAULT_SEED,
    ignore: values.ignore ?? [],
    replay: values.replay === undefined ? undefined : parseReplay(values.replay),
    json: values.json ?? false,
  }
}

const misuse = (cause: string): CommandError =>
  new CommandError(`${cause} Write: courier-races [options] -- npx vitest run`)

function parseValues(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'] {
  try {
    return parseArgs({ args, options: OPTIONS }).values
  } catch (error) {
    throw misuse(`${(error as Error).message.replace(/\.( .*)?$/s, '')}.`)
  }
}

function wholeNumber(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text)
  throw new CommandError(`--${name} must be a whole number, ${least} or more, and not "${text}".`)
}

function parseReplay(text: string): Options['replay'] {
  const [, file, test] = /^(.+):(\w+)$/.exec(text) ?? []
  if (file && test) return { file, test }
  throw new CommandError(`--replay takes the value that a finding printed, and not "${text}".`)
}
