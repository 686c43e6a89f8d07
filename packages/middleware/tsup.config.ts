import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { index: 'src/index.ts', saga: 'src/saga.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
  silent: true,
})
