import { isThenable } from '../../store/thunks'
import type { Flow } from '../options'
import type { Run } from './run'
import type { Sandbox } from './sandbox'
import type { User } from './user'

interface NamedStep {
  name: string
  when?(harness: unknown): unknown
  do(harness: unknown): unknown
}

/** The user's steps, which are taken in their order. */
export class Steps {
  /** What `setup` returned. Until then, no step can be taken. */
  harness: unknown

  readonly #steps: NamedStep[]
  readonly #run: Run
  readonly #sandbox: Sandbox
  readonly #user: User

  constructor({ steps = {} }: Flow<unknown>, run: Run, sandbox: Sandbox, user: User) {
    this.#steps = Object.entries(steps).map(([name, step]) =>
      typeof step === 'function' ? { name, do: step } : { name, ...step },
    )
    this.#run = run
    this.#sandbox = sandbox
    this.#user = user
  }

  get next(): NamedStep | undefined {
    return this.#steps[this.#run.stepsTaken]
  }

  /** Whether the `when` of the next step holds. One that throws, as `getByRole` does, does not. */
  isNextReady(): boolean {
    const { name, when } = this.next!
    this.#run.blockedStep = undefined
    if (!when) return true
    let result: unknown
    let error: unknown
    try {
      result = this.#sandbox.asTest(() => when(this.harness))
    } catch (thrown) {
      error = thrown
    }
    if (isThenable(result)) {
      result.then(undefined, () => {})
      throw new TypeError(
        `The "when" of the step "${name}" returned a promise. It must answer at once, as queryByRole does.`,
      )
    }
    if (!result) this.#run.blockedStep = { name, error }
    return Boolean(result)
  }

  takeNext(): void {
    const step = this.next!
    this.#run.stepsTaken++
    this.#sandbox.advanceDate()
    this.#user.act(`The step "${step.name}"`, () => step.do(this.harness))
  }
}
