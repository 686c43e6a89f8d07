/* test-utils from its tarball, in the runners that people have. */
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { createApp, install, pack } from './packed'
import { lowestPeers } from './peer-versions'
import { root, run } from './run'

const PACKAGES = ['middleware', 'test-utils']
const LIBRARIES = ['@reduxjs/toolkit@2', 'redux-saga@1', 'axios@1', '@types/node@20']
const MATCHER_CASES = 'packages/test-utils/test/support/matcher-cases.cjs'
const reactOf = (major) => [
  ...[`react@${major}`, `react-dom@${major}`, 'react-redux@9'],
  ...['@testing-library/react@16', '@testing-library/dom@10'],
]
/** The tests of suite.cjs, which run under each kind of timer. */
const SUITE_TESTS = { node: 2 * 14, jsdom: 2 * 15 }
/** The further tests in each runner's own file. */
const OWN_TESTS = { jest: 2, vitest: 1 }

function appWith(packages) {
  const app = createApp('tests/installation/runners')
  beforeAll(async () => {
    cpSync(join(root, MATCHER_CASES), join(app, 'matcher-cases.cjs'))
    const tarballs = await Promise.all(PACKAGES.map((name) => pack(app, name)))
    await install(app, ...packages, ...LIBRARIES, ...tarballs)
  })
  return app
}

/** Only the test that leaves a mock unused may fail, for its harness disposes of itself. */
async function expectReport(app, environment, command) {
  const file = join(app, `${environment}.json`)
  const output = await run(app, 'npx', ...command, `--outputFile=${file}`).catch(String)
  const { testResults } = JSON.parse(readFileSync(file, 'utf8'))
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults)
  const failures = tests
    .filter(({ status }) => status !== 'passed')
    .map(({ title, failureMessages }) => [title, failureMessages.join()])
  expect(failures, output).toEqual([['MUST FAIL', expect.stringContaining('GET /unused')]])
  const cases = tests.filter(({ ancestorTitles }) => ancestorTitles.includes('matcher cases'))
  expect(cases.length).toBeGreaterThan(150)
  expect(tests.length - cases.length - failures.length).toBe(
    SUITE_TESTS[environment] + OWN_TESTS[command[0]],
  )
}

function compile(app, ...args) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--target', 'es2022']
  return run(app, process.execPath, tsc, ...flags, ...args)
}

describe.each([
  [29, 18],
  [30, 19],
])('Jest %i, with React %i', (major, react) => {
  const jest = ['jest', 'jest-environment-jsdom', '@types/jest'].map((name) => `${name}@${major}`)
  const app = appWith([...jest, ...reactOf(react)])

  test.each(['node', 'jsdom'])('passes in %s', (environment) =>
    expectReport(app, environment, [
      ...['jest', '--json', `--env=${environment}`, '--testTimeout=60000'],
      ...['--testMatch', '**/jest.spec.cjs'],
    ]),
  )

  test('knows the types of the matchers', async () => {
    expect(await compile(app, '--module', 'node16', 'jest-typed.ts')).toBe('')
  })
})

describe.each([
  [lowestPeers('test-utils').vitest[0], 18],
  ['3', 18],
  ['4', 19],
])('Vitest %s, with React %i', (version, react) => {
  const app = appWith([`vitest@${version}`, 'jsdom@26', ...reactOf(react)])

  test.each(['node', 'jsdom'])('passes in %s', (environment) =>
    expectReport(app, environment, [
      ...['vitest', 'run', 'vitest.spec', '--reporter=json'],
      ...[`--environment=${environment}`, '--testTimeout=60000'],
    ]),
  )

  test('knows the types of the matchers', async () => {
    expect(await compile(app, '--module', 'preserve', 'vitest-typed.ts')).toBe('')
  })
})

describe('node:test', () => {
  const app = appWith([])

  test('passes without React or another runner', async () => {
    const report = await run(app, process.execPath, '--test-reporter=tap', 'node.spec.mjs')
    expect(report).toContain('# pass 14\n# fail 0')
  })
})
