import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { SCENARIOS } from '../../src/compare/scenarios'
import { countLines } from '../../src/compare/sources'
import { expectAccessible, LOOKS, useDemo } from '../support/browser'

const open = useDemo()

test('each scenario runs on five lanes, of which the four agree', async () => {
  const page = await open()
  await page.getByRole('link', { name: 'Compare' }).click()
  for (const { id, title, expected } of SCENARIOS) {
    await page.getByRole('radio', { name: title }).check()
    await expect
      .poll(() => page.locator('.ending > p').allTextContents())
      .toEqual([
        ...Array(4).fill(`Right ${expected}`),
        expect.stringMatching(id === 'success' ? /^Right/ : /^Wrong/),
      ])
    expect(await page.getByRole('status').textContent()).toBe('All four agree')
  }
})

test('a lane shows each request and action, and the sources are the real files', async () => {
  const page = await open('?view=compare&scenario=out-of-order')
  await page.getByText('All four agree').waitFor()
  expect(
    await page
      .getByRole('region', { name: 'middleware', exact: true })
      .getByRole('listitem')
      .allTextContents(),
  ).toEqual([
    'GET ?search=tra · aborted',
    'GET ?search=train · 200',
    'STARTED',
    'FAILURE',
    'STARTED',
    'SUCCESS',
  ])

  const file = readFileSync(
    new URL('../../src/implementations/middleware/index.ts', import.meta.url),
    'utf8',
  )
  const source = page.getByRole('region', { name: 'Source of middleware' })
  expect((await source.locator('pre').textContent()).replace(/\s/g, '')).toBe(
    file.replace(/\s/g, ''),
  )
  expect(await source.locator('.badge').textContent()).toBe(`${countLines(file)} lines of code`)
  expect(await source.locator('.keyword').first().textContent()).toBe('import')
})

test.each(LOOKS)('it is accessible at $width px in $colorScheme', async (look) => {
  const page = await open('?view=compare&scenario=flaky', look)
  await page.getByText('All four agree').waitFor()
  await expectAccessible(page)
})
