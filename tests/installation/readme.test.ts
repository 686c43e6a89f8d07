/* Follows the README in an empty app: runs its commands, and pastes its files as they are. */
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from './packed'
import { root, run } from './run'

const folder = createApp()
const app = join(folder, 'app')
const readme = readFileSync(join(root, 'README.md'), 'utf8')

function blocksUnder(heading) {
  const [section] = readme.split(`\n## ${heading}\n`)[1].split('\n## ')
  return Array.from(section.matchAll(/^```\w+\n([^]*?)^```/gm), ([, code]) => code)
}

const paste = (code) => writeFileSync(join(app, /^\/\/ (\S+)/.exec(code)[1]), code)
const runTests = () => run(app, 'npx', 'vitest', 'run', '--no-color')

test(
  'the quick start runs, the race is found, and the fix ends it',
  { timeout: 600_000 },
  async () => {
    mkdirSync(app)
    writeFileSync(join(app, 'package.json'), '{}')
    symlinkSync(root, join(folder, 'redux-courier'), 'junction')

    const [commands, ...files] = blocksUnder('Quick start')
    await run(app, 'sh', '-ec', commands)
    files.forEach(paste)
    expect(await runTests()).toMatch(/Tests +1 passed \(1\)/)

    const [raceTest, output, fix] = blocksUnder('Find a race')
    paste(raceTest)
    await expect(runTests()).rejects.toThrow(output.trim())

    paste(fix)
    expect(await runTests()).toMatch(/Tests +2 passed \(2\)/)
  },
)
