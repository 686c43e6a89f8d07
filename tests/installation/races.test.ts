/* courier-races from its tarball, on a suite with a planted race and a fixed twin for each kind of mock. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { createApp, install, pack } from './packed'

const app = createApp('tests/installation/races')
const counter = join(createApp(), 'runs')

beforeAll(async () => {
  const tarballs = await Promise.all(['middleware', 'test-utils'].map((name) => pack(app, name)))
  const runners = ['vitest@4', 'jest@30', 'jest-environment-jsdom@30']
  const libraries = ['@reduxjs/toolkit@2', 'axios@1', 'axios-mock-adapter@2', 'msw@2', 'nock@14']
  await install(app, ...runners, ...libraries, ...tarballs)
})

function start(commandLine) {
  const env = { ...process.env, RUN_COUNTER: counter, VITEST: undefined }
  const child = spawn('sh', ['-c', commandLine], { cwd: app, env })
  const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)])
  return { child, ended: ended.then(([[code], stdout, stderr]) => ({ code, stdout, stderr })) }
}

const races = (args) => start(`npx courier-races ${args}`).ended

const SHARED_MOCKS = [
  'a replaced fetch',
  'a mocked module',
  'axios-mock-adapter',
  'nock under http',
]

describe.each([
  ['vitest run --environment=node', ['nock under fetch', 'msw under fetch']],
  [
    'vitest run --environment=jsdom',
    ['msw under fetch', 'msw under XMLHttpRequest', 'a server under XMLHttpRequest'],
  ],
  ['jest --env=node', ['nock under fetch']],
  ['jest --env=jsdom', ['a server under XMLHttpRequest']],
])('%s', { timeout: 600_000 }, (command, mocks) => {
  let result, report, filesBefore

  beforeAll(async () => {
    writeFileSync(counter, '')
    filesBefore = readdirSync(app)
    result = await races(`--json -- npx ${command}`)
    expect(result.code, result.stderr).toBe(1)
    report = JSON.parse(result.stdout)
  })

  test('finds each planted race, as one cause, and nothing else', () => {
    const racy = ['real', 'fake'].flatMap((clock) =>
      [...SHARED_MOCKS, ...mocks].map((kind) => `${clock} timers > racy, with ${kind}`),
    )
    expect(report.findings.map(({ tests }) => tests.map(({ name }) => name))).toEqual([
      [...racy, 'racy, and asserts the result'],
    ])
    expect(report.explored).toBe(2 * racy.length + 1)
  })

  test('names the requests, the values, the action and the failure', () => {
    const [finding] = report.findings
    expect(finding).toMatchObject({
      overtaken: 'GET /search?q=a',
      overtaker: 'GET /search?q=ab',
      differences: [
        { path: 'state.result', expected: "'ab'", actual: "'a'", action: 'search/fulfilled' },
      ],
    })
    expect(finding.tests.at(-1).failure).toContain('ab')
  })

  test('lists the tests that it could not explore', () => {
    expect(report.notExplored.map(({ name, reason }) => [name, reason])).toEqual([
      ['fails already', 'It fails as it is.'],
      ['fails in every third run', expect.stringContaining('flaky')],
      ['fails from any delay', expect.stringContaining('delayed')],
    ])
  })

  test('shows its progress, and writes no file', () => {
    expect(result.stderr).toMatch(/^Run 1: .*\nRun 2: /m)
    expect(readdirSync(app)).toEqual(filesBefore)
  })

  test('gives a command that replays the finding', async () => {
    const { code, stdout } = await start(report.findings[0].replay).ended
    expect(stdout).toContain('Race 1: GET /search?q=ab is answered before GET /search?q=a')
    expect(stdout).toContain('Seen in 1 test:')
    expect(stdout).toContain('written by search/fulfilled')
    expect(code).toBe(1)
  })
})

/** Writes a suite of one Vitest test, and returns the command that runs it. */
function suiteOf(name, body) {
  mkdirSync(join(app, name))
  const imports = `import { test } from 'vitest'
    import { asRequest } from '@redux-courier/test-utils'
    import { createStore, search, searchTwice } from '../app.cjs'
    const get = asRequest('get', async (path) => path)`
  writeFileSync(
    join(app, name, 'one.vitest.mjs'),
    `${imports}\ntest('one', async () => { ${body} }, 600_000)`,
  )
  return `npx vitest run --dir ${name}`
}

test('an ignored difference is no finding, and a broken file is named', async () => {
  const suite = suiteOf('ignored', 'await searchTwice(createStore(get))')
  writeFileSync(join(app, 'ignored', 'broken.vitest.mjs'), "throw new Error('broken')")
  const { code, stdout } = await races(`--ignore state.result -- ${suite}`)
  expect([code, stdout]).toEqual([0, expect.stringContaining('Found no race.')])
  expect(stdout).toMatch(/The file failed to load.*\n.*broken.vitest.mjs/)
})

test('of several overlapping requests, it names the two that race', async () => {
  const suite = suiteOf(
    'crowded',
    "await Promise.all([get('/before'), searchTwice(createStore(get)), get('/after')])",
  )
  const [finding] = JSON.parse((await races(`--json -- ${suite}`)).stdout).findings
  expect([finding.overtaken, finding.overtaker]).toEqual([
    "get('/search?q=a')",
    "get('/search?q=ab')",
  ])
  expect(finding.order).toHaveLength(4)
})

test.each([
  ['The test command is missing', () => ''],
  ['"no-such-runner" was not found', () => '-- no-such-runner'],
  ['--orders must be a whole number', () => '--orders many -- npx vitest run'],
  ['must not write snapshots', () => '-- npx jest -u'],
  ['The setup file was not loaded', () => `-- npx jest --config '{"testMatch":["**/plain.cjs"]}'`],
  [
    'No store was found',
    () => `-- ${suiteOf('storeless', "await Promise.all([get('a'), get('b')])")}`,
  ],
  [
    'No test had overlapping requests',
    () => `-- ${suiteOf('serial', "await createStore(get).dispatch(search('a'))")}`,
  ],
])('it exits with 2 and says: %s', async (message, toArguments) => {
  const { code, stderr } = await races(toArguments())
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})

test('Ctrl-C ends the processes that it started', async () => {
  const pidFile = join(app, 'worker.pid')
  const suite = suiteOf(
    'endless',
    `(await import('node:fs')).writeFileSync(${JSON.stringify(pidFile)}, String(process.pid))
    await new Promise(() => {})`,
  )
  const { child, ended } = start(`exec node_modules/.bin/courier-races -- ${suite}`)
  const readPid = () => existsSync(pidFile) && Number(readFileSync(pidFile, 'utf8'))
  const worker = await vi.waitUntil(readPid, { timeout: 60_000 })
  child.kill('SIGINT')
  expect((await ended).code).toBe(130)
  await vi.waitFor(() => expect(() => process.kill(worker, 0)).toThrow('ESRCH'), 30_000)
})
