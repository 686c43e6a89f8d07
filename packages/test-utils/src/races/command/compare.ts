/* Where a test's stores end differently in another order, and not just from run to run. */
import { findDifferences, markNoise, type Difference } from '../../explore/state/differences'
import type { Snapshot } from '../../explore/state/snapshot'
import type { StatePath, TestRecord } from '../protocol'

export type StateDifference = Difference & StatePath

const startsWith = (path: readonly string[], prefix: readonly string[]): boolean =>
  prefix.every((name, index) => index < path.length && [path[index], '*'].includes(name))

/** `state.users[*].seenAt` and `users.*.seenAt` are the same path. */
const parsePath = (text: string): string[] =>
  Array.from(
    text.replace(/^state(?=[.[]|$)/, '').matchAll(/\[([^\]]*)\]|[^.[]+/g),
    ([name, bracketed]) => bracketed ?? name,
  )

/** Each snapshot, with what differs in any of the others marked as noise. */
const withNoiseMarked = (snapshots: Snapshot[]): Snapshot[] =>
  snapshots.map((one) => snapshots.filter((other) => other !== one).reduce(markNoise, one))

/** The differences that hold between every run in the ordinary order and every run in the other. */
function steadyDifferences(ordinary: Snapshot[], reordered: Snapshot[]): Difference[] {
  const others = withNoiseMarked(reordered)
  const [first = [], ...rest] = withNoiseMarked(ordinary).flatMap((expected) =>
    others.map((actual) => findDifferences(expected, actual)),
  )
  const pathSets = rest.map((each) => new Set(each.map(({ path }) => JSON.stringify(path))))
  return first.filter(({ path }) => pathSets.every((paths) => paths.has(JSON.stringify(path))))
}

export function compareStores(
  ordinary: TestRecord[],
  reordered: TestRecord[],
  ignore: readonly string[],
): StateDifference[] {
  const counts = [...ordinary, ...reordered].map(({ stores }) => stores.length)
  // Stores are matched by their numbers.
  if (new Set(counts).size > 1) return []

  return Array.from({ length: counts[0]! }, (_, store) => {
    const differencesIn = (moment: 'first' | 'last'): Difference[] =>
      steadyDifferences(
        ordinary.map(({ stores }) => stores[store]![moment]),
        reordered.map(({ stores }) => stores[store]![moment]),
      )
    // A store that tests share carries an earlier test's difference into this one.
    const inherited = differencesIn('first').map(({ path }) => path)
    const excluded = [...ignore.map(parsePath), ...inherited]
    return differencesIn('last')
      .filter(({ path }) => !excluded.some((prefix) => startsWith(path, prefix)))
      .map((difference) => ({ ...difference, store }))
  }).flat()
}
