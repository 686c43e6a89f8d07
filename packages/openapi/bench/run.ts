/* Runs the built command on each document of a folder: `pnpm bench FOLDER`. */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { generate, own } from './command'

const RUNS = 3
const TSC_FLAGS = '--strict --noEmit --skipLibCheck --target es2020 --module preserve'.split(' ')

/** Minified and gzipped, without the middleware: ten creators, spread evenly over the file. */
function sizeOfTen(file: string, creators: string[]): number {
  const ten = Array.from({ length: 10 }, (_, n) => creators[Math.floor((n * creators.length) / 10)])
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${[...new Set(ten)]} } from ${JSON.stringify(file)}`,
      resolveDir: tmpdir(),
    },
    external: ['@redux-courier/middleware'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0]!.contents).length
}

const median = (values: number[]): number =>
  Number(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!.toFixed(1))

function measure(document: string, scratch: string): object {
  const out = join(scratch, 'api.ts')
  const runs = Array.from({ length: RUNS }, () => generate(document, out))
  const creators = readFileSync(out, 'utf8').match(/(?<=^export const )\S+/gm) ?? []
  const tsc = [own('node_modules/typescript/bin/tsc'), ...TSC_FLAGS, out]
  const passes = spawnSync(process.execPath, tsc, { cwd: scratch, stdio: 'inherit' }).status === 0
  if (!passes) process.exitCode = 1
  return {
    creators: creators.length,
    seconds: median(runs.map(({ seconds }) => seconds)),
    'CPU seconds': median(runs.map(({ cpu }) => cpu)),
    'peak MB': Math.round(Math.max(...runs.map(({ megabytes }) => megabytes))),
    'tsc --strict': passes,
    'bytes for ten': sizeOfTen(out, creators),
  }
}

const [argument] = process.argv.slice(2)
if (argument) {
  const folder = resolve(process.env.INIT_CWD ?? '.', argument)
  const scratch = mkdtempSync(join(tmpdir(), 'courier-'))
  try {
    symlinkSync(own('node_modules'), join(scratch, 'node_modules'), 'junction')
    const names = readdirSync(folder).filter((name) => /\.(json|ya?ml)(\.gz)?$/.test(name))
    console.table(
      Object.fromEntries(names.map((name) => [name, measure(join(folder, name), scratch)])),
    )
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
} else {
  console.log('Skipped: pnpm --filter @redux-courier/openapi bench FOLDER measures your documents.')
}
