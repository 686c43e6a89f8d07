import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

test('the main entry of test-utils works under node:test, where Vitest cannot be imported', async () => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', './without-vitest.js', '--test-reporter=tap', 'harness.node.js'],
    { cwd: new URL('fixtures/', import.meta.url) },
  )
  expect(stdout).toContain('# pass 3\n# fail 0')
})
