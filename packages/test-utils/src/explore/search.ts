/*
 * The runs of a flow form a tree that is known only as far as it has been walked. Each choice that
 * a run passed by is a branch. A walk takes one branch and adds no fault after it, so it is a run
 * that no other walk makes, and its number of faults is known beforehand.
 *
 * Walks take turns. One takes a branch with the fewest departures and is ordinary from there on,
 * for most races need only one or two. The next takes a branch near the root and goes on at random,
 * so that a search that is cut short has also been to the far corners.
 */
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand'
import { isDeparture, type Choose, type Decision, type Option, type Run } from './run'

interface Branch {
  /** The decisions of the run that passed it by, of which the first `depth` lead here. */
  decisions: readonly Decision[]
  depth: number
  option: Option
  faults: number
  departures: number
  isTaken?: boolean
}

/** Branches by their number of faults, and then by rank. */
type Shelves = Branch[][][]

export interface Search {
  /** Plays runs that no earlier call has, until one fails, none is left or `maxRuns` are made. */
  findFailure(maxRuns: number): Promise<Run | undefined>
  /** Plays at most `maxRuns` of the runs within these bounds, the simplest first. */
  findSimpler(
    bounds: { faults: number; departures: number },
    maxRuns: number,
  ): Promise<Run | undefined>
  runs(): number
  isComplete(): boolean
  /** False if the same choices once led to different options. */
  isRepeatable(): boolean
}

export function createSearch(play: (choose: Choose) => Promise<Run>, seed: number): Search {
  const generator = xoroshiro128plus(seed)
  const randomBelow = (count: number): number =>
    unsafeUniformIntDistribution(0, count - 1, generator)
  const byDepartures: Shelves = []
  const byDepth: Shelves = []
  /** How many branches are left, by their number of faults. */
  const left: number[] = []
  let runs = 0
  let isRepeatable = true

  function noteBranches({ decisions }: Run, from: number): void {
    let faults = 0
    let departures = 0
    for (const [depth, decision] of decisions.entries()) {
      for (const option of depth < from ? [] : decision.options) {
        if (option.id === decision.chosen.id) continue
        const branch = {
          decisions,
          depth,
          option,
          faults: faults + Number(Boolean(option.isFault)),
          departures: departures + Number(isDeparture({ ...decision, chosen: option })),
        }
        shelve(byDepartures, branch.departures, branch)
        shelve(byDepth, depth, branch)
        left[branch.faults] = (left[branch.faults] ?? 0) + 1
      }
      faults += Number(Boolean(decision.chosen.isFault))
      departures += Number(isDeparture(decision))
    }
  }

  /** Takes one of the branches of the lowest rank. */
  function take(shelves: Shelves, faults: number, maxRank = Infinity): Branch | undefined {
    for (const shelf of shelves[faults]?.slice(0, maxRank + 1) ?? []) {
      while (shelf?.length) {
        const [branch] = shelf.splice(randomBelow(shelf.length), 1)
        if (branch!.isTaken) continue
        branch!.isTaken = true
        left[faults]!--
        return branch
      }
    }
    return undefined
  }

  async function walk(branch: Branch | undefined, isRandom: boolean): Promise<Run> {
    const from = branch ? branch.depth + 1 : 0
    let depth = 0
    const run = await play((options) => {
      const known = depth++ < from ? branch!.decisions[depth - 1]! : undefined
      if (!known) {
        const free = options.filter(({ isFault }) => !isFault)
        return free[isRandom ? randomBelow(free.length) : 0]!
      }
      if (idsOf(known.options) !== idsOf(options)) isRepeatable = false
      const { id } = depth === from ? branch!.option : known.chosen
      return options.find((option) => option.id === id) ?? options[0]!
    })
    runs++
    if (depth < from && !run.failure) isRepeatable = false
    noteBranches(run, from)
    return run
  }

  return {
    async findFailure(maxRuns) {
      const ordinary = await walk(undefined, false)
      if (ordinary.failure) return ordinary
      // Each number of faults gets half of the runs that are left. What remains goes round again.
      while (runs < maxRuns && left.some(Boolean)) {
        for (let faults = 0; faults < left.length && runs < maxRuns; faults++) {
          const until = runs + Math.ceil((maxRuns - runs) / 2)
          while (runs < until && left[faults]) {
            const isRandom = runs % 2 === 0
            const run = await walk(take(isRandom ? byDepth : byDepartures, faults), isRandom)
            if (run.failure) return run
          }
        }
      }
      return undefined
    },

    async findSimpler(bounds, maxRuns) {
      const until = runs + maxRuns
      for (let departures = 0; departures <= bounds.departures; departures++) {
        for (let faults = 0; faults <= bounds.faults; faults++) {
          for (let branch; runs < until && (branch = take(byDepartures, faults, departures));) {
            const run = await walk(branch, false)
            if (run.failure) return run
          }
        }
      }
      return undefined
    },

    runs: () => runs,
    isComplete: () => !left.some(Boolean),
    isRepeatable: () => isRepeatable,
  }
}

function shelve(shelves: Shelves, rank: number, branch: Branch): void {
  const ranks = (shelves[branch.faults] ??= [])
  const shelf = (ranks[rank] ??= [])
  shelf.push(branch)
}

const idsOf = (options: readonly Option[]): string => options.map(({ id }) => id).join()
