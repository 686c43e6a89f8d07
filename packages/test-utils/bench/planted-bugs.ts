/*
 * How many runs exploreOrders needs to find each planted bug, beside plain random search. Both use
 * the same runtime. The counts do not depend on the machine.
 */
import assert from 'node:assert/strict'
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand'
import { createOracle } from '../src/explore/oracle'
import { runWithin } from '../src/explore/runs'
import type { Choose } from '../src/explore/search/decisions'
import { Search } from '../src/explore/search/search'
import { BUG_NAMES, plant, SEEDS, START_UP_SIZES } from '../test/support/planted-bugs'

const MAX_RUNS = 100

type Flow = ReturnType<typeof plant>

async function searchByPriority(flow: Flow, seed: number): Promise<number> {
  const search = new Search(createOracle(flow, runWithin(undefined)), seed)
  return (await search.findFailure(MAX_RUNS)) ? search.runs : Infinity
}

/** Each event is picked at random. A run has one fault on average, on a random request. */
async function searchAtRandom(flow: Flow, seed: number, requests: number): Promise<number> {
  const generator = xoroshiro128plus(seed)
  const below = (count: number): number => unsafeUniformIntDistribution(0, count - 1, generator)
  const choose: Choose = (options) => {
    const faults = options.filter(({ isFault }) => isFault)
    if (!faults.length) return options[below(options.length)]!
    return below(requests) ? options[0]! : faults[below(faults.length)]!
  }
  const execute = createOracle(flow, runWithin(undefined))
  for (let runs = 1; runs <= MAX_RUNS; runs++) if ((await execute(choose))?.failure) return runs
  return Infinity
}

async function forEachSeed(search: (seed: number) => Promise<number>): Promise<string> {
  const counts: string[] = []
  for (const seed of SEEDS) counts.push(`${await search(seed)}`.replace('Infinity', 'missed'))
  return counts.join(', ')
}

console.log(`Runs to the first failure for seeds ${SEEDS.join(', ')}, of at most ${MAX_RUNS}:`)
for (const name of BUG_NAMES) {
  for (const startUpRequests of START_UP_SIZES) {
    const flow = plant(name, { startUpRequests })
    const ours = await forEachSeed((seed) => searchByPriority(flow, seed))
    const random = await forEachSeed((seed) => searchAtRandom(flow, seed, startUpRequests + 2))
    console.log(`${name}, behind ${startUpRequests}: exploreOrders ${ours}; random ${random}`)

    const fixed = plant(name, { startUpRequests, isFixed: true })
    for (const seed of SEEDS) assert.equal(await searchByPriority(fixed, seed), Infinity)
  }
}
console.log('No fixed version failed.')
