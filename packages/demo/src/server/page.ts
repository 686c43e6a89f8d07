import type { Server } from 'node:http'
import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import type { RequestHandler } from 'express'
import { createServer } from 'vite'

/** Serves the page from its source, so that an edit to an implementation shows at once. */
export async function servePage(server: Server): Promise<RequestHandler> {
  const vite = await createServer({
    configFile: false,
    root: fileURLToPath(new URL('../page', import.meta.url)),
    plugins: [react()],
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
