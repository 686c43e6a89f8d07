import { copyFile } from 'node:fs/promises'
import { defineConfig } from 'tsup'

const shared = { target: 'node20', dts: true, silent: true, removeNodeProtocol: false }

export default defineConfig([
  // One build for both entries, so that they share the chunk that knows the open harnesses.
  {
    ...shared,
    entry: ['src/index.ts', 'src/vitest.ts'],
    format: 'esm',
    outDir: 'dist/esm',
    clean: true,
    // redux-thunk is bundled, with its licence: as a dependency it would demand Redux 5.
    onSuccess: () => copyFile('node_modules/redux-thunk/LICENSE.md', 'dist/LICENSE-redux-thunk'),
  },
  { ...shared, entry: ['src/index.ts'], format: 'cjs', outDir: 'dist/cjs', clean: true },
])
