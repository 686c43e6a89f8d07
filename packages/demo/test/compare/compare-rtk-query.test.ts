import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { explore } from '../../src/compare/explore'
import { report } from '../../src/compare/report'
import { verdictOf, runScenario } from '../../src/compare/run-scenario'
import { SCENARIOS } from '../../src/compare/scenarios'
import { readImplementations, sourcesOf, totalLines } from '../../src/compare/sources'
import { IMPLEMENTATIONS, RTK_QUERY, TUTORIAL } from '../../src/implementations'
import { startApi } from '../support/api'

async function run(id) {
  const { url } = await startApi()
  return runScenario(
    SCENARIOS.find((scenario) => scenario.id === id),
    `${url}/api`,
  )
}

test.each(SCENARIOS)('RTK Query is not wrong in "$title"', async ({ id }) => {
  const comparison = await run(id)
  expect(verdictOf(comparison, comparison.rtkQuery)).toBe(
    id === 'overlapping-edits' ? 'By design' : 'Right',
  )
  expect(report([comparison]).exitCode).toBe(0)
})

test('an ending that its design does not explain is wrong, and a failing exit code', async () => {
  const comparison = await run('sign-out')
  const rtkQuery = { ...comparison.rtkQuery, state: comparison.tutorial.state }
  const { text, exitCode } = report([{ ...comparison, rtkQuery }])
  expect([text.match(/WRONG/g).length, exitCode]).toEqual([2, 1])
})

test('after a lost response, the server holds the expense once, and twice for the tutorial thunk', async () => {
  const { lanes, rtkQuery, tutorial } = await run('lost-reply')
  const copies = ({ stored }) => stored.filter((name) => name === 'Umbrella').length
  expect([...lanes, rtkQuery, tutorial].map(copies)).toEqual([1, 1, 1, 1, 1, 2])
})

test('the report counts the orders explored, and gives the shortest that fails', async () => {
  const explored = []
  for (const contender of [...IMPLEMENTATIONS, TUTORIAL]) explored.push(await explore(contender))
  const { text, exitCode } = report([], explored)
  expect(text).toMatch(/Orders +(│ All \d+ .*){5}│ WRONG after \d/)
  expect(text).toMatch(/\(tutorial thunk\):[^]*search=train \w+ before[^]*results for "tra"/)
  expect(exitCode).toBe(0)
  expect(report([], [{ ...explored.at(-1), name: 'saga' }]).exitCode).toBe(1)
  expect(report([], [{ name: 'saga', runs: 9, gaps: ['A timer.'] }]).text).toMatch(
    /│ 9 pass[^]*Left out for saga: A timer/,
  )
})

test("RTK Query's count is of its API alone, and is current in the manual", () => {
  const sources = sourcesOf(RTK_QUERY.folder, readImplementations())
  expect(sources.map(({ path }) => path)).toEqual(['rtk-query/index.ts'])
  const manual = readFileSync(new URL('../../../../docs/comparison.md', import.meta.url), 'utf8')
  expect(manual).toContain(`takes ${totalLines(sources)} lines`)
})
