import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** Runs sources as Vitest files. Gives for each name `passed`, `skipped`, or why it failed. */
export function runTestFiles(sources: Record<string, string>): Record<string, string> {
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  try {
    symlinkSync(MODULES, join(folder, 'node_modules'), 'junction')
    for (const [name, source] of Object.entries(sources))
      writeFileSync(join(folder, `${name}.test.ts`), source)
    // In one process, so that Vitest and the packages load once.
    const options = ['--reporter=json', '--no-cache', '--no-isolate', '--maxWorkers=1']
    const { stdout } = spawnSync(
      process.execPath,
      [join(MODULES, 'vitest/vitest.mjs'), 'run', '--testTimeout=60000', ...options],
      { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 },
    )
    const { success, testResults } = JSON.parse(stdout)
    const results = Object.fromEntries(
      testResults.map(({ name, message, assertionResults: [result] }) => [
        basename(name, '.test.ts'),
        result?.failureMessages[0] ?? result?.status ?? message,
      ]),
    )
    const isExplained = testResults.some(({ status }) => status === 'failed')
    if (!success && !isExplained) throw new Error('Vitest failed outside of any test.')
    return results
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
