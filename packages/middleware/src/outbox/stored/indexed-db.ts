/*
 * The default storage. Each piece of work is one transaction, which keeps tabs apart even where
 * there are no Web Locks, and counts as done only once it is on the disk.
 */
import { isObject } from '../../values/kinds'
import type { OutboxStorage, Transact } from './storage'

const STORE = 'items'
/** An `open` waits silently while another tab blocks an upgrade or a deletion. */
const OPEN_TIMEOUT = 10_000
/** What a lost connection throws. Safari can lose one in the background, without a `close` event. */
const CONNECTION_LOST = ['InvalidStateError', 'UnknownError']

export function transactOnIndexedDb(name: string): Transact {
  let connection: Promise<IDBDatabase> | undefined

  function forget(): void {
    connection = undefined
  }

  function open(): Promise<IDBDatabase> {
    if (!globalThis.indexedDB) {
      throw new Error('there is no IndexedDB here; give outboxPlugin a storage')
    }
    // Without a version, this also opens a database that a later release has upgraded.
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
        // The connection may have opened after the timeout.
        connection = Promise.resolve(database)
        resolve(database)
      }
    })
  }

  const transactOnce: Transact = async (mode, work) => {
    connection ??= open()
    const database = await connection
    try {
      return await runTransaction(database, mode, work)
    } catch (error) {
      if (isConnectionLost(error)) {
        database.close()
        forget()
      }
      const lacksStore =
        isObject(error) &&
        error.name === 'NotFoundError' &&
        !database.objectStoreNames.contains(STORE)
      throw lacksStore ? nameClash(database) : error
    }
  }

  // The browser rolls back what a lost connection left unfinished, so the work can be repeated.
  return (mode, work) =>
    transactOnce(mode, work).catch((error: unknown) =>
      isConnectionLost(error) ? transactOnce(mode, work) : Promise.reject(error),
    )
}

const isConnectionLost = (error: unknown): boolean =>
  isObject(error) && CONNECTION_LOST.includes(String(error.name))

async function runTransaction<Result>(
  database: IDBDatabase,
  mode: IDBTransactionMode,
  work: (storage: OutboxStorage) => Promise<Result>,
): Promise<Result> {
  const transaction = database.transaction(STORE, mode, { durability: 'strict' })
  const store = transaction.objectStore(STORE)
  if (store.keyPath || store.autoIncrement) throw nameClash(database)
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve
    transaction.onabort = () => reject(transaction.error ?? new Error('IndexedDB gave up'))
  })
  const [result] = await Promise.all([work(asStorage(store)), committed])
  return result
}

const nameClash = ({ name }: IDBDatabase): Error =>
  new Error(
    `the IndexedDB database "${name}" belongs to other code; give outboxPlugin a different name`,
  )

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
