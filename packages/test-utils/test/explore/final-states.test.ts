/* Prioritising by what touches the state never prunes: an exhaustive search sees every final state. */
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'

/** A task is a request whose response writes one field. It may depend on what another field holds. */
const field = fc.constantFrom('x', 'y', 'z')
const tasks = fc.array(
  fc.record({ writes: field, reads: fc.option(field), atStart: fc.boolean() }),
  {
    minLength: 2,
    maxLength: 4,
  },
)

const write = (state, { writes, reads }, value) => ({
  ...state,
  [writes]: `${value}(${reads ? (state[reads] ?? '') : ''})`,
})

/** A step sends its request, and notes what it saw then. Steps come in their order. */
function bruteForce(state, inFlight, steps, found = new Set()) {
  if (!inFlight.length && !steps.length) found.add(JSON.stringify([state.x, state.y, state.z]))
  if (steps.length) {
    const sent = { ...steps[0], seen: state[steps[0].writes] ?? '' }
    bruteForce(state, [...inFlight, sent], steps.slice(1), found)
  }
  for (const task of inFlight) {
    const others = inFlight.filter((other) => other !== task)
    bruteForce(write(state, task, task.id + task.seen), others, steps, found)
  }
  return found
}

test('exhaustive: true covers the final states of brute force', { timeout: 300_000 }, () =>
  fc.assert(
    fc.asyncProperty(tasks, fc.nat(), async (given, seed) => {
      const all = given.map((task, id) => ({ ...task, id: `${id}`, seen: '' }))
      const [first, steps] = [true, false].map((is) => all.filter(({ atStart }) => atStart === is))
      const send = (task) => async (dispatch, getState) => {
        const seen = getState()[task.writes] ?? ''
        await fetch(`/${task.id}`)
        dispatch({ type: 'WRITE', task, value: task.id + seen })
      }
      const reducer = (state = {}, { task, value }) => (task ? write(state, task, value) : state)
      const found = new Set()
      await exploreOrders({
        setup: () => createHarness({ reducer }),
        respond: () => ({}),
        run: (h) => first.forEach((task) => h.dispatch(send(task))),
        steps: Object.fromEntries(
          steps.map((task) => [`send ${task.id}`, (h) => h.dispatch(send(task))]),
        ),
        check: ({ getState }) =>
          void found.add(JSON.stringify([...'xyz'].map((name) => getState()[name]))),
        requireExhaustive: true,
        timeout: 20_000,
        seed,
      })
      expect(found).toEqual(bruteForce({}, first, steps))
    }),
    { numRuns: 15, seed: 1 },
  ),
)
