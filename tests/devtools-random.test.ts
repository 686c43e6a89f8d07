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
