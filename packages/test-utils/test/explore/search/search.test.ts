/* The search alone, on programs that are plain functions, against brute force. */
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { countDeviations, countFaults } from '../../../src/explore/search/decisions'
import { Search } from '../../../src/explore/search/search'
import { shrink } from '../../../src/explore/search/shrink'

/** A program is a list of threads. A thread is a list of events, which each touch one thing. */
const programs = fc.record({
  threads: fc.array(fc.array(fc.constantFrom('x', 'y', 'z'), { minLength: 1, maxLength: 2 }), {
    minLength: 2,
    maxLength: 3,
  }),
  maxFaults: fc.nat(1),
})

function runProgram({ threads, maxFaults }, choose) {
  const [decisions, effects, history] = [[], [], []]
  const positions = threads.map(() => 0)
  let faults = 0
  function decide(options) {
    if (options.length === 1) return options[0]
    decisions.push({ options, chosen: choose(options) })
    return decisions.at(-1).chosen
  }
  for (;;) {
    const ready = threads.flatMap((events, thread) =>
      positions[thread] < events.length ? { id: `${thread}.${positions[thread]}`, thread } : [],
    )
    if (!ready.length) return { decisions, effects, history: history.join(' ') }
    const { id, thread } = decide(ready)
    const fates = [false, true].map((isFault) => ({
      id: `${id}:${isFault}`,
      variantOf: id,
      isFault,
    }))
    const { isFault } = decide(faults < maxFaults ? fates : fates.slice(0, 1))
    const position = positions[thread]++
    faults += Number(isFault)
    history.push(isFault ? `${id}!` : id)
    const cause = position ? `${thread}.${position - 1}` : undefined
    effects.push({ id, cause, touches: [threads[thread][position]] })
  }
}

/** Counts through the choices as an odometer does. */
function bruteForce(program) {
  const runs = []
  for (let picks = []; picks;) {
    const prefix = [...picks]
    const run = runProgram(program, (options) => options[prefix.shift() ?? 0])
    runs.push(run)
    const made = run.decisions.map(({ options, chosen }) => options.indexOf(chosen))
    const last = made.findLastIndex((pick, at) => pick + 1 < run.decisions[at].options.length)
    picks = last < 0 ? undefined : [...made.slice(0, last), made[last] + 1]
  }
  return runs
}

function searchOf(program, seed, isBad = () => false) {
  const histories = []
  async function execute(choose) {
    const run = runProgram(program, choose)
    histories.push(run.history)
    return isBad(run) ? { ...run, failure: {} } : run
  }
  return { search: new Search(execute, seed), execute, histories }
}

test('a complete search makes the runs of brute force, each once', () =>
  fc.assert(
    fc.asyncProperty(programs, fc.nat(), async (program, seed) => {
      const { search, histories } = searchOf(program, seed)
      await search.findFailure(Infinity)
      const all = bruteForce(program).map(({ history }) => history)
      expect(histories.sort()).toEqual(all.sort())
      expect(search).toMatchObject({ isComplete: true, isRepeatable: true, runs: all.length })
    }),
    { numRuns: 60, seed: 1 },
  ))

test('one run short of that, it is not complete, and it can be resumed', () =>
  fc.assert(
    fc.asyncProperty(programs, fc.nat(), async (program, seed) => {
      const { length } = bruteForce(program)
      const { search } = searchOf(program, seed)
      await search.findFailure(length - 1)
      expect(search).toMatchObject({ isComplete: false, runs: length - 1 })
      await search.findFailure(length)
      expect(search.isComplete).toBe(true)
    }),
    { numRuns: 30, seed: 2 },
  ))

test('a failure is shrunk to as few deviations as brute force needs', () =>
  fc.assert(
    fc.asyncProperty(programs, fc.nat(), async ({ threads }, seed) => {
      const program = { threads, maxFaults: 0 }
      const isBad = ({ history }) => history.endsWith(`0.${threads[0].length - 1}`)
      const { search, execute } = searchOf(program, seed, isBad)
      const simplest = await shrink(await search.findFailure(Infinity), execute, search)
      const fewest = Math.min(...bruteForce(program).filter(isBad).map(countDeviations))
      expect([isBad(simplest), countDeviations(simplest), countFaults(simplest)]).toEqual([
        true,
        fewest,
        0,
      ])
    }),
    { numRuns: 40, seed: 3 },
  ))

test.each([0, 10, 20])(
  'two events that touch one thing are swapped first, at %i of 22',
  async (at) => {
    const threads = Array.from({ length: 20 }, (_, index) => [`own ${index}`])
    threads.splice(at, 0, ['shared'], ['shared'])
    const place = (history, thread) => history.split(' ').indexOf(`${thread}.0`)
    const isBad = ({ history }) => place(history, at + 1) < place(history, at)
    const { search } = searchOf({ threads, maxFaults: 0 }, 1, isBad)
    expect(await search.findFailure(2)).toBeDefined()
  },
)

test('a search that runs out of time is not complete, even on its last branch', async () => {
  const program = { threads: [['x'], ['x']], maxFaults: 0 }
  let runsLeft = 1
  const search = new Search(
    async (choose) => (runsLeft-- ? runProgram(program, choose) : undefined),
    1,
  )
  await search.findFailure(10)
  expect(search).toMatchObject({ runs: 1, isOutOfTime: true, isComplete: false })
})
