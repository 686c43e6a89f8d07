import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build as esbuild } from 'esbuild'
import { build as vite } from 'vite'
import { expect, test } from 'vitest'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const [, SET_UP] = /```ts\n(.*?)```/s.exec(readFileSync(`${ROOT}docs/devtools.md`, 'utf8'))
const APP = SET_UP.replace("import { reducer } from './reducer'", 'const reducer = () => null')
/** The same app without devtools. */
const BARE_APP = APP.replace(/^import .*\/(devtools|inspector)'$/gm, '')
  .replace(/^const devtools = .*/m, 'const devtools = undefined')
  .replace(/^if \(process[^]*/m, '')
const ENTRY = `${ROOT}tests/documented-set-up.ts`
const TRACES = ['courier-inspector', '[redacted]', 'recordNetwork', 'Injected by a devtools rule']

const defineMode = (mode) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) })

const BUNDLERS = {
  async esbuild(app, mode) {
    const { outputFiles } = await esbuild({
      stdin: { contents: app, loader: 'ts', resolveDir: ROOT },
      bundle: true,
      minify: true,
      format: 'esm',
      define: defineMode(mode),
      write: false,
      logLevel: 'error',
    })
    return outputFiles[0].text
  },

  async Vite(app, mode) {
    const { output } = await vite({
      root: ROOT,
      configFile: false,
      logLevel: 'error',
      define: defineMode(mode),
      plugins: [
        {
          name: 'app',
          enforce: 'pre',
          resolveId: (id) => (id === ENTRY ? id : null),
          load: (id) => (id === ENTRY ? app : null),
        },
      ],
      build: { write: false, rollupOptions: { input: ENTRY } },
    })
    return output.map(({ code }) => code).join('')
  },
}

test.each(Object.entries(BUNDLERS))(
  'with %s, the documented set-up leaves nothing of devtools in production',
  async (_, bundle) => {
    const tracesIn = (code) => TRACES.filter((trace) => code.includes(trace))
    const production = await bundle(APP, 'production')
    expect(tracesIn(await bundle(APP, 'development'))).toEqual(TRACES)
    expect(production).toContain('courier')
    expect(tracesIn(production)).toEqual([])
    // Minified names may differ by a character.
    expect(production.length - (await bundle(BARE_APP, 'production')).length).toBeLessThan(100)
  },
)
