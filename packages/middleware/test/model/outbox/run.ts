/*
 * Runs many sessions outside the test runner, and reports its progress.
 * Usage: npx tsx run.ts COUNT [FIRST_SEED]. With a count of 1, it prints that session's trace.
 */
import { withBrowserGlobals } from './browser'
import { runSession } from './session'

const SLICE = 5000
const [count = 100_000, firstSeed = 1] = process.argv.slice(2).map(Number)
const totals = { sessions: 0, violations: 0 }
const trace = count === 1 ? [] : undefined

await withBrowserGlobals(async () => {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const { violations, counts } = await runSession(seed, { trace })
    for (const name in counts) totals[name] = (totals[name] ?? 0) + counts[name]
    totals.sessions++
    if (trace) console.log(trace.join('\n'))
    if (violations.length > 0) {
      console.log(`Seed ${seed}: ${violations[0]}`)
      totals.violations++
      process.exitCode = 1
    }
    if (totals.sessions % SLICE === 0 || totals.sessions === count) {
      const cpuSeconds = Math.round(process.cpuUsage().user / 1e5) / 10
      console.log(JSON.stringify({ ...totals, cpuSeconds }))
    }
  }
})
