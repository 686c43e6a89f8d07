import type { Server } from 'node:http'
import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import type { RequestHandler } from 'express'
import { createServer, type Plugin } from 'vite'
import { readCompareContent } from '../compare/content'

const CONTENT_ID = 'virtual:compare-content'

/** Lets the page import the Compare view's content, which is read from files, as one module. */
const compareContent: Plugin = {
  name: 'compare-content',
  resolveId: (id) => (id === CONTENT_ID ? `\0${id}` : undefined),
  async load(id) {
    if (id !== `\0${CONTENT_ID}`) return
    const content = await readCompareContent((path) => this.addWatchFile(path))
    return `export default ${JSON.stringify(content)}`
  },
}

/** Serves the page from its source, so that an edit to an implementation shows at once. */
export async function servePage(server: Server): Promise<RequestHandler> {
  const vite = await createServer({
    configFile: false,
    root: fileURLToPath(new URL('../page', import.meta.url)),
    plugins: [react(), compareContent],
    logLevel: 'warn',
    server: {
      middlewareMode: true,
      hmr: { server },
      cors: false,
      fs: { deny: ['*.db', '.env*', '**/.git/**'] },
    },
  })
  return vite.middlewares
}
