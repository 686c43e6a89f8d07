/* Of all that happened in a run, what a reader needs. */
import { isDeepStrictEqual } from 'node:util'
import type { Moment, Run } from './run'

export const storyOf = ({ moments }: Run): Moment[] =>
  foldYields(moments.map(withBindingDeparture)).filter(matters)

/**
 * An event that is put off makes a departure of each that comes before it. The last of those says
 * how far it was put off. A step or a reply says so better than a timer does.
 */
function withBindingDeparture(moment: Moment, index: number, all: Moment[]): Moment {
  const isOther = ({ insteadOf }: Moment): boolean =>
    !isDeepStrictEqual(insteadOf, moment.insteadOf)
  const from = all.slice(0, index).findLastIndex(isOther) + 1
  const to = all.findIndex((other, at) => at > index && isOther(other))
  const row = all.slice(from, to < 0 ? undefined : to)
  const binding = row.findLast(({ happening }) => happening.kind !== 'timer') ?? row.at(-1)
  return moment === binding ? moment : { ...moment, insteadOf: undefined }
}

/** A timer of 0 ms right after a step, as user-event sets them, is told as part of that step. */
function foldYields(moments: Moment[]): Moment[] {
  const folded: Moment[] = []
  for (const moment of moments) {
    const { happening, insteadOf, sends } = moment
    const last = folded.at(-1)
    const isYield = happening.kind === 'timer' && happening.delay === 0 && !insteadOf
    if (isYield && last?.happening.kind === 'step') last.sends.push(...sends)
    else folded.push({ ...moment, sends: [...sends] })
  }
  return folded
}

/** A timer that nothing came of is left out. */
const matters = ({ happening, insteadOf, sends, changesState }: Moment): boolean =>
  happening.kind !== 'timer' ||
  Boolean(insteadOf ?? happening.limitOf) ||
  sends.length > 0 ||
  changesState
