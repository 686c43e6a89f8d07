/* Runs the documented commands for a git URL, on a repository made of this working tree. */
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root, run } from './run'

test('both packages install from a local git URL', { timeout: 600_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const [clone, app] = [join(folder, 'clone'), join(folder, 'app')]

  cpSync(root, clone, {
    recursive: true,
    filter: (path) => !/\/(\.git|node_modules|dist)$/.test(path),
  })
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await run(clone, 'git', 'init')
  await run(clone, 'git', 'add', '.')
  await run(clone, 'git', ...identity, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'Snapshot')

  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{}')
  const page = readFileSync(join(root, 'docs/installation.md'), 'utf8')
  const [, commands] = /^CLONE=.*\n([^]*?)^```/m.exec(page)
  await run(app, 'sh', '-ec', `CLONE=$1\n${commands}`, 'sh', clone)

  copyFileSync(join(root, 'tests/fixtures/harness.node.js'), join(app, 'harness.mjs'))
  const report = await run(app, process.execPath, '--test-reporter=tap', 'harness.mjs')
  expect(report).toContain('# pass 3\n# fail 0')
})
