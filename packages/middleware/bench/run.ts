/* Runs the benchmarks as an app ships: bundled, with every library in its production mode. */
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const BENCHMARKS = [
  'speed',
  'scale',
  'heap',
  'resource',
  'react',
  'react-crowds',
  'requests',
  'stream',
  'outbox',
  'logger',
]

const cwd = fileURLToPath(new URL('.', import.meta.url))
const bundle = (names: string[], mode: string) =>
  build({
    absWorkingDir: cwd,
    entryPoints: names.map((name) => `${name}.ts`),
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    external: ['jsdom'],
    format: 'esm',
    // The entries import shared chunks that they have no use for.
    logOverride: { 'ignored-bare-import': 'silent' },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  })
await bundle([...BENCHMARKS, 'server'], 'production')
// This one measures the checks of development builds.
await bundle(['development'], 'development')
const [only] = process.argv.slice(2)
for (const name of only ? [only] : [...BENCHMARKS, 'development']) {
  execFileSync(process.execPath, ['--expose-gc', `dist/${name}.js`], { cwd, stdio: 'inherit' })
}
