import { mkdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { CommandError, reasonOf, UsageError } from './command-error'

const realPathOf = (path: string): Promise<string> => realpath(path).catch(() => path)

/** Throws if writing `out` would destroy the document. */
export async function refuseToOverwrite(input: string, out: string): Promise<void> {
  if ((await realPathOf(input)) === (await realPathOf(out))) {
    throw new UsageError(`--out names the document itself, ${input}.`)
  }
}

/** Line endings do not count, since git may have changed them. */
export async function isUpToDate(path: string, code: string): Promise<boolean> {
  const existing = await readFile(path, 'utf8').catch(() => undefined)
  return existing?.replaceAll('\r\n', '\n') === code
}

/** Replaces the file in one step, so that a file watcher never reads a partly written file. */
export async function writeAtomically(path: string, code: string): Promise<void> {
  const target = await realPathOf(path)
  const temporary = `${target}.${process.pid}.tmp`
  try {
    await mkdir(dirname(target), { recursive: true })
    await writeFile(temporary, code)
    await rename(temporary, target)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {})
    throw new CommandError(`${path} cannot be written: ${reasonOf(error)}.`)
  }
}
