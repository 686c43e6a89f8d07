/*
 * The runs of a program form a tree that is known only as far as it has been walked. A walk takes
 * one branch and adds no fault after it. So it is a run that no other walk makes, its number of
 * faults is known beforehand, and when no branch is left, every run has been made exactly once.
 *
 * The order of the walks matters only when there is no budget for all of them. Three kinds take
 * turns: the cheapest branch, which is the most likely to hold a bug; the one with the fewest
 * deviations, in case the costs mislead; and a random walk from near the root, which reaches the
 * orders that are far from the ordinary one.
 */
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand'
import { branchesOf, type Branch } from './branches'
import { atRandom, delayingFurther, ordinarily } from './continuations'
import type { Choose, Execute, Option, Outcome } from './decisions'
import { Frontier } from './frontier'

const TURNS = ['cheapest', 'random', 'cheapest', 'simplest'] as const

/** The budget is spent in rounds of this many runs, so that a large one does not delay faults. */
const RUNS_PER_ROUND = 100
/** The share of a round that goes to runs without faults. */
const FAULTLESS_SHARE = 1 / 3
/** Each number of faults from 1 on gets this share of what is left of the round. */
const FAULT_SHARE = 5 / 6

export class Search<Run extends Outcome> {
  /** How many runs have been made. */
  runs = 0
  /** False if the same choices once led to different options. */
  isRepeatable = true
  /** Whether `execute` has declined a run. */
  isOutOfTime = false

  readonly #execute: Execute<Run>
  readonly #randomBelow: (count: number) => number
  /** By the number of faults. */
  readonly #frontiers: Frontier[] = []

  constructor(execute: Execute<Run>, seed: number) {
    const generator = xoroshiro128plus(seed)
    this.#execute = execute
    this.#randomBelow = (count) => unsafeUniformIntDistribution(0, count - 1, generator)
  }

  get isComplete(): boolean {
    return this.runs > 0 && !this.isOutOfTime && !this.#frontiers.some(({ size }) => size)
  }

  /** Makes new runs until one fails, none is left, or there have been `maxRuns` in all. */
  async findFailure(maxRuns: number): Promise<Run | undefined> {
    const ordinary = this.runs ? undefined : await this.#walk(undefined, ordinarily)
    if (ordinary?.failure) return ordinary

    while (this.runs < maxRuns && !this.isComplete && !this.isOutOfTime) {
      const roundEnd = Math.min(maxRuns, this.runs + RUNS_PER_ROUND)
      for (const [faults, frontier] of this.#frontiers.entries()) {
        const share = faults ? FAULT_SHARE : FAULTLESS_SHARE
        const until = this.runs + Math.ceil((roundEnd - this.runs) * share)
        while (this.runs < until && frontier.size && !this.isOutOfTime) {
          const run = await this.#takeTurn(frontier)
          if (run?.failure) return run
        }
      }
    }
    return undefined
  }

  /** Makes at most `maxRuns` of the new runs within these bounds, the simplest first. */
  async findSimpler(
    bounds: { faults: number; deviations: number },
    maxRuns: number,
  ): Promise<Run | undefined> {
    const until = this.runs + maxRuns
    for (let deviations = 0; deviations <= bounds.deviations; deviations++) {
      for (const frontier of this.#frontiers.slice(0, bounds.faults + 1)) {
        while (this.runs < until && !this.isOutOfTime) {
          const branch = frontier.takeSimplest(deviations)
          if (!branch) break
          const run = await this.#walk(branch, ordinarily)
          if (run?.failure) return run
        }
      }
    }
    return undefined
  }

  #takeTurn(frontier: Frontier): Promise<Run | undefined> {
    switch (TURNS[(this.runs - 1) % TURNS.length]!) {
      case 'cheapest': {
        const branch = frontier.takeCheapest()!
        return this.#walk(branch, delayingFurther(branch))
      }
      case 'simplest':
        return this.#walk(frontier.takeSimplest(), ordinarily)
      case 'random':
        return this.#walk(frontier.takeShallowest(this.#randomBelow), atRandom(this.#randomBelow))
    }
  }

  async #walk(branch: Branch | undefined, goOn: Choose): Promise<Run | undefined> {
    const from = branch ? branch.depth + 1 : 0
    let depth = 0
    const run = await this.#execute((options) => {
      if (!branch || depth >= from) return goOn(options)
      const known = branch.decisions[depth++]!
      if (idsOf(known.options) !== idsOf(options)) this.isRepeatable = false
      const { id } = depth === from ? branch.option : known.chosen
      return options.find((option) => option.id === id) ?? options[0]!
    })
    if (!run) {
      this.isOutOfTime = true
      return undefined
    }
    this.runs++
    if (depth < from && !run.failure) this.isRepeatable = false
    for (const found of branchesOf(run, from)) this.#frontierOf(found.faults).add(found)
    return run
  }

  #frontierOf(faults: number): Frontier {
    while (this.#frontiers.length <= faults) this.#frontiers.push(new Frontier())
    return this.#frontiers[faults]!
  }
}

const idsOf = (options: readonly Option[]): string => options.map(({ id }) => id).join()
