import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import which from 'which'
import { startDemo } from './demo-process'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

function findChromium() {
  const path =
    process.env.CHROME_PATH ||
    NAMES.map((name) => which.sync(name, { nothrow: true })).find(Boolean)
  if (path && existsSync(path)) return path
  throw new Error(
    `No Chromium ${path ? `at ${path}` : 'on the PATH'}. Install it, or set CHROME_PATH to a Chrome or Chromium program.`,
  )
}

/** Starts the demo on a new database, and a browser. `stop` ends both. */
export async function startDemoAndBrowser() {
  const browser = await chromium.launch({ executablePath: findChromium() })
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  const { url, kill } = await startDemo({ DEMO_DB: join(folder, 'expenses.db') })
  async function stop() {
    await Promise.all([browser.close(), kill()])
    rmSync(folder, { recursive: true, force: true })
  }
  return { browser, url, stop }
}
