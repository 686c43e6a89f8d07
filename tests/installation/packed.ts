/* Apps outside this repository that install what `pnpm build` last made. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { root, run } from './run'

const manifest = JSON.parse(readFileSync(join(root, 'packages/middleware/package.json'), 'utf8'))

/** Each entry of the middleware: what an app imports, and the name of its files in `dist`. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => ({ specifier: manifest.name + path.slice(1), file: path.slice(2) || 'index' }))

/** The middleware's peers, as `npm install` takes them. */
export const PEERS = Object.entries(manifest.peerDependencies).map((entry) => entry.join('@'))

/** A folder for the tests of one file, with a copy of any `fixtures` in it. */
export function createApp(fixtures?) {
  const app = mkdtempSync(join(tmpdir(), 'courier-'))
  afterAll(() => rmSync(app, { recursive: true, force: true }))
  if (fixtures) cpSync(join(root, fixtures), app, { recursive: true })
  writeFileSync(join(app, 'package.json'), '{}')
  return app
}

/** Packs one of our packages into the app's folder, without building it again. */
export async function pack(app, name) {
  const tarball = join(app, `${name}.tgz`)
  const flags = ['--config.ignore-scripts=true', '--out', tarball]
  await run(join(root, 'packages', name), 'pnpm', 'pack', ...flags)
  return tarball
}

export const install = (app, ...packages) =>
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--strict-peer-deps', ...packages)
