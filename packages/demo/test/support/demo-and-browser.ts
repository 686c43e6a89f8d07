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

/** With `FIREFOX_PATH`, the tests drive that stock Firefox over WebDriver BiDi. */
async function launchBrowser({ FIREFOX_PATH } = process.env) {
  if (!FIREFOX_PATH) return chromium.launch({ executablePath: findChromium() })
  // Newer versions send a command for media features that Firefox ESR 153 refuses.
  const { firefox } = await import('playwright-for-firefox')
  return firefox.launch({ channel: 'moz-firefox', executablePath: FIREFOX_PATH })
}

/** Starts the demo on a new database, and a browser. `stop` ends both. */
export async function startDemoAndBrowser() {
  const browser = await launchBrowser()
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  const DEMO_DB = join(folder, 'expenses.db')
  let server = await startDemo({ DEMO_DB })
  const { url } = server

  /** Kills the server, runs `meanwhile`, and starts the server again at the same address. */
  async function restart(meanwhile) {
    await server.kill()
    try {
      await meanwhile()
    } finally {
      server = await startDemo({ DEMO_DB, PORT: new URL(url).port })
    }
  }
  async function stop() {
    await Promise.all([browser.close(), server.kill()])
    rmSync(folder, { recursive: true, force: true })
  }
  return { browser, url, restart, stop }
}
