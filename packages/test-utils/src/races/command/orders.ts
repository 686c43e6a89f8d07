/* Which other orders a test's responses are tried in. */
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand'
import type { Group, TestRecord } from '../protocol'

/** A test with few requests has few orders, so random tries soon repeat one. */
const TRIES_PER_ORDER = 20

/**
 * Up to `count` different orders. The first reverses every group, so that each response overtakes
 * every earlier one. The others are random.
 */
export function otherOrders(groups: Group[], count: number, seed: number): Group[][] {
  const generator = xoroshiro128plus(seed)
  function shuffle(group: Group): Group {
    const left = [...group]
    return group.flatMap(() =>
      left.splice(unsafeUniformIntDistribution(0, left.length - 1, generator), 1),
    )
  }

  const orders = new Map<string, Group[]>()
  const add = (order: Group[]): unknown => orders.set(JSON.stringify(order), order)
  add(groups)
  add(groups.map((group) => group.toReversed()))
  for (let tries = 0; orders.size <= count && tries < count * TRIES_PER_ORDER; tries++) {
    add(groups.map(shuffle))
  }
  return [...orders.values()].slice(1)
}

/** The ids of a request whose response ordinarily arrives first, and of one that overtook it. */
export interface Overtaking {
  overtaken: string
  overtaker: string
}

/** The pairs whose responses this run delivered in the other order than `groups` has them. */
export function overtakings(groups: Group[], { requests }: TestRecord): Overtaking[] {
  const deliveredAt = (id: string): number =>
    requests.find((each) => each.id === id && !each.wasAborted)?.deliveredAt ?? NaN
  return groups.flatMap((group) =>
    group.flatMap((overtaken, index) =>
      group
        .slice(index + 1)
        .filter((overtaker) => deliveredAt(overtaker) < deliveredAt(overtaken))
        .map((overtaker) => ({ overtaken, overtaker })),
    ),
  )
}
