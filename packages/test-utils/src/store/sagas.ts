/*
 * A saga is busy while it waits for a promise or a callback. It is idle while it waits on `take`.
 * While it waits for another saga, the effects of that one decide.
 */
import type { SagaMonitor, Task } from 'redux-saga'
import { describeBlockingEffect, functionOf, isSpawn } from '../adapters/redux-saga'
import type { Work } from '../context/work'
import { isThenable } from './thunks'

export interface SagaWatcher {
  monitor: SagaMonitor
  /** The errors that ended a root saga. */
  crashes: unknown[]
  cancelAll(): void
}

export function createSagaWatcher(work: Work): SagaWatcher {
  const sagaOf = new Map<number, string>()
  const finishers = new Map<number, () => void>()
  const roots = new Map<number, Task | undefined>()
  const crashes: unknown[] = []

  function finish(effectId: number): void {
    finishers.get(effectId)?.()
    finishers.delete(effectId)
  }

  const monitor: SagaMonitor = {
    rootSagaStarted({ effectId, saga }) {
      sagaOf.set(effectId, saga.name || 'the root saga')
      roots.set(effectId, undefined)
    },
    effectTriggered({ effectId, parentEffectId, effect }) {
      finish(parentEffectId)
      work.activity++
      const saga = sagaOf.get(parentEffectId) ?? 'a saga'
      sagaOf.set(effectId, functionOf(effect)?.name || saga)
      // A spawned saga has no parent to cancel it or to receive its error, so it is a root.
      if (isSpawn(effect)) roots.set(effectId, undefined)
      const name = isThenable(effect) ? 'yield <promise>' : describeBlockingEffect(effect)
      if (name)
        finishers.set(effectId, work.start({ describe: () => `saga effect ${name} in ${saga}` }))
    },
    effectResolved(effectId, result) {
      finish(effectId)
      if (!roots.has(effectId)) return
      const task = result as Task
      roots.set(effectId, task)
      task.toPromise().catch((error: unknown) => crashes.push(error))
    },
    effectRejected: finish,
    effectCancelled: finish,
  }
  return { monitor, crashes, cancelAll: () => roots.forEach((task) => task?.cancel()) }
}
