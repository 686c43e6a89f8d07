/*
 * A saga is at work while it waits for a promise or a callback. Waiting on `take` is rest, and so
 * is waiting for another saga, whose own effects tell whether it is at work.
 */
import type { SagaMonitor, Task } from 'redux-saga'
import type { Work } from '../context/work'
import { isThenable } from './thunks'

export interface SagaWatcher {
  monitor: SagaMonitor
  /** The errors that ended a root saga. */
  crashes: unknown[]
  cancelAll(): void
}

interface Effect {
  type?: string
  payload?: { fn?: { name: string }; args?: unknown[]; resolve?: boolean; detached?: boolean }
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
      sagaOf.set(effectId, (effect as Effect | undefined)?.payload?.fn?.name || saga)
      // A spawned saga has no parent to cancel it or to hear of its error, so it is a root.
      if ((effect as Effect | undefined)?.payload?.detached) roots.set(effectId, undefined)
      const name = nameOfWait(effect)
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

function nameOfWait(effect: unknown): string | undefined {
  if (isThenable(effect)) return 'yield <promise>'
  const { type, payload } = Object(effect) as Effect
  if (type === 'PUT' && payload?.resolve) return 'putResolve()'
  if (type !== 'CALL' && type !== 'CPS') return undefined
  const name = payload?.fn?.name || '<anonymous>'
  return name === 'delayP'
    ? `delay(${String(payload?.args?.[0])})`
    : `${type.toLowerCase()}(${name})`
}
