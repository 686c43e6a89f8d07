import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createApp } from '../src/server/app'
import { openDatabase } from '../src/server/database'
import { createExpenseTable } from '../src/server/expense-table'
import { listen } from '../src/server/listen'
import { client, lunch } from './support/api'
import { startDemo } from './support/demo-process'

/** The path of a database file in a folder that lives as long as the test. */
function temporaryDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'expenses.db')
}

test('the first start seeds, and what was acknowledged survives a killed process', async () => {
  const DEMO_DB = temporaryDatabase()
  const first = await startDemo({ DEMO_DB })
  onTestFinished(first.kill)
  const { count } = (await client(first.url)('GET', '/expenses')).body
  const added = (await client(first.url)('POST', '/expenses', lunch)).body
  await first.kill()

  const second = await startDemo({ DEMO_DB })
  onTestFinished(second.kill)
  expect(count).toBeGreaterThan(10)
  expect((await client(second.url)('GET', `/expenses/${added.id}`)).body).toEqual(added)
  expect((await client(second.url)('GET', '/expenses')).body.count).toBe(count + 1)
})

test('a busy port gets a later one', async () => {
  const first = await listen(() => {}, 0)
  onTestFinished(first.close)
  const busy = Number(new URL(first.url).port)
  const second = await listen(() => {}, busy)
  onTestFinished(second.close)
  expect(Number(new URL(second.url).port)).toBeGreaterThan(busy)
})

test('a database from a newer release is refused', () => {
  const file = temporaryDatabase()
  openDatabase(file).exec('PRAGMA user_version = 99')
  expect(() => openDatabase(file)).toThrow('schema version 99 comes from a newer release')
})

test('a file that is no database is named and left as it is', async () => {
  const DEMO_DB = temporaryDatabase()
  writeFileSync(DEMO_DB, 'my notes, which are not a database')
  await expect(startDemo({ DEMO_DB })).rejects.toThrow(
    `exit 1: Cannot open the database ${DEMO_DB}`,
  )
  expect(readFileSync(DEMO_DB, 'utf8')).toBe('my notes, which are not a database')
})

test('a bad PORT is explained', async () => {
  await expect(startDemo({ PORT: 'http' })).rejects.toThrow('PORT must be a number')
})

test('a database of an older schema version is migrated, and keeps its expenses', () => {
  const file = temporaryDatabase()
  const old = openDatabase(file)
  const expense = createExpenseTable(old).add(lunch)
  old.exec('DROP TABLE receipts; PRAGMA user_version = 1')
  old.close()

  const db = openDatabase(file, () => expect.unreachable('seeded again'))
  expect(createExpenseTable(db).get(expense.id)).toEqual(expense)
  expect(db.prepare('SELECT * FROM receipts').all()).toEqual([])
})

test('an expense that an earlier release stored is found without its accent, and can be edited', async () => {
  const file = temporaryDatabase()
  const old = openDatabase(file)
  old.exec("INSERT INTO expenses VALUES (1, 'Café', 'café', 320, '0026-03-01', 'food')")
  old.close()

  const { url, close } = await listen(createApp(openDatabase(file)), 0)
  onTestFinished(close)
  await client(url)('PATCH', '/expenses/1', { amount: 4 })
  expect((await client(url)('GET', '/expenses?search=cafe')).body.items).toEqual([
    { id: 1, name: 'Café', amount: 4, spentOn: '0026-03-01', category: 'food' },
  ])
})
