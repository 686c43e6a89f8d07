import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import { enumerate } from '../support/brute-force'
import { failureOf } from '../support/race'

afterEach(() => vi.useRealTimers())

const MOST_HISTORIES = 150
const numRuns = Number(process.env.FLOWS ?? 25)

/** Each task hangs on a step or on an earlier task. Delays are tiny, so that brute force can end. */
const models = fc
  .record({
    stepCount: fc.integer({ min: 1, max: 3 }),
    tasks: fc.array(
      fc.record({
        parent: fc.nat(9),
        delay: fc.constantFrom(0, 0, 0, 1, 2, 3, 4, 6),
        cancels: fc.option(fc.nat(4), { freq: 2 }),
      }),
      { minLength: 2, maxLength: 5 },
    ),
    overtake: fc.boolean(),
    faults: fc.oneof(fc.constant([]), fc.subarray(['500', 'broken', 'lost'])),
    maxFaults: fc.constantFrom(1, 2),
  })
  .map(({ stepCount, tasks, ...options }) => {
    const steps = Array.from({ length: stepCount }, () => [])
    const places = [...steps]
    for (const [index, { parent, delay, cancels }] of tasks.entries()) {
      const task = { name: `x${index}`, delay, cancels: `x${cancels}`, next: [] }
      places[parent % places.length].push(task)
      // Nothing follows a timer beyond the latency, for a long chain of those counts as polling.
      if (delay <= 4) places.push(task.next)
    }
    return { steps, latency: 4, ...options }
  })
  .filter(({ steps }) => steps.flat().some(({ delay }) => !delay))
  .map((model) => ({ model, histories: enumerate(model, MOST_HISTORIES) }))
  .filter(({ histories }) => histories.length <= MOST_HISTORIES)

/** The model as a real app. `inspect` gets the history of each run. */
function toFlow({ steps, ...options }, inspect) {
  let log, cancellers
  const start = (tasks) => (dispatch) => {
    for (const { name, delay, cancels, next } of tasks) {
      cancellers.get(cancels)?.()
      const end = () => (log.push(name), dispatch(start(next)))
      if (!delay) void fetch(`/${name}`).then(end, end)
      else
        dispatch(
          () =>
            new Promise((resolve) => {
              const timer = setTimeout(() => resolve(end()), delay)
              cancellers.set(name, () => resolve(clearTimeout(timer)))
            }),
        )
    }
  }
  const step = (tasks, index) => (h) => (log.push(`step${index}`), h.dispatch(start(tasks)))
  return {
    ...options,
    timeout: 20_000,
    setup: () => ((log = []), (cancellers = new Map()), createHarness()),
    respond: ({ path }) => (options.overtake && log.push(`handle-${path.slice(1)}`), {}),
    steps: Object.fromEntries(steps.map((tasks, index) => [`step ${index}`, step(tasks, index)])),
    check(_, landings) {
      const faultOf = (name) => landings.find(({ request }) => request.path === `/${name}`)?.fault
      inspect(log.map((event) => event + (faultOf(event) ?? '')).join(' '))
    },
  }
}

describe.each(['real', 'fake'])('on random flows, with %s timers', (timers) => {
  const forAll = (seed, property) => {
    if (timers === 'fake') vi.useFakeTimers()
    const parameters = { numRuns, seed: seed + timers.charCodeAt(0) }
    return fc.assert(fc.asyncProperty(models, fc.nat(), property), parameters)
  }

  test('the runs are those that brute force finds, each once', { timeout: 600_000 }, () =>
    forAll(1, async ({ model, histories }, seed) => {
      const seen = []
      const result = await exploreOrders({ ...toFlow(model, (each) => seen.push(each)), seed })
      expect(seen.sort()).toEqual(histories)
      expect(result).toEqual({ runs: histories.length, exhaustive: true })
    }),
  )

  test('a failure in any one history is found, and replayed', { timeout: 600_000 }, () =>
    forAll(2, async ({ model, histories }, pick) => {
      const bad = histories[pick % histories.length]
      const flow = toFlow(model, (history) => expect(history).not.toBe(bad))
      const error = await failureOf(flow)
      expect(error.cause.actual).toBe(bad)
      const again = await failureOf({ ...flow, replay: error.replay })
      expect(again.message).toBe(error.message)
    }),
  )
})
