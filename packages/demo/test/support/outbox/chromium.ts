import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import which from 'which'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

export const executablePath =
  process.env.CHROME_PATH || NAMES.map((name) => which.sync(name, { nothrow: true })).find(Boolean)

/** A page that runs this file, bundled as an app ships. */
export async function pageOf(script: URL): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(script)],
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return `<!doctype html><meta charset="utf-8"><script>${outputFiles[0].text}</script>`
}
