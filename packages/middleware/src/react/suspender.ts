/*
 * Loads for components that are suspended. They have no state and no effects, so this keeps theirs.
 *
 * - What they load stays in use until none is suspended, so a slow sibling costs nobody its result.
 * - A failure is thrown until an error boundary has it. The render after that tries again.
 */
import { version } from 'react'
import { RequestError } from '../actions/request-error'
import type { Interest } from '../query/query-cache'
import type { Loader } from '../query/query'
import { hasData, type Target } from '../query/query-definition'
import type { Connection } from './connection'
import { createSuspenseLoopGuard } from './loop-guard'

/** Returns if the target has data. Otherwise it throws a promise to wait for, or the error. */
export type Suspender = (target: Target) => void

/**
 * React renders a second time before it gives an error to a boundary, and in development React 18
 * replays both. Where this count is off, the cost is one more request.
 */
const throwsToABoundary = (): number =>
  process.env.NODE_ENV !== 'production' && version.startsWith('18.') ? 4 : 2

/** A failure that no boundary has by then was for a render that React gave up. */
const FAILURE_LIFE = 2000

const suspenders = /* @__PURE__ */ new WeakMap<Connection, Suspender>()

export function suspenderOf(connection: Connection): Suspender {
  const suspender = suspenders.get(connection) ?? createSuspender(connection)
  suspenders.set(connection, suspender)
  return suspender
}

function createSuspender({ keeper, table }: Connection): Suspender {
  const pending = new Map<string, Promise<void>>()
  const interests: Interest[] = []
  /** The loads whose failure, if any, has not reached a boundary. */
  const undelivered = new WeakMap<Loader, { endedAt: number; throws: number }>()
  const guard = process.env.NODE_ENV === 'production' ? undefined : createSuspenseLoopGuard()

  async function load(target: Target): Promise<void> {
    // Nothing may be dispatched during a render.
    await Promise.resolve()
    const interest = keeper.join(target, {})
    const { loader } = interest
    interests.push(interest)
    loader.poller.trigger('first run')
    await loader.poller.whenEnded()

    undelivered.set(loader, { endedAt: Date.now(), throws: 0 })
    guard?.landed(target)
    pending.delete(target.id)
    if (pending.size === 0) for (const each of interests.splice(0)) each.leave()
  }

  function throwFailure(loader: Loader): void {
    const failure = loader.find()?.error
    if (!failure && !loader.crash) return
    const load = undelivered.get(loader)
    const isNews = load && Date.now() - load.endedAt < FAILURE_LIFE
    if (!isNews && !loader.poller.isBackingOff()) return

    if (load && ++load.throws === throwsToABoundary()) {
      void Promise.resolve().then(() => undelivered.delete(loader))
    }
    throw loader.crash ? loader.crash.error : failure && new RequestError(failure)
  }

  return (target) => {
    const { id } = target
    if (hasData(target.find(table()))) return guard?.shows(target)
    if (!pending.has(id)) {
      const loader = keeper.peek(target)
      if (loader) throwFailure(loader)
      else guard?.suspends(target)
      pending.set(id, load(target))
    }
    throw pending.get(id)
  }
}
