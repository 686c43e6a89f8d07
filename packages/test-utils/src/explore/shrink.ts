import { follow } from './replay'
import { countDepartures, countFaults, isDeparture, type Choose, type Run } from './run'
import type { Search } from './search'

/** For each of the two stages, so that a report is never long in coming. */
const MAX_TRIES = 200

/** Finds a failing run with the fewest departures from the ordinary order. */
export async function shrink(
  failed: Run,
  play: (choose: Choose) => Promise<Run>,
  search: Search,
): Promise<Run> {
  if (failed.failure?.isStuck) return failed
  const simple = await dropDepartures(failed, play)
  // Dropping cannot find another, shorter way to the failure. Trying all shorter ways can.
  const bounds = { faults: countFaults(simple), departures: countDepartures(simple) - 1 }
  return (await search.findSimpler(bounds, MAX_TRIES)) ?? simple
}

async function dropDepartures(failed: Run, play: (choose: Choose) => Promise<Run>): Promise<Run> {
  let simplest = failed
  let tries = 0
  for (let variants = variantsOf(failed); variants.length && tries++ < MAX_TRIES;) {
    const run = await play(variants.shift()!)
    if (!run.failure || !isSimpler(run, simplest)) continue
    simplest = run
    variants = run.failure.isStuck ? [] : variantsOf(run)
  }
  return simplest
}

const isSimpler = (run: Run, than: Run): boolean =>
  countFaults(run) <= countFaults(than) && countDepartures(run) < countDepartures(than)

/** For each departure: the run that is ordinary from there on, and the one that skips only it. */
function variantsOf({ decisions }: Run): Choose[] {
  const ids = decisions.map(({ chosen }) => chosen.id)
  return decisions.flatMap((decision, index) => {
    if (!isDeparture(decision)) return []
    const before = ids.slice(0, index)
    const rest = ids.slice(decision.chosen.isFault ? index + 1 : index)
    return [follow(before), follow([...before, decision.options[0]!.id, ...rest])]
  })
}
