/* Errors that reach no caller: unhandled rejections, and those that sagas and listeners only log. */
import { createPatches, intercept } from '../context/patch'
import { nodeGlobals } from '../context/platform'
import { currentContext } from '../context/async-context'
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
  // A listener would not do: the runner's own would hear it too, and fail the whole file.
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

  let logged: unknown
  patches.wrap(console, 'error', (log) =>
    intercept(log, (args, proceed) => {
      const [first, second] = args
      const { host: owner } = currentContext()
      if (first === 'listenerMiddleware/error') owner?.fail(labelled('A listener crashed', second))
      // redux-saga logs the error, and then where it came from.
      if (typeof first === 'string' && first.startsWith('The above error occurred in task')) {
        owner?.fail(labelled('A saga crashed', logged))
      }
      logged = first
      return proceed(...args)
    }),
  )

  return () => {
    hosts.delete(host)
    if (!hosts.size) patches.undo()
  }
}

export const messageOf = (error: unknown): string =>
  String((error as Error | undefined)?.message ?? error)

export const labelled = (label: string, cause: unknown): Error =>
  new Error(`${label}: ${messageOf(cause)}`, { cause })
