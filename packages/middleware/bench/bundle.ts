import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/** What an app's production bundle gets for this module: minified code, and its size gzipped. */
export async function bundle(contents: string): Promise<{ code: string; bytes: number }> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['redux', 'react', 'react-redux'],
    write: false,
    // The entries name the chunks that they share, which esbuild remarks on outside node_modules.
    logOverride: { 'ignored-bare-import': 'silent' },
  })
  const code = outputFiles[0]!.text
  return { code, bytes: gzipSync(code, { level: 9 }).length }
}
