import { expect, test } from 'vitest'
import { usePage } from '../devtools/page/open'

const open = usePage()

const focused = (page) =>
  page.evaluate("document.querySelector('courier-inspector').shadowRoot.activeElement?.textContent")
const sendMany =
  "for (let n = 1; n <= 60; n++) await send('/rows/' + n, { fetch: async () => Response.json(n) })"

test('an empty list says what it needs', async () => {
  const { panel, press } = await open()
  await press('Requests')
  expect(await panel.innerText()).toContain('need devtools.recordNetwork()')
})

test('the filter, the selection, its tab and the scroll position outlive Escape, Holdings and Close', async () => {
  const { page, panel, press, rows, run } = await open()
  await run(sendMany)
  await press('Requests')
  const filter = panel.getByLabel('Filter')
  await filter.fill('GET /rows')
  await panel.getByRole('listbox').press('Home')
  await panel.getByRole('listbox').press('PageDown')
  await press('Actions')
  await rows.getByText('GET /rows/1', { exact: true }).waitFor()
  const place = () =>
    Promise.all([
      filter.inputValue(),
      panel
        .getByRole('listbox')
        .getByRole('option', { selected: true })
        .locator('.url')
        .allInnerTexts(),
      panel.getByRole('button', { pressed: true }).allInnerTexts(),
      panel.getByRole('listbox').evaluate(({ scrollTop }) => scrollTop),
    ])
  const before = await place()
  expect(before.slice(0, 3)).toEqual(['GET /rows', ['GET /rows/11'], ['Actions']])

  await filter.press('Escape')
  expect(await place()).toEqual(before)
  await panel.getByRole('tab', { name: 'Holdings' }).click()
  await panel.getByRole('tab', { name: 'Requests' }).click()
  await expect.poll(place).toEqual(before)
  await page.keyboard.press('Escape')
  await press('Requests')
  await expect.poll(place).toEqual(before)
})

test('a row is deselected by another click or by a button, and not by a double click', async () => {
  const { panel, press, rows, run } = await open()
  await run("await send('/a')")
  await press('Requests')
  const details = panel.getByRole('region', { name: 'Request details' })
  await rows.dblclick({ position: { x: 20, y: 10 } })
  await press('Close details')
  await details.waitFor({ state: 'detached' })
  await panel.locator('.list:focus').waitFor()
  await rows.click()
  await details.waitFor()
  await rows.click()
  await details.waitFor({ state: 'detached' })
})

test('a double click adds one rule, Clear keeps the held row, and Undo keeps the focus', async () => {
  const { page, panel, press, rows, run } = await open()
  await run("await send('/done')")
  await press('Requests')
  await press('Faults')
  await panel.getByLabel('Fault', { exact: true }).selectOption('Hold the response')
  await panel.getByRole('button', { name: 'Add rule' }).dblclick()
  await panel.getByText('That rule is on.').waitFor()
  expect(await run('return devtools.rules().length')).toBe(1)

  await run("send('/held')")
  await rows.getByText('held', { exact: true }).waitFor()
  await press('Clear')
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringContaining('/held')])
  await panel.getByRole('button', { name: /Undo/ }).press('Enter')
  await rows.getByText('200', { exact: true }).waitFor()
  expect(await focused(page)).toBe('Requests')
})

test('attempts are numbered from 1, each with its result, by which the filter finds the request', async () => {
  const { panel, press, rows, run } = await open(
    (exchange) => exchange.url === '/a' && exchange.json(null),
  )
  await run(`
    await send('/a')
    const responses = [Response.json(null, { status: 503 }), new Promise(() => {})]
    await send('/b', { fetch: async () => responses.shift(), timeout: 500, retry: { limit: 1, delay: () => 1 } })`)
  await press('Requests')
  await panel.getByLabel('Filter').fill('timeout 503')
  await expect.poll(() => rows.count()).toBe(1)
  await rows.click()
  await press('Attempts')
  await expect
    .poll(() => panel.locator('td:first-child, td:last-child').allInnerTexts())
    .toEqual(['Attempt 1', '503', 'Backoff', '', 'Attempt 2', 'timeout'])
})

test('at 390 by 700, the list and the details stay usable beside the fault form', async () => {
  const { page, panel, press, rows, run } = await open(undefined, {
    viewport: { width: 390, height: 700 },
  })
  await run(`${sendMany}; devtools.addRule({ match: '/none', status: 500 })`)
  await page.evaluate('scrollTo(0, 1e4)')
  const [line, launcher] = await Promise.all(
    [page.getByText('The last line'), panel].map((part) => part.boundingBox()),
  )
  expect(line.y + line.height).toBeLessThanOrEqual(launcher.y)

  await press('Requests')
  await press('Faults')
  await rows.last().click()
  const content = panel.getByRole('group', { name: 'Response' })
  const [list, details] = await Promise.all(
    [panel.getByRole('listbox'), content].map((part) => part.boundingBox()),
  )
  expect(Math.min(list.height, details.height)).toBeGreaterThan(100)
  expect(details.y + details.height).toBeLessThanOrEqual(700)
  await expect
    .poll(
      async () =>
        (await panel.getByRole('listbox').getByRole('option', { selected: true }).boundingBox()).y,
    )
    .toBeLessThan(list.y + list.height - 20)
})
