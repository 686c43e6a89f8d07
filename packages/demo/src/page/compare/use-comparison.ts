import { useEffect, useState } from 'react'
import { runScenario, type Comparison } from '../../compare/run-scenario'
import type { Scenario } from '../../compare/scenarios'
import { unrecordedFetch } from '../devtools'

/** In milliseconds. The longest scenario takes under two seconds. */
const TIME_LIMIT = 15_000

interface Result {
  comparison?: Comparison
  error?: string
}

/** Runs the scenario. While it runs, there is neither a comparison nor an error. */
export function useComparison(scenario: Scenario): Result & { runAgain(): void } {
  const [round, setRound] = useState(0)
  const [result, setResult] = useState<Result & { scenario: Scenario; round: number }>()

  useEffect(() => {
    const leaving = new AbortController()
    async function run(): Promise<void> {
      const signal = AbortSignal.any([leaving.signal, AbortSignal.timeout(TIME_LIMIT)])
      const outcome = await runScenario(scenario, '/api', { fetch: unrecordedFetch, signal }).then(
        (comparison) => ({ comparison }),
        (error: Error) => ({ error: `The scenario could not run. ${explain(error, signal)}` }),
      )
      if (!leaving.signal.aborted) setResult({ ...outcome, scenario, round })
    }
    // The pause keeps a scenario from running when the arrow keys only pass through it.
    const timer = setTimeout(() => void run(), 100)
    return () => {
      clearTimeout(timer)
      leaving.abort()
    }
  }, [scenario, round])

  const isCurrent = result?.scenario === scenario && result.round === round
  return { ...(isCurrent && result), runAgain: () => setRound(round + 1) }
}

function explain(error: Error, signal: AbortSignal): string {
  if (signal.aborted) return `The server did not answer within ${TIME_LIMIT / 1000} seconds.`
  return error instanceof TypeError ? 'The server cannot be reached.' : error.message
}
