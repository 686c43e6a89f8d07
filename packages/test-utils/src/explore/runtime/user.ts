/* The test's own part in a run: `setup` and `run`, the steps, and their waits on the harness. */
import type { Timer, Timers } from '../../clock/timers'
import { currentContext, within, type AsyncContext } from '../../context/async-context'

export interface User {
  /** Starts one piece of the test's code. While that sleeps or awaits the harness, no step is taken. */
  act(name: string, code: () => unknown): void
  /** Whether the next step may come. Awaiting a response is no reason to keep it back. */
  isFree(isNotSleep: (timer: Timer) => boolean): boolean
  /** The names of the pieces that have not finished. */
  unfinished(): string[]
  isActing(actor: object | undefined): boolean
  waitUntil(isDone: () => boolean): Promise<true>
  /** Ends the waits that are over, and returns whether there were any. */
  resume(): boolean
}

export function createUser(
  context: AsyncContext,
  timers: Timers,
  fail: (error: unknown) => void,
): User {
  const actors = new Set<{ name: string }>()
  const waits = new Set<{ actor?: object; isDone(): boolean; resolve(value: true): void }>()
  const isActing = (actor: object | undefined): boolean => actors.has(actor as { name: string })

  return {
    act(name, code) {
      const actor = { name }
      actors.add(actor)
      void within({ ...context, actor }, async () => code())
        .catch(fail)
        .then(() => actors.delete(actor))
    },
    isFree: (isNotSleep) =>
      ![...waits].some(({ actor }) => isActing(actor)) &&
      ![...timers.pending].some((timer) => isActing(timer.context.actor) && !isNotSleep(timer)),
    unfinished: () => Array.from(actors, ({ name }) => name),
    isActing,
    waitUntil: (isDone) =>
      new Promise((resolve) => waits.add({ actor: currentContext().actor, isDone, resolve })),
    resume() {
      const over = [...waits].filter(({ isDone }) => isDone())
      for (const wait of over) {
        waits.delete(wait)
        wait.resolve(true)
      }
      return over.length > 0
    },
  }
}
