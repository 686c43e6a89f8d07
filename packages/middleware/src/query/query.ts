/*
 * Keeps one result in the store, for all who want it. Its poller says when to load.
 *
 * - Its tasks run one at a time, in order, and each stores what it got in one action.
 * - When the poller gives up, as at a reset, they all end and store nothing.
 */
import type { FinalAction } from '../actions/lifecycle'
import type { Poller, Run } from './watch/poller'
import type { WatchService } from './watch/service'
import { shareStructure } from '../values/structural-sharing'
import { createErrand, type Errand } from './fetch'
import { STORE, tableOf } from './reducer'
import type { Stored } from './table'
import { afterFailure, hasResult, type Loaded, type Target } from './query-definition'

export type Task = (errand: Errand, before: Stored | undefined) => Promise<Loaded | undefined>

export interface Loader {
  /** That of whoever asked last, since its functions are the newest. */
  target: Target
  readonly poller: Poller
  /** What the app, or a wrong spec, threw during the last task. */
  crash: { error: unknown } | undefined
  /** Set while a list of pages grows. */
  growth?: Run | undefined
  find(): Stored | undefined
  /** Runs the task after those before it. It resolves with nothing if it was aborted or threw. */
  perform(task: Task): Run
  announce(): void
}

export function createLoader(
  service: WatchService,
  target: Target,
  announce: (name: string) => void,
): Loader {
  const { store } = service
  const { name, maker } = target.key
  const shape = target.key.shape()
  /** The tasks that have not ended, oldest first. */
  const tasks = new Map<Run, () => Promise<void>>()

  const find = (): Stored | undefined => loader.target.find(tableOf(store.getState()))

  function write(stored: Stored | undefined): void {
    store.dispatch({ type: STORE, payload: { name, maker, shape, stored } })
  }

  function land({ final, stored }: Loaded): void {
    const before = find()
    const after = final.error ? afterFailure(before, final.payload) : stored
    write(hasResult(before) ? shareStructure(before, after) : after)
  }

  function perform(task: Task): Run {
    const errand = createErrand(service)
    let resolve: (final?: FinalAction) => void
    const ended = new Promise<FinalAction | undefined>((onEnd) => (resolve = onEnd))
    const run = Object.assign(ended, { abort })

    async function begin(): Promise<void> {
      try {
        loader.crash = undefined
        if (!find()) write({})
        const loaded = await task(errand, find())
        if (errand.isAborted) return
        if (loaded) land(loaded)
        end(loaded?.final)
      } catch (error) {
        if (errand.isAborted) return console.error(error)
        loader.crash = { error }
        end()
      }
    }

    function abort(): void {
      if (!tasks.has(run)) return
      errand.abort()
      end()
    }

    function end(final?: FinalAction): void {
      const [first] = tasks.keys()
      if (!tasks.delete(run)) return
      resolve(final)
      const [next] = tasks.values()
      if (next && first === run) void next()
      // A first load that came to nothing must not show as loading.
      else if (!next && find() && !hasResult(find())) write(undefined)
    }

    tasks.set(run, begin)
    if (tasks.size === 1) void begin()
    return run
  }

  const loader: Loader = {
    target,
    crash: undefined,
    find,
    perform,
    announce: () => announce(name),
    poller: service.open({
      action: target.action,
      start: (marks) => perform((errand, before) => loader.target.load(errand, marks, before)),
      onChange: () => announce(name),
      // The newest first, so that none begins as another ends.
      onGiveUp: () => [...tasks.keys()].reverse().forEach((run) => run.abort()),
    }),
  }
  return loader
}
