import type { Group, RequestRecord } from './protocol'

/**
 * Divides a test's requests into groups that were all in flight at one time, each in the order of its
 * responses. No member of a group can depend on another's response, so any order is a possible one.
 */
export function findOverlaps(requests: readonly RequestRecord[]): Group[] {
  let left = requests
    .filter(({ deliveredAt, wasAborted }) => deliveredAt !== undefined && !wasAborted)
    .sort((a, b) => a.deliveredAt! - b.deliveredAt!)
  const groups: Group[] = []
  while (left.length > 0) {
    const firstResponseAt = left[0]!.deliveredAt!
    const group = left.filter(({ sentAt }) => sentAt < firstResponseAt)
    left = left.filter(({ sentAt }) => sentAt > firstResponseAt)
    if (group.length > 1) groups.push(group.map(({ id }) => id))
  }
  return groups
}
