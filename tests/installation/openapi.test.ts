/* The generator as a user gets it: from its tarball and from a git URL, outside this repository. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { createApp, install, pack } from './packed'
import { root, run } from './run'

const DOCUMENTS = 'packages/openapi/test/documents'

const generate = (app, ...args) => run(app, join(app, 'node_modules/.bin/courier-openapi'), ...args)

describe('the tarball of openapi', () => {
  const app = createApp(DOCUMENTS)
  let tarball
  beforeAll(async () => void (tarball = await pack(app, 'openapi')))

  test('passes publint', async () => {
    expect(await run(root, 'pnpm', 'exec', 'publint', '--strict', tarball)).toContain('All good')
  })

  test('holds the command, a README and a licence, and no source or tests', async () => {
    const paths = (await run(app, 'tar', '-tzf', tarball)).trim().split('\n')
    expect(paths.filter((path) => !path.startsWith('package/dist/')).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/bin/courier-openapi.js',
      'package/package.json',
    ])
  })

  test('installs with npm, and writes files that compile', { timeout: 600_000 }, async () => {
    await install(app, 'redux', await pack(app, 'middleware'), tarball)
    expect(await generate(app, '--help')).toContain('Usage: courier-openapi')
    expect(await generate(app, 'swagger.yaml', '--out', 'notes.ts')).toBe(
      'Wrote notes.ts: 4 creators, 0 warnings.\n',
    )
    await generate(app, 'styles.yaml', '--out', 'styles.ts')
    await expect(generate(app, 'shop.yaml', '--out', 'notes.ts', '--check')).rejects.toThrow(
      'notes.ts is out of date',
    )

    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const flags = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2020']
    expect(await run(app, process.execPath, tsc, ...flags, 'notes.ts', 'styles.ts')).toBe('')
  })
})

describe('in an npm app with its own TypeScript', () => {
  const [older, newest] = [createApp(DOCUMENTS), createApp(DOCUMENTS)]
  const documents = ['styles.yaml', 'shop.yaml', 'swagger.yaml', 'frameworks/django.yaml']

  async function generateWith(app, typescript) {
    const tarballs = [await pack(app, 'middleware'), await pack(app, 'openapi')]
    await install(app, typescript, 'redux', ...tarballs)
    const files = []
    for (const document of documents) files.push(await generate(app, document))
    return files
  }

  test(
    '5.4 gets the same files as the newest, and compiles them',
    { timeout: 900_000 },
    async () => {
      const files = await generateWith(older, 'typescript@5.4')
      expect(files).toEqual(await generateWith(newest, 'typescript@latest'))
      expect(files[0]).toContain('tags?: string[]')

      const tsc = (...args) => run(older, join(older, 'node_modules/.bin/tsc'), ...args)
      expect(await tsc('--version')).toContain('Version 5.4')
      const names = files.map((_, index) => `api${index}.ts`)
      names.forEach((name, index) => writeFileSync(join(older, name), files[index]))
      const flags = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2020']
      expect(await tsc(...flags, ...names)).toBe('')
    },
  )
})

describe('openapi from a local git URL', () => {
  const [app, clone] = [createApp(DOCUMENTS), createApp()]

  test('installs, and writes a file', { timeout: 600_000 }, async () => {
    cpSync(root, clone, {
      recursive: true,
      filter: (path) => !/\/(\.git|node_modules|dist)$/.test(path),
    })
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
    await run(clone, 'git', 'init')
    await run(clone, 'git', 'add', '.')
    await run(clone, 'git', ...identity, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'Snapshot')
    const commit = (await run(clone, 'git', 'rev-parse', 'HEAD')).trim()
    const source = `git+file://${clone}#${commit}&path:packages/openapi`

    const allowed = `onlyBuiltDependencies:\n  - "@redux-courier/openapi@${source}"\n`
    writeFileSync(join(app, 'pnpm-workspace.yaml'), allowed)
    await run(app, 'pnpm', 'add', '--save-dev', source)
    await generate(app, 'split/api.yaml', '--out', 'api.ts')
    expect(readFileSync(join(app, 'api.ts'), 'utf8')).toContain('export const getFolder')
  })
})
