import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { report } from '../../src/compare/report'
import { runScenario, summarise } from '../../src/compare/run-scenario'
import { SCENARIOS } from '../../src/compare/scenarios'
import { countLines, readImplementations, sourcesOf } from '../../src/compare/sources'
import { CONTENDERS, TUTORIAL } from '../../src/implementations'
import { listen } from '../../src/server/listen'
import { lunch, startApi } from '../support/api'

test("in each scenario the four agree and are right, and the user's expenses are untouched", async () => {
  const { url, call } = await startApi()
  const mine = (await call('POST', '/expenses', lunch)).body
  const comparisons = await Promise.all(
    SCENARIOS.map((scenario) => runScenario(scenario, `${url}/api`)),
  )
  for (const { scenario, lanes, tutorial, agree } of comparisons) {
    expect(lanes.map(summarise)).toEqual(Array(4).fill(scenario.expected))
    expect(agree, scenario.id).toBe(true)
    expect(summarise(tutorial) === scenario.expected, scenario.id).toBe(scenario.id === 'success')
  }
  expect((await call('GET', '/expenses')).body.items).toEqual([mine])
})

test('a disagreement is named, and is a failing exit code', async () => {
  const { url } = await startApi()
  const comparison = await runScenario(SCENARIOS[1], `${url}/api`, {
    contenders: [...CONTENDERS.slice(1), TUTORIAL],
  })
  expect(report([comparison])).toEqual({
    text: expect.stringContaining('The four disagree in: Server error.'),
    exitCode: 1,
  })
})

test('the compare command prints its table and exits with 0', async () => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', 'src/compare/main.ts'],
    {
      cwd: new URL('../..', import.meta.url),
    },
  )
  expect(stdout.match(/│ yes/g)).toHaveLength(SCENARIOS.length)
})

test('scratch data is gone once it is deleted', async () => {
  const { call } = await startApi()
  const path = `/scratch/${(await call('POST', '/scratch')).body.id}`
  expect((await call('GET', `${path}/expenses`)).status).toBe(200)
  await call('DELETE', path)
  expect((await call('GET', `${path}/expenses`)).status).toBe(404)
})

test('lines of code leave out comments and blanks', () => {
  expect(
    countLines("/* a\n b */\n\n// c\nconst url = 'http://x/*'\n  /** d */\nrun() // e */\n"),
  ).toBe(2)
})

test('only the middleware implementation uses our library, and helpers count for those that import them', () => {
  const files = readImplementations()
  const users = CONTENDERS.filter(({ folder }) =>
    sourcesOf(folder, files).some(({ code }) => code.includes('@redux-courier')),
  )
  expect(users.map(({ name }) => name)).toEqual(['middleware'])
  expect(sourcesOf('saga', files).map(({ path }) => path)).toEqual([
    'saga/index.ts',
    'saga/effects.ts',
    'by-hand/fetch-json.ts',
  ])
})

test('a run rejects if the server does not answer, at its start or in the middle', async () => {
  for (const answersFirst of [false, true]) {
    const controller = new AbortController()
    const { url, close } = await listen((request, response) => {
      if (answersFirst && request.url === '/scratch') response.end('{ "id": "1" }')
      else controller.abort(new Error('Too late.'))
    }, 0)
    onTestFinished(close)
    await expect(runScenario(SCENARIOS[0], url, { signal: controller.signal })).rejects.toThrow(
      'Too late.',
    )
  }
})
