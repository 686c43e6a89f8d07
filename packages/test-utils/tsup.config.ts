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
  },
  { ...shared, entry: ['src/index.ts'], format: 'cjs', outDir: 'dist/cjs', clean: true },
])
