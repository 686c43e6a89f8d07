import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../../../../tests/support/chromium'
import { startServer } from '../../support/server'

const HTML = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<form>
  <input name="email" aria-label="Email"><input name="password" type="password" aria-label="Password">
  <button>middleware</button><button>axios</button><button>multipart</button><button>urlencoded</button>
</form>
<p style="margin: 1000px 0 0; text-align: right">The last line</p>
<script type="module" src="/app.js"></script>`

/** Returns the function that opens the page. Its other requests go to `handle`. */
export function usePage() {
  let browser
  let script
  beforeAll(async () => {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL('app.ts', import.meta.url))],
      bundle: true,
      format: 'esm',
      loader: { '.css': 'text' },
      define: { 'process.env.NODE_ENV': '"development"' },
      write: false,
    })
    script = outputFiles[0].text
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  return async function open(handle = (exchange) => exchange.json({ id: 1 }), look = {}) {
    const { url, exchanges } = await startServer((exchange) => {
      if (exchange.url === '/') exchange.send(HTML, 'text/html')
      else if (exchange.url === '/app.js') exchange.send(script, 'text/javascript')
      else handle(exchange)
    })
    const context = await browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      ...look,
    })
    const page = await context.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => /devtools:/.test(message.text()) && errors.push(message.text()))
    onTestFinished(async () => {
      await context.close()
      expect(errors).toEqual([])
    })
    await page.goto(url)
    const panel = page.getByRole('complementary', { name: 'Request inspector' })
    return {
      page,
      panel,
      rows: panel.getByRole('listbox').getByRole('option'),
      press: (name) => panel.getByRole('button', { name, exact: true }).click(),
      /** Runs the body of an async function in the page. */
      run: (code) => page.evaluate(`(async () => { ${code} })()`),
      records: () => page.evaluate('devtools.records()'),
      received: () => exchanges.slice(2),
    }
  }
}
