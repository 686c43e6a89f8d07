/*
 * Loads for components that are suspended. They have no state and no effects, so this keeps theirs.
 *
 * - What they load stays in use until none is suspended, so a slow sibling costs nobody its result.
 * - A failure is thrown until an error boundary has it. The render after that tries again.
 */
import { RequestError } from '../actions/request-error'
import type { Interest } from '../state/results/keeper'
import type { Loader } from '../state/results/loader'
import { hasData, type Target } from '../state/results/target'
import type { Connection } from './connection'
import { idOf } from './group'
import { loopError, MAX_UNSHOWN } from './loop-guard'

/** Returns if the target has data. Otherwise it throws a promise to wait for, or the error. */
export type Suspender = (target: Target) => void

/** React renders a second time before it gives an error to a boundary. */
const THROWS_TO_A_BOUNDARY = 2

const suspenders = /* @__PURE__ */ new WeakMap<Connection, Suspender>()

export function suspenderOf(connection: Connection): Suspender {
  const suspender = suspenders.get(connection) ?? createSuspender(connection)
  suspenders.set(connection, suspender)
  return suspender
}

function createSuspender({ keeper, table }: Connection): Suspender {
  const pending = new Map<string, Promise<void>>()
  const interests: Interest[] = []
  /** How often each loader's failure has been thrown. It has no count once a boundary has it. */
  const throwCounts = new WeakMap<Loader, number>()
  /** By type: the rounds of loading since one of its results was last found by a render. */
  const rounds = new Map<string, { count: number; hasLanded: boolean }>()

  async function load(target: Target): Promise<void> {
    // Nothing may be dispatched during a render.
    await Promise.resolve()
    const interest = keeper.join(target, {})
    const { loader } = interest
    interests.push(interest)
    loader.poller.trigger('first run')
    await loader.poller.whenEnded()

    throwCounts.set(loader, 0)
    const round = rounds.get(target.action.type)
    if (round) round.hasLanded = true
    pending.delete(idOf(target))
    if (pending.size === 0) for (const each of interests.splice(0)) each.leave()
  }

  function countRound(target: Target): void {
    const { type } = target.action
    const round = rounds.get(type)
    if (round && !round.hasLanded) return
    const count = round ? round.count + 1 : 0
    // Once over the limit, it stays so for React's second render.
    if (count >= MAX_UNSHOWN) {
      setTimeout(() => rounds.delete(type))
      throw loopError(target)
    }
    rounds.set(type, { count, hasLanded: false })
  }

  function throwFailure(loader: Loader): void {
    const failure = loader.find()?.error
    const count = throwCounts.get(loader)
    if (!failure && !loader.crash) return
    if (count === undefined && !loader.poller.isBackingOff()) return

    if (count !== undefined) throwCounts.set(loader, count + 1)
    if (count === THROWS_TO_A_BOUNDARY - 1) {
      void Promise.resolve().then(() => throwCounts.delete(loader))
    }
    throw loader.crash ? loader.crash.error : failure && new RequestError(failure)
  }

  return (target) => {
    const id = idOf(target)
    if (hasData(target.find(table()))) return void rounds.delete(target.action.type)
    if (!pending.has(id)) {
      const loader = keeper.peek(target)
      if (loader) throwFailure(loader)
      else countRound(target)
      pending.set(id, load(target))
    }
    throw pending.get(id)
  }
}
