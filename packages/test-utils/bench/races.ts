/*
 * How long courier-races takes with its defaults, beside a plain run of the same suite. Every file of
 * the suite has overlapping requests, and one has a race, so that the confirming runs count too.
 */
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const FILES = 5
const TESTS_PER_FILE = 10
const ROUNDS = 3

const pathOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** Each test loads three things at once, and waits 5 ms for each. */
const testFile = (hasRace: boolean): string => `
  import { trackStore } from '@redux-courier/test-utils/races'
  import { configureStore } from '@reduxjs/toolkit'
  import { expect, test, vi } from 'vitest'

  vi.stubGlobal('fetch', (url) => new Promise((resolve) => setTimeout(resolve, 5, new Response(url))))
  const reducer = (state = {}, { type, name }) =>
    type === 'loaded' ? { ...state, [name]: true, last: ${hasRace} && name } : state

  test.each(Array(${TESTS_PER_FILE}).fill(0))('loads %#', async () => {
    const store = trackStore(configureStore({ reducer }))
    const load = async (url) => store.dispatch({ type: 'loaded', name: await (await fetch(url)).text() })
    await Promise.all(['a', 'b', 'c'].map(load))
    expect(store.getState()).toMatchObject({ a: true, b: true, c: true })
  })`

const app = mkdtempSync(join(tmpdir(), 'courier-'))
symlinkSync(pathOf('../../../node_modules'), join(app, 'node_modules'), 'junction')
writeFileSync(
  join(app, 'vitest.config.mjs'),
  "export default { test: { setupFiles: ['@redux-courier/test-utils/races'] } }",
)
for (let index = 0; index < FILES; index++) {
  writeFileSync(join(app, `${index}.test.mjs`), testFile(index === 0))
}

function seconds(args: string[], expectedStatus: number): number {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: app })
  assert.equal(status, expectedStatus, `${stdout}${stderr}`)
  return (performance.now() - start) / 1000
}

const vitest = [join(app, 'node_modules/vitest/vitest.mjs'), 'run', '--no-cache']
const command = [pathOf('../dist/esm/races-command.js'), '--', process.execPath, ...vitest]
const rounds = Array.from({ length: ROUNDS }, () => {
  const [plain, explored] = [seconds(vitest, 0), seconds(command, 1)]
  return { plain, explored, ratio: explored / plain }
})
rmSync(app, { recursive: true })

const { plain, explored, ratio } = rounds.sort((a, b) => a.ratio - b.ratio)[ROUNDS >> 1]!
console.log(
  `\ncourier-races: ${explored.toFixed(1)} s, against ${plain.toFixed(1)} s for the plain run ` +
    `(${ratio.toFixed(1)} times)`,
)
