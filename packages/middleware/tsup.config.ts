import { copyFile } from 'node:fs/promises'
import { defineConfig } from 'tsup'

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    saga: 'src/saga.ts',
    outbox: 'src/outbox/index.ts',
    devtools: 'src/devtools/index.ts',
    inspector: 'src/inspector/index.tsx',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  loader: { '.css': 'text' },
  dts: true,
  clean: true,
  silent: true,
  // Preact is bundled into the inspector, so its licence ships too.
  onSuccess: () => copyFile('node_modules/preact/LICENSE', 'dist/LICENSE-preact'),
})
