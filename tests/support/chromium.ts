import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

/** The system's Chromium, or the one that `CHROME_PATH` names. */
export function launchChromium() {
  const folders = process.env.PATH.split(delimiter)
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  const executablePath = process.env.CHROME_PATH || candidates.find(existsSync)
  if (!executablePath) throw new Error('No Chromium on the PATH. Install it, or set CHROME_PATH.')
  return chromium.launch({ executablePath })
}
