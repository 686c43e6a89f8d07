/* The packages as a user gets them: packed, and installed by npm outside this repository. */
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startServer } from '../../packages/middleware/test/support/server'
import { root, run } from './run'

const PACKAGES = ['middleware', 'test-utils']

const folder = mkdtempSync(join(tmpdir(), 'courier-'))
const tarballOf = (name) => join(folder, `${name}.tgz`)

beforeAll(async () => {
  for (const name of PACKAGES) {
    await run(join(root, 'packages', name), 'pnpm', 'pack', '--out', tarballOf(name))
  }
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

describe.each(PACKAGES)('the tarball of %s', (name) => {
  test('passes publint', async () => {
    const report = await run(root, 'pnpm', 'exec', 'publint', '--strict', tarballOf(name))
    expect(report).toContain('All good')
  })

  test('passes Are the Types Wrong', async () => {
    const attw = (...args) =>
      run(root, 'pnpm', 'exec', 'attw', tarballOf(name), '--format=ascii', '--no-color', ...args)
    expect(await attw('--exclude-entrypoints', 'vitest')).toContain('No problems found')
    // The entry for Vitest is ESM only, as Vitest is.
    await expect(attw('--profile', 'esm-only')).resolves.toContain('bundler: 🟢')
  })

  test('holds a README and a licence, and no source or tests', async () => {
    const paths = (await run(folder, 'tar', '-tzf', tarballOf(name))).trim().split('\n')
    // An entry's folder holds only a manifest, for bundlers that do not read `exports`.
    const isBuilt = (path) => /^package\/(dist\/|\w+\/package\.json$)/.test(path)
    expect(paths.filter((path) => !isBuilt(path)).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ])
  })
})

describe.each([5, 4])('an app with Redux %i', (major) => {
  const app = join(folder, `redux-${major}`)
  const manifestOf = (name) =>
    JSON.parse(readFileSync(join(app, 'node_modules', name, 'package.json'), 'utf8'))

  beforeAll(async () => {
    cpSync(new URL('app', import.meta.url), app, { recursive: true })
    copyFileSync(join(root, 'tests/fixtures/harness.node.js'), join(app, 'harness.mjs'))
    for (const name of ['typed.mts', 'typed.cts'])
      copyFileSync(join(app, 'typed.ts'), join(app, name))
    writeFileSync(join(app, 'package.json'), '{}')
    const others = [`redux@${major}`, '@types/node@20']
    await run(app, 'npm', 'install', '--strict-peer-deps', ...others, ...PACKAGES.map(tarballOf))
  })

  test('gets that Redux alone, and a middleware without dependencies', async () => {
    const copies = JSON.parse(await run(app, 'npm', 'query', '#redux'))
    expect(copies.map(({ version }) => parseInt(version))).toEqual([major])
    expect(manifestOf('@redux-courier/middleware').dependencies).toBeUndefined()
  })

  test.each(['request.mjs', 'request.cjs'])('makes a real request from %s', async (file) => {
    const server = await startServer(({ json, url }) => json({ url }))
    expect(JSON.parse(await run(app, process.execPath, file, server.url))).toEqual({
      payload: { url: '/users/7' },
      types: ['GET_USER_STARTED', 'GET_USER_SUCCESS'],
      records: 1,
      callRequest: 'function',
    })
  })

  test('runs a harness test', async () => {
    const report = await run(app, process.execPath, '--test-reporter=tap', 'harness.mjs')
    expect(report).toContain('# pass 3\n# fail 0')
  })

  test('compiles as ESM and as CJS, declaration files included', async () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const flags = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022']
    expect(await run(app, process.execPath, tsc, ...flags, 'typed.mts', 'typed.cts')).toBe('')
  })
})
