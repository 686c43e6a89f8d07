/* Work that only the runner can see may yet send a request for a run that has ended. */
import { addRoute } from '../network/router'

let runnerSettled: (() => Promise<void>) | undefined

export function askRunnerForLateWork(settled: () => Promise<void>): void {
  runnerSettled = settled
}

export async function waitForLateWork(): Promise<void> {
  if (!runnerSettled) return
  // A route of nobody's keeps the transports watched, so that such a request finds its run.
  const remove = addRoute({
    origin: '',
    open: () => undefined,
    call: (_, proceed) => proceed(),
    claimMiss: () => false,
    adoptMiss() {},
  })
  await runnerSettled().finally(remove)
}
