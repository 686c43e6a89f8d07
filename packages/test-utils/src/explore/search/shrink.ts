import { countDeviations, countFaults, isDeviation } from './decisions'
import type { Choose, Execute, Outcome } from './decisions'
import { follow } from './follow'
import type { Search } from './search'

/** The most runs for each of the two stages, so that a report is never long in coming. */
const MAX_DROPS = 200
const MAX_SHORTER_WAYS = 30

/** Finds a failing run with as few deviations from the ordinary order as it can. */
export async function shrink<Run extends Outcome>(
  failed: Run,
  execute: Execute<Run>,
  search: Search<Run>,
): Promise<Run> {
  if (failed.failure?.isStuck) return failed
  const simple = await dropDeviations(failed, execute)
  // Dropping cannot find another, shorter way to the failure. Trying all shorter ways can.
  const bounds = { faults: countFaults(simple), deviations: countDeviations(simple) - 1 }
  return (await search.findSimpler(bounds, MAX_SHORTER_WAYS)) ?? simple
}

async function dropDeviations<Run extends Outcome>(
  failed: Run,
  execute: Execute<Run>,
): Promise<Run> {
  let simplest = failed
  let variants = variantsOf(failed)
  for (let tries = 0; variants.length && tries < MAX_DROPS; tries++) {
    const run = await execute(variants.shift()!)
    if (!run) break
    if (!run.failure || !isSimpler(run, simplest)) continue
    simplest = run
    variants = run.failure.isStuck ? [] : variantsOf(run)
  }
  return simplest
}

const isSimpler = (run: Outcome, than: Outcome): boolean =>
  countFaults(run) <= countFaults(than) && countDeviations(run) < countDeviations(than)

/** For each deviation: the run that is ordinary from there on, and the one that skips only it. */
function variantsOf({ decisions }: Outcome): Choose[] {
  const ids = decisions.map(({ chosen }) => chosen.id)
  return decisions.flatMap((decision, index) => {
    if (!isDeviation(decision)) return []
    const before = ids.slice(0, index)
    const rest = ids.slice(decision.chosen.isFault ? index + 1 : index)
    return [follow(before), follow([...before, decision.options[0]!.id, ...rest])]
  })
}
