/* The outbox's own cost, on a storage in memory. The demo has the same benchmark on IndexedDB. */
import { machine } from './measure'
import { measureBacklogs } from './outbox-backlog'
import { printBacklogs } from './outbox-table'

function createStorage() {
  const items = new Map<string, string>()
  return {
    getItem: (key: string) => items.get(key),
    setItem: (key: string, value: string) => items.set(key, value),
    removeItem: (key: string) => items.delete(key),
  }
}

printBacklogs(`The outbox in memory (${machine()})`, await measureBacklogs(1000, createStorage))
