import axe from 'axe-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { startDemoAndBrowser } from './demo-and-browser'

/** Firefox ESR has no command to emulate a colour scheme. */
const CAN_EMULATE_DARK = !process.env.FIREFOX_PATH

/** Returns the function that opens a tab. A console error or a request to another host fails its test. */
export function useDemo() {
  let demo
  let hasRestarted = false
  beforeAll(async () => void (demo = await startDemoAndBrowser()))
  afterAll(() => demo?.stop())

  async function open(
    query = '',
    { width = 1440, colorScheme = 'light', expectedStatus = 0 } = {},
  ) {
    const context = await demo.browser.newContext({
      viewport: { width, height: 900 },
      ...(CAN_EMULATE_DARK && { colorScheme }),
    })
    const page = await context.newPage()
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      // Chromium itself logs each response that is not OK, and each refused connection.
      const isExpected =
        message.text().includes(`status of ${expectedStatus} `) ||
        (hasRestarted && /net::ERR_|WebSocket/.test(message.text()))
      if (['error', 'warning'].includes(message.type()) && !isExpected)
        problems.push(message.text())
    })
    page.on(
      'request',
      (request) => new URL(request.url()).origin !== demo.url && problems.push(request.url()),
    )
    onTestFinished(async () => {
      await context.close()
      expect(problems).toEqual([])
    })
    await page.goto(`${demo.url}/${query}`)
    return page
  }

  open.restartServer = (meanwhile = () => {}) => {
    hasRestarted = true
    onTestFinished(() => void (hasRestarted = false))
    return demo.restart(meanwhile)
  }
  return open
}

/** No axe violation, and no sideways scrolling of the page. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate('axe.run()')
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([])
  expect(
    await page.evaluate('document.documentElement.scrollWidth - innerWidth'),
  ).toBeLessThanOrEqual(0)
}

export const LOOKS = [380, 1440].flatMap((width) =>
  (CAN_EMULATE_DARK ? ['light', 'dark'] : ['light']).map((colorScheme) => ({ width, colorScheme })),
)
