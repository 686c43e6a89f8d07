import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'libsql'
import { toSearchText } from './search-text'

export type Db = Database.Database

/** Entry n takes the schema from version n to n + 1. Released entries never change. */
const MIGRATIONS = [
  `CREATE TABLE expenses (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     name TEXT NOT NULL,
     search_name TEXT NOT NULL,
     amount_cents INTEGER NOT NULL CHECK (amount_cents > 0),
     spent_on TEXT NOT NULL,
     category TEXT NOT NULL
   ) STRICT;
   CREATE INDEX expenses_by_date ON expenses (spent_on DESC, id DESC);`,
  `CREATE TABLE receipts (
     expense_id INTEGER PRIMARY KEY REFERENCES expenses ON DELETE CASCADE,
     name TEXT NOT NULL,
     content BLOB NOT NULL
   ) STRICT;`,
  // Keys never expire, since an outbox may come back after any time.
  `CREATE TABLE IF NOT EXISTS idempotency_keys (
     key TEXT PRIMARY KEY,
     fingerprint TEXT NOT NULL,
     reply TEXT NOT NULL
   ) STRICT;`,
]

/** Opens or creates the database, and brings its schema up to date. `seed` fills a new one. */
export function openDatabase(file: string, seed?: (db: Db) => void): Db {
  if (file !== ':memory:') mkdirSync(dirname(file), { recursive: true })
  const db = new Database(file)
  try {
    // FULL puts each write on disk before it is acknowledged.
    db.exec('PRAGMA busy_timeout = 5000; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON')
    db.transaction(() => {
      migrate(db, seed)
      updateSearchNames(db)
    }).immediate()
    return db
  } catch (cause) {
    db.close()
    throw new Error(`Cannot open the database ${file}: ${(cause as Error).message}`, { cause })
  }
}

function migrate(db: Db, seed?: (db: Db) => void): void {
  const { user_version: version } = db.prepare('PRAGMA user_version').get() as {
    user_version: number
  }
  if (version > MIGRATIONS.length) {
    throw new Error(`its schema version ${version} comes from a newer release of the demo`)
  }
  if (version === MIGRATIONS.length) return
  for (const migration of MIGRATIONS.slice(version)) db.exec(migration)
  db.exec(`PRAGMA user_version = ${MIGRATIONS.length}`)
  if (version === 0) seed?.(db)
}

/** `search_name` is derived from `name`, and an earlier release may have derived it differently. */
function updateSearchNames(db: Db): void {
  const rows = db.prepare('SELECT id, name, search_name AS stored FROM expenses').all() as {
    id: number
    name: string
    stored: string
  }[]
  const update = db.prepare('UPDATE expenses SET search_name = :current WHERE id = :id')
  for (const { id, name, stored } of rows) {
    const current = toSearchText(name)
    if (current !== stored) update.run({ id, current })
  }
}
