import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises'
import { defineConfig, type Options } from 'tsup'

const ENTRIES = {
  index: 'src/index.ts',
  saga: 'src/saga.ts',
  react: 'src/react/index.ts',
  outbox: 'src/outbox/index.ts',
  stream: 'src/stream/index.ts',
  devtools: 'src/devtools/index.ts',
  inspector: 'src/inspector/index.tsx',
}

/** The libraries that entries bundle, whose licences ship with them. */
const BUNDLED = ['eventsource-parser', 'preact']

const common = {
  entry: ENTRIES,
  loader: { '.css': 'text' },
  silent: true,
} satisfies Options

/** What `exports` leads to. */
const standard: Options = {
  ...common,
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  async onSuccess() {
    for (const name of BUNDLED) {
      await copyFile(`node_modules/${name}/LICENSE`, `dist/LICENSE-${name}`)
    }
  },
}

/** For tools that know neither `exports` nor `?.`, such as webpack 4. */
const legacy: Options = {
  ...common,
  outDir: 'dist/legacy',
  format: 'esm',
  target: 'es2018',
  onSuccess: writeSubpathFolders,
}

/** For a page without a bundler, where nothing would fill in `process.env`. */
const browser: Options = {
  ...common,
  outDir: 'dist/browser',
  format: 'esm',
  target: 'es2020',
  platform: 'browser',
  env: { NODE_ENV: 'production' },
  minify: true,
}

/** Without `exports`, a tool takes `/saga` for a folder of the package. */
async function writeSubpathFolders(): Promise<void> {
  for (const name of Object.keys(ENTRIES).filter((name) => name !== 'index')) {
    const manifest = {
      main: `../dist/${name}.cjs`,
      module: `../dist/legacy/${name}.js`,
      'react-native': `../dist/legacy/${name}.js`,
      types: `../dist/${name}.d.cts`,
      sideEffects: false,
    }
    await mkdir(name, { recursive: true })
    await writeFile(`${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`)
  }
}

export default defineConfig(async () => {
  // The builds run side by side, so one that cleaned would remove the others' files.
  await rm('dist', { recursive: true, force: true })
  return [standard, legacy, browser]
})
