/* Runs the user's test command in a new process, and collects what the setup file reports. */
import type { ChildProcess } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import spawn from 'cross-spawn'
import {
  FOLDER_VARIABLE,
  MESSAGES_EXTENSION,
  PLAN_FILE,
  type Message,
  type Plan,
  type RunnerName,
  type TestRecord,
} from '../protocol'
import { CommandError } from './command-error'

export interface SuiteRun {
  messages: Message[]
  tests: Map<string, TestRecord>
  /** The end of what the command printed. */
  output: string
}

export interface RunOptions {
  plan?: Plan
  /** By default, the command decides which files run. */
  files?: readonly string[] | undefined
  runner?: RunnerName | undefined
  signal: AbortSignal
}

const MAX_OUTPUT = 3000

export async function runSuite(command: string[], options: RunOptions): Promise<SuiteRun> {
  const folder = mkdtempSync(join(tmpdir(), 'courier-races-'))
  try {
    writeFileSync(join(folder, PLAN_FILE), JSON.stringify(options.plan ?? null))
    const output = await execute(withArguments(command, options), folder, options.signal)
    const messages = readMessages(folder)
    const records = messages.flatMap((message) => (message.type === 'test' ? message.record : []))
    return { messages, output, tests: new Map(records.map((record) => [record.key, record])) }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function withArguments(command: string[], { files = [], runner }: RunOptions): string[] {
  // Jest takes patterns, and Vitest takes paths.
  const filters = files.map((file) =>
    runner === 'jest' ? file.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : file,
  )
  const runnerAt = command.findIndex((word) => /^(vitest|jest)\b/.test(basename(word)))
  if (runnerAt < 0) {
    const needsSeparator = command[0] === 'npm' && files.length > 0 && !command.includes('--')
    return [...command, ...(needsSeparator ? ['--'] : []), ...filters]
  }
  // A coverage report would overwrite the user's own with that of a few files.
  const others = command.filter((word) => !/^--(no-)?coverage(\.enabled)?(=|$)/.test(word))
  return [...others, '--no-coverage', ...filters]
}

function execute(
  [program, ...args]: string[],
  folder: string,
  signal: AbortSignal,
): Promise<string> {
  signal.throwIfAborted()
  const child = spawn(program!, args, {
    // With `CI`, runners neither watch for changes nor write new snapshots.
    env: { ...process.env, CI: 'true', NO_COLOR: '1', [FOLDER_VARIABLE]: folder },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A process group of its own lets us end the runner's workers too.
    detached: process.platform !== 'win32',
  })
  let output = ''
  const collect = (chunk: string): void => void (output = (output + chunk).slice(-MAX_OUTPUT))
  child.stdout?.setEncoding('utf8').on('data', collect)
  child.stderr?.setEncoding('utf8').on('data', collect)
  const stop = (): void => killGroup(child)
  signal.addEventListener('abort', stop)

  return new Promise<string>((resolve, reject) => {
    child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'ENOENT' ? 'was not found' : `could not be started: ${message}`
      reject(
        new CommandError(`The command "${program}" ${cause}. Give the one that runs your tests.`),
      )
    })
    // A server that a test has left running would keep the pipes open.
    child.on('exit', stop)
    child.on('close', () => (signal.aborted ? reject(signal.reason) : resolve(output.trim())))
  }).finally(() => signal.removeEventListener('abort', stop))
}

function killGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return
  try {
    if (process.platform === 'win32') spawn.sync('taskkill', ['/pid', String(pid), '/t', '/f'])
    else process.kill(-pid, 'SIGKILL')
  } catch {
    // All of its processes have ended already.
  }
}

function readMessages(folder: string): Message[] {
  return (
    readdirSync(folder)
      .filter((name) => name.endsWith(MESSAGES_EXTENSION))
      // What follows the last line break is empty, or was cut off by a crash.
      .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1))
      .map((line) => JSON.parse(line) as Message)
  )
}
