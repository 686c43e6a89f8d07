/* Retakes the pictures in the docs: `pnpm screenshots`. */
import { fileURLToPath } from 'node:url'
import { startDemoAndBrowser } from './demo-and-browser'

const { browser, url, stop } = await startDemoAndBrowser()
const page = await browser.newPage({ viewport: { width: 1440, height: 1700 } })
page.setDefaultTimeout(90_000)
const save = (name) =>
  page.screenshot({
    path: fileURLToPath(new URL(`../../../../docs/images/${name}.png`, import.meta.url)),
  })

await page.goto(`${url}/?view=compare&scenario=out-of-order`)
await page.getByText('5 right, 1 wrong').waitFor()
await page.getByRole('button', { name: 'Run again' }).click()
await page.getByText('5 right, 1 wrong').waitFor()
const timeline = await page.getByRole('region', { name: 'What each one did' }).boundingBox()
await page.setViewportSize({ width: 1440, height: Math.ceil(timeline.y + timeline.height) + 16 })
await page.mouse.move(0, 0)
await save('compare')

await page.setViewportSize({ width: 1440, height: 900 })
await page.goto(url)
await page.getByText('23 expenses').waitFor()
const press = (name) => page.getByRole('button', { name }).last().click()
await press('Requests')
await page.getByLabel('Latency').fill('200')
await page.getByLabel('Search').pressSequentially('tra', { delay: 120 })
await page.getByText('2 expenses').waitFor()
await press('Edit Tram pass')
await page.keyboard.type(', monthly\n')
await page.getByText('monthly').first().waitFor()
await page.getByText('2 expenses').waitFor()
await press('Faults')
await press('Add rule')
await press('Faults')
await page.getByLabel('Search').fill('rent')
await page.getByRole('button', { name: 'Retry' }).waitFor()
await page.getByRole('option', { name: 'UPDATE_EXPENSE' }).click()
await press('State')
await page.evaluate('scrollTo(0, 0)')
await save('inspector')

await stop()
