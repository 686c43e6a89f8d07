import { failed, type Outcome } from '../http/outcome'
import type { Flight } from './flight'
import type { ActiveRequest } from './plugin'

export type Step<Input> = (flight: Flight, input: Input) => Promise<Outcome>

type Hook<Input> = (
  request: ActiveRequest,
  next: (input?: Input) => Promise<Outcome>,
  input: Input,
) => Promise<Outcome>

/**
 * Wraps `innermost` in the hooks, the first outermost.
 * @param isOver Whether `next` should go no further, as after an abort.
 */
export function nest<Input>(
  hooks: readonly (Hook<Input> | undefined)[],
  innermost: Step<Input>,
  isOver: (flight: Flight, input: Input) => boolean = (flight) => flight.ended,
): Step<Input> {
  return hooks.reduceRight<Step<Input>>((inner, hook) => {
    if (!hook) return inner
    return (flight, input) => {
      const next = (changed = input): Promise<Outcome> =>
        isOver(flight, input) ? Promise.resolve(failed('aborted')) : inner(flight, changed)
      // A hook that is not async may return a bare outcome.
      return Promise.resolve(hook(flight, next, input))
    }
  }, innermost)
}
