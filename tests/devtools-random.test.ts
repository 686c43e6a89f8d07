import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { record, scripts } from './support/random-recordings'
import { runTestFiles } from './support/run-test-files'

afterEach(() => vi.useRealTimers())

const SEED = Number(process.env.SEED ?? 1)

async function recordMany(numRuns, maxLength) {
  vi.useFakeTimers()
  const recordings = []
  for (const script of fc.sample(scripts(maxLength), { seed: SEED, numRuns }))
    recordings.push(await record(script))
  vi.useRealTimers()
  return recordings
}

function expectAllToPass(sources) {
  const results = runTestFiles({ ...sources })
  for (const [index, source] of sources.entries()) expect(results[index], source).toBe('passed')
}

test('the exported test of any recording passes', { timeout: 300_000 }, async () => {
  const recordings = await recordMany(150, 14)
  const records = recordings.flatMap((devtools) => devtools.records())
  expect(new Set(records.map(({ outcome }) => outcome)).size).toBe(9)
  expect(records.some(({ queued, outcome }) => queued && outcome === 'setup')).toBe(true)
  expectAllToPass(recordings.map((devtools) => devtools.toTest()))
})

test(
  'so does its exploring test, given a state with no race in it',
  { timeout: 300_000 },
  async () => {
    // Every order has a final action for each STARTED.
    const reducer = `(open = 0, { type, meta }) => open + (!meta ? 0 : /STARTED|BEGUN/.test(type) ? 1 : -1)`
    const isSent = ({ outcome }) => outcome !== 'setup' && outcome !== 'aborted'
    const sources = (await recordMany(40, 5))
      .filter((devtools) => devtools.records().some(isSent))
      .map((devtools) =>
        devtools
          .toTest({ explore: true })
          .replace('createHarness({})', `createHarness({ reducer: ${reducer} })`)
          .replace('    setup,', '    setup, maxRuns: 10,'),
      )
    expect(sources.length).toBeGreaterThan(25)
    expectAllToPass(sources)
  },
)
