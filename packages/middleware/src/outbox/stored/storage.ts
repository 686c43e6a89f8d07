import { createSerial, type Serial } from '../serial'
import { findWebLocks } from '../tabs'

/** Where writes are kept, such as `localStorage` or React Native's `AsyncStorage`. Values are text. */
export interface OutboxStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  /** Throws or rejects if the value was not stored. */
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** Does `work` while no other tab changes the storage. `work` may await nothing but the storage. */
export type Transact = <Result>(
  mode: 'readonly' | 'readwrite',
  work: (storage: OutboxStorage) => Promise<Result>,
) => Promise<Result>

/** Stores that are given one storage take turns at it, even without Web Locks. */
const turns = /* @__PURE__ */ new WeakMap<OutboxStorage, Serial>()

/** Nothing is rolled back here, so `work` has to leave the storage sound after each step. */
export function transactOn(storage: OutboxStorage, name: string): Transact {
  const inTurn = turns.get(storage) ?? createSerial()
  turns.set(storage, inTurn)
  const locks = findWebLocks()
  if (!locks) return (_mode, work) => inTurn(() => work(storage))
  return async (_mode, work) => await locks.request(name, () => work(storage))
}
