import { copyFile } from 'node:fs/promises'
import { defineConfig } from 'tsup'

/** The libraries that entries bundle, whose licences ship with them. */
const BUNDLED = ['eventsource-parser', 'preact']

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    saga: 'src/saga.ts',
    react: 'src/react/index.ts',
    outbox: 'src/outbox/index.ts',
    stream: 'src/stream/index.ts',
    devtools: 'src/devtools/index.ts',
    inspector: 'src/inspector/index.tsx',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  loader: { '.css': 'text' },
  dts: true,
  clean: true,
  silent: true,
  async onSuccess() {
    for (const name of BUNDLED)
      await copyFile(`node_modules/${name}/LICENSE`, `dist/LICENSE-${name}`)
  },
})
