import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  esbuildPlugins: [
    {
      // `import text from './file.ts?raw'`, as Vite has it.
      name: 'raw',
      setup(build) {
        build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
          path,
          namespace: 'raw',
          pluginData: join(resolveDir, path.replace(/\?raw$/, '')),
        }))
        build.onLoad({ filter: /./, namespace: 'raw' }, async ({ pluginData }) => ({
          contents: await readFile(pluginData, 'utf8'),
          loader: 'text',
        }))
      },
    },
  ],
})
