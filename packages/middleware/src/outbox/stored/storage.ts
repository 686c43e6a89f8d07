import { createSerial, type Serial } from '../serial'
import { findWebLocks } from '../tabs'

/** Where writes are kept, such as `localStorage` or React Native's `AsyncStorage`. Values are strings. */
export interface OutboxStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  /** Throws or rejects if the value was not stored. */
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** Does `work` while no other tab changes the storage. `work` may only await the storage. */
export type Transact = <Result>(
  mode: 'readonly' | 'readwrite',
  work: (storage: OutboxStorage) => Promise<Result>,
) => Promise<Result>

/** Redux stores that share a storage use it one at a time, even without Web Locks. */
const serials = /* @__PURE__ */ new WeakMap<OutboxStorage, Serial>()

/** Nothing is rolled back here, so `work` has to leave the storage consistent after each step. */
export function transactOn(storage: OutboxStorage, name: string): Transact {
  const serial = serials.get(storage) ?? createSerial()
  serials.set(storage, serial)
  const locks = findWebLocks()
  if (!locks) return (_mode, work) => serial(() => work(storage))
  return async (_mode, work) => await locks.request(name, () => work(storage))
}
