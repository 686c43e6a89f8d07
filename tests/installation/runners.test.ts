/* test-utils from its tarball, in the runners that people have. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { createApp, install, pack } from './packed'
import { root, run } from './run'

const PACKAGES = ['middleware', 'test-utils']
const LIBRARIES = ['@reduxjs/toolkit@2', 'redux-saga@1', 'axios@1', '@types/node@20']
const reactOf = (major) => [
  ...[`react@${major}`, `react-dom@${major}`, 'react-redux@9'],
  ...['@testing-library/react@16', '@testing-library/dom@10'],
]
/** The tests of suite.cjs under each kind of timer, and that of the matchers. */
const PASSES = { node: 2 * 11 + 1, jsdom: 2 * 12 + 1 }

function appWith(packages) {
  const app = createApp('tests/installation/runners')
  beforeAll(async () => {
    const tarballs = await Promise.all(PACKAGES.map((name) => pack(app, name)))
    await install(app, ...packages, ...LIBRARIES, ...tarballs)
  })
  return app
}

/** Only the test that leaves a mock unused may fail, for its harness disposes of itself. */
async function expectReport(app, environment, command) {
  const file = join(app, `${environment}.json`)
  const output = await run(app, 'npx', ...command, `--outputFile=${file}`).catch(String)
  const { numPassedTests, testResults } = JSON.parse(readFileSync(file, 'utf8'))
  const failures = testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ status }) => status !== 'passed')
    .map(({ title, failureMessages }) => [title, failureMessages.join()])
  expect(failures, output).toEqual([['MUST FAIL', expect.stringContaining('GET /unused')]])
  expect(numPassedTests).toBe(PASSES[environment])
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
  [3, 18],
  [4, 19],
])('Vitest %i, with React %i', (major, react) => {
  const app = appWith([`vitest@${major}`, 'jsdom@26', ...reactOf(react)])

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
    expect(report).toContain('# pass 11\n# fail 0')
  })
})
