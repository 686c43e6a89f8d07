/*
 * The default storage. Each piece of work is one transaction, which keeps tabs apart even where
 * there are no Web Locks, and is on the disk before it counts as done.
 */
import type { OutboxStorage, Transact } from './storage'

const STORE = 'items'
/** An `open` waits without a word while another tab blocks an upgrade or a deletion. */
const OPEN_TIMEOUT = 10_000

export function transactOnIndexedDb(name: string): Transact {
  let connection: Promise<IDBDatabase> | undefined

  function forget(): void {
    connection = undefined
  }

  function open(): Promise<IDBDatabase> {
    if (!globalThis.indexedDB) {
      throw new Error('there is no IndexedDB here; give outboxPlugin a storage')
    }
    // Without a version, it also opens what a later release has upgraded.
    const request = indexedDB.open(name)
    request.onupgradeneeded = () => request.result.createObjectStore(STORE)
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('IndexedDB is blocked')), OPEN_TIMEOUT)
      request.onerror = () => {
        clearTimeout(timer)
        forget()
        reject(request.error)
      }
      request.onsuccess = () => {
        clearTimeout(timer)
        const database = request.result
        database.onclose = forget
        database.onversionchange = () => {
          database.close()
          forget()
        }
        // It may have come after the timeout.
        connection = Promise.resolve(database)
        resolve(database)
      }
    })
  }

  return async (mode, work) => {
    connection ??= open()
    const transaction = (await connection).transaction(STORE, mode, { durability: 'strict' })
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve
      transaction.onabort = () => reject(transaction.error ?? new Error('IndexedDB gave up'))
    })
    const [result] = await Promise.all([work(asStorage(transaction.objectStore(STORE))), committed])
    return result
  }
}

const asStorage = (store: IDBObjectStore): OutboxStorage => ({
  getItem: (key) => resultOf(store.get(key)),
  setItem: (key, value) => resultOf(store.put(value, key)),
  removeItem: (key) => resultOf(store.delete(key)),
})

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = (event) => {
      // One value that cannot be read must not end the transaction.
      event.preventDefault()
      reject(request.error)
    }
  })
}
