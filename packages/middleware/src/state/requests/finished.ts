import type { RequestStatus } from '../status'
import { hashOf } from './tally'

const MAX_FINISHED = 200

/** How the last request of one type in one lane ended. */
export interface Finished {
  key: string
  type: string
  result: RequestStatus
  /** A hash of the key. Each request is compared with every entry, and numbers compare faster than strings. */
  hash?: number
}

/** The index of the lane's first result that passes the test, or -1. */
function findResult(
  finished: readonly Finished[],
  key: string,
  test: (lane: Finished) => boolean,
): number {
  const hash = hashOf(key)
  for (let index = 0; index < finished.length; index++) {
    const lane = finished[index]!
    if ((lane.hash ?? hash) === hash && lane.key === key && test(lane)) return index
  }
  return -1
}

/** Puts the result first. It replaces the lane's previous result or, if the list is full, the oldest one. */
export function addResult(
  finished: readonly Finished[],
  { key, type }: Pick<Finished, 'key' | 'type'>,
  result: RequestStatus,
): readonly Finished[] {
  const index = findResult(finished, key, (lane) => lane.type === type)
  const changed = [{ key, type, result, hash: hashOf(key) } as Finished].concat(finished)
  if (index >= 0) changed.splice(index + 1, 1)
  else if (changed.length > MAX_FINISHED) changed.pop()
  return changed
}

const isError = ({ result }: Finished): boolean => result.status === 'failure'

/** Removes the lane's errors. It returns the same list if there are none. */
export function forgetErrors(finished: readonly Finished[], key: string): readonly Finished[] {
  if (findResult(finished, key, isError) < 0) return finished
  return finished.filter((lane) => lane.key !== key || !isError(lane))
}

/** Results from before a reload count as older than any since. */
export const mergeResults = (
  finished: readonly Finished[],
  saved: readonly Finished[],
): readonly Finished[] =>
  finished.reduceRight<readonly Finished[]>(
    (merged, lane) => addResult(merged, lane, lane.result),
    [...saved],
  )
