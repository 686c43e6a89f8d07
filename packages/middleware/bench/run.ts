/* Runs the benchmarks as an app ships: bundled, with every library in its production mode. */
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const BENCHMARKS = ['speed', 'scale', 'heap', 'resource', 'react', 'requests', 'stream', 'outbox']

const cwd = fileURLToPath(new URL('.', import.meta.url))
await build({
  absWorkingDir: cwd,
  entryPoints: [...BENCHMARKS, 'server'].map((name) => `${name}.ts`),
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  external: ['jsdom'],
  format: 'esm',
  // The entries import shared chunks that they have no use for.
  logOverride: { 'ignored-bare-import': 'silent' },
  define: { 'process.env.NODE_ENV': '"production"' },
})
const [only] = process.argv.slice(2)
for (const name of only ? [only] : BENCHMARKS) {
  execFileSync(process.execPath, ['--expose-gc', `dist/${name}.js`], { cwd, stdio: 'inherit' })
}
