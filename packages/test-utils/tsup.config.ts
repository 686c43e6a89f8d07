import { copyFile } from 'node:fs/promises'
import { defineConfig } from 'tsup'

const shared = {
  target: 'node20',
  dts: true,
  silent: true,
  removeNodeProtocol: false,
  clean: true,
  // Only their types are used.
  external: ['@jest/globals', 'expect'],
}

export default defineConfig([
  // One build for all entries, so that they share the chunk that knows the open harnesses.
  {
    ...shared,
    entry: {
      index: 'src/index.ts',
      vitest: 'src/vitest.ts',
      jest: 'src/jest.ts',
      races: 'src/races.ts',
      'races-command': 'src/races/command/main.ts',
    },
    format: 'esm',
    outDir: 'dist/esm',
    // redux-thunk is bundled, with its licence: as a dependency it would demand Redux 5.
    onSuccess: () => copyFile('node_modules/redux-thunk/LICENSE.md', 'dist/LICENSE-redux-thunk'),
  },
  {
    ...shared,
    entry: { index: 'src/index.ts', jest: 'src/jest.ts', races: 'src/races/commonjs.ts' },
    format: 'cjs',
    outDir: 'dist/cjs',
    // CommonJS has no chunks, so there the entry for Jest requires the main one.
    esbuildPlugins: [
      {
        name: 'share-the-main-entry',
        setup: (build) =>
          build.onResolve({ filter: /^\.\/index$/ }, ({ importer }) =>
            importer.endsWith('jest.ts') ? { path: './index.cjs', external: true } : undefined,
          ),
      },
    ],
  },
])
