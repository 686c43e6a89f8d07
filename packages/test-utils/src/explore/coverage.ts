import { redactText } from '../messages/redact'
import { GAPS } from './gaps'
import type { Run } from './runtime/run'
import { messageOf } from './runtime/stray-errors'
import { hasKeptState, isEarlierStoreAlive } from './setup-causes'

const NOTHING_SENT =
  'The flow sent no request, so it has no orders to explore. Check that run or a step triggers ' +
  'one, and that the app sends it through the global fetch, XMLHttpRequest or http. Wrap any ' +
  'other client, such as a mocked module, in asRequest.'

const NOTHING_INCLUDED =
  'only returned false for every request, so the flow has no orders to explore.'

/** What the runs of one exploration have looked at, taken together. */
export class Coverage {
  /** The first run. */
  ordinary: Run | undefined
  /** Whether any run asked for the time. */
  readsTime = false

  /** A run may add to its gaps after it has ended. */
  readonly #gapsOfRuns: Set<string>[] = []
  #latest: Run | undefined
  /** The run that took the most steps. */
  #furthest: Run | undefined
  #hasSent = false
  #hasExplored = false

  add(run: Run): void {
    this.ordinary ??= run
    this.#latest = run
    if (hasKeptState(this.ordinary, run)) run.gaps.add(GAPS.keptState)
    if (run.stepsTaken > (this.#furthest?.stepsTaken ?? -1)) this.#furthest = run
    this.#gapsOfRuns.push(run.gaps)
    this.readsTime ||= Boolean(run.readsTime)
    this.#hasSent ||= run.requests.sent > 0
    this.#hasExplored ||= run.requests.explored > 0
  }

  /** Says why there was nothing to explore, if that is so. */
  explainEmptiness(): string | undefined {
    if (!this.#hasSent) return NOTHING_SENT
    return this.#hasExplored ? undefined : NOTHING_INCLUDED
  }

  gaps(): string[] {
    const gaps = new Set(this.#gapsOfRuns.flatMap((each) => [...each]))
    const blocked = this.#furthest?.blockedStep
    if (blocked) {
      const [error = ''] = blocked.error ? redactText(messageOf(blocked.error)).split('\n') : []
      gaps.add(GAPS.stepNeverTaken(blocked.name, error))
    }
    return [...gaps]
  }

  /** The gaps for runs that went differently under the same choices. */
  explainUnrepeatable(): string[] {
    const isAlive = isEarlierStoreAlive(this.ordinary!, this.#latest!)
    return [GAPS.unrepeatable, ...(isAlive ? [GAPS.earlierStoreIsAlive] : [])]
  }
}
