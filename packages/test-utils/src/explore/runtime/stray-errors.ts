/* Errors that reach no caller: unhandled rejections, and those that sagas and listeners only log. */
import { readCrashLog } from '../../adapters/crash-logs'
import { createPatches, intercept } from '../../context/patch'
import { nodeGlobals } from '../../context/platform'
import { currentContext } from '../../context/async-context'
import type { Host } from './host'

const patches = createPatches()
const hosts = new Set<Host>()

function ownerOf(event: unknown): Host | undefined {
  if (event === 'unhandledRejection') return currentContext().host
  if (event !== 'uncaughtException') return undefined
  // By the time that Node reports what a microtask threw, it has left that task's context.
  return currentContext().host ?? (hosts.size === 1 ? [...hosts][0] : undefined)
}

/** Fails the run for each of them, until the returned function is called. */
export function catchStrayErrors(host: Host): () => void {
  hosts.add(host)
  // A listener is not enough, because the runner's own would be called too, and fail the whole file.
  patches.wrap(nodeGlobals.process, 'emit', (emit) =>
    intercept(emit, (args, proceed) => {
      const [event, error] = args
      const owner = ownerOf(event)
      if (!owner || !hosts.has(owner)) return proceed(...args)
      owner.fail(
        labelled(
          event === 'unhandledRejection'
            ? 'A promise was rejected, and nothing handled it'
            : 'An error was not caught',
          error,
        ),
      )
      return true
    }),
  )

  renewErrorLogWatch()

  return () => {
    hosts.delete(host)
    if (!hosts.size) patches.undo()
  }
}

/** Watches `console.error` again, in case the test has replaced it to silence it. */
export function renewErrorLogWatch(): void {
  if (!hosts.size) return
  patches.wrap(console, 'error', (log) => {
    let previous: unknown[] = []
    return intercept(log, (args, proceed) => {
      const crash = readCrashLog(args, previous)
      if (crash) currentContext().host?.fail(labelled(`A ${crash.of} crashed`, crash.error))
      previous = args
      return proceed(...args)
    })
  })
}

export const messageOf = (error: unknown): string =>
  String((error as Error | undefined)?.message ?? error)

export const labelled = (label: string, cause: unknown): Error =>
  new Error(`${label}: ${messageOf(cause)}`, { cause })
