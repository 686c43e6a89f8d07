/* Runs must be independent. These find out when they are not, so that no order is blamed for it. */
import { GAPS, SETUP_CAUSES } from './gaps'
import { sendsOf, type Run } from './runtime/run'
import type { Execute } from './search/decisions'
import { follow } from './search/follow'
import { findDifferences } from './state/differences'
import { takeSnapshot } from './state/snapshot'

/** A store that outlives a run hands the next one its cache, and with that hides requests. */
export function hasKeptState({ store: first }: Run, { store }: Run): boolean {
  if (!first || !store || first.ref.deref() !== store.ref.deref()) return false
  return findDifferences(takeSnapshot(first.first), takeSnapshot(store.first)).length > 0
}

/** Whether the first run's store has changed since, although later runs had stores of their own. */
export function isEarlierStoreAlive({ store: first }: Run, { store }: Run): boolean {
  const earlier = first?.ref.deref()
  return Boolean(earlier && earlier !== store?.ref.deref() && earlier.getState() !== first!.last)
}

/**
 * Says what in the set-up has caused this failure, if anything has. The ordinary order passed when it
 * was run first. If it now fails or sends other requests, earlier runs have left something behind.
 */
export async function findSetupCause(
  failed: Run,
  ordinary: Run,
  execute: Execute<Run>,
): Promise<string | undefined> {
  if (failed.failure?.setupCause) return failed.failure.setupCause
  if (failed.trace === ordinary.trace) {
    return failed.gaps.has(GAPS.realConnection) ? GAPS.realConnection : undefined
  }
  const again = await execute(follow([]))
  if (again && !again.failure && sendsOf(again) === sendsOf(ordinary)) return undefined
  if (hasKeptState(ordinary, failed)) return GAPS.keptState
  if (isEarlierStoreAlive(ordinary, failed)) return GAPS.earlierStoreIsAlive
  return again && SETUP_CAUSES.unrepeatable
}
