import type { Branch } from './branches'

/** Branches by a whole-numbered rank. A branch that has been taken is dropped when it is met. */
class RankedBranches {
  readonly #byRank: Branch[][] = []

  add(rank: number, branch: Branch): void {
    ;(this.#byRank[rank] ??= []).push(branch)
  }

  /** Removes a branch of the lowest rank. `pick` gives its index among that many. */
  take(pick: (count: number) => number): Branch | undefined {
    for (const branches of this.#byRank) {
      while (branches?.length) {
        const [branch] = branches.splice(pick(branches.length), 1)
        if (!branch!.isTaken) return branch
      }
    }
    return undefined
  }
}

/** Among equals the latest goes first, because a page's start-up comes before what is tested. */
const latest = (count: number): number => count - 1

/** The branches with one number of faults that have not been taken yet, in three orders. */
export class Frontier {
  size = 0
  readonly #byCost = new RankedBranches()
  readonly #byDepth = new RankedBranches()
  /** By the number of deviations, and then by cost. */
  readonly #byDeviations: RankedBranches[] = []

  add(branch: Branch): void {
    this.size++
    this.#byCost.add(branch.cost, branch)
    this.#byDepth.add(branch.depth, branch)
    ;(this.#byDeviations[branch.deviations] ??= new RankedBranches()).add(branch.cost, branch)
  }

  takeCheapest(): Branch | undefined {
    return this.#markTaken(this.#byCost.take(latest))
  }

  takeShallowest(pick: (count: number) => number): Branch | undefined {
    return this.#markTaken(this.#byDepth.take(pick))
  }

  takeSimplest(maxDeviations = Infinity): Branch | undefined {
    for (const branches of this.#byDeviations.slice(0, maxDeviations + 1)) {
      const branch = branches?.take(latest)
      if (branch) return this.#markTaken(branch)
    }
    return undefined
  }

  #markTaken(branch: Branch | undefined): Branch | undefined {
    if (!branch) return undefined
    branch.isTaken = true
    this.size--
    return branch
  }
}
