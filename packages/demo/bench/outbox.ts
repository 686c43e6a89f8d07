/* The outbox in Chromium, with Web Locks, and IndexedDB in a profile on the disk. */
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { machine } from '../../middleware/bench/measure'
import { printBacklogs } from '../../middleware/bench/outbox-table'
import { listen } from '../src/server/listen'
import { executablePath, pageOf } from '../test/support/outbox/chromium'

const html = await pageOf(new URL('outbox-page.ts', import.meta.url))
const profile = mkdtempSync(join(tmpdir(), 'courier-'))
const context = await chromium.launchPersistentContext(profile, { executablePath })
const server = await listen(
  (_, response) => response.setHeader('content-type', 'text/html').end(html),
  0,
)
try {
  const page = await context.newPage()
  await page.goto(server.url)
  const title = `The outbox on IndexedDB (Chromium ${context.browser()?.version()}, ${machine()})`
  printBacklogs(title, await page.evaluate('measureBacklogs(30)'))
} finally {
  await Promise.all([context.close(), server.close()])
  rmSync(profile, { recursive: true, force: true })
}
