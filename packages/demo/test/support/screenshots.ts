/* Retakes the pictures in the docs: `pnpm screenshots`. */
import { fileURLToPath } from 'node:url'
import { startDemoAndBrowser } from './demo-and-browser'

const { browser, url, stop } = await startDemoAndBrowser()
const page = await browser.newPage({ viewport: { width: 1440, height: 1000 } })
const save = (name) =>
  page.screenshot({
    path: fileURLToPath(new URL(`../../../../docs/images/${name}.png`, import.meta.url)),
  })

await page.goto(`${url}/?view=compare&scenario=out-of-order`)
await page.getByText('All four agree').waitFor()
await page.getByRole('button', { name: 'Run again' }).click()
await page.getByText('All four agree').waitFor()
await save('compare')

await stop()
