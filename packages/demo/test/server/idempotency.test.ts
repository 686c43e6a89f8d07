import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'libsql'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from '../../src/server/app'
import { openDatabase } from '../../src/server/database'
import { listen } from '../../src/server/listen'
import { client, lunch, startApi } from '../support/api'
import { startDemo } from '../support/demo-process'

const key = (value) => ({ 'idempotency-key': value })

const signIn = async (call) => ({
  authorization: `Bearer ${(await call('POST', '/session')).body.accessToken}`,
})

function temporaryDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'expenses.db')
}

async function serve(db) {
  const { url, close } = await listen(createApp(db), 0)
  onTestFinished(close)
  return { url, call: client(url) }
}

test.each(['', '/live', '/scratch/:id'])('repeats at %s/expenses add once', async (prefix) => {
  const { call } = await startApi()
  const path = `${prefix.replace(':id', (await call('POST', '/scratch')).body.id)}/expenses`
  const token = await signIn(call)
  const count = async () => (await call('GET', path, undefined, token)).body.count
  const before = await count()

  const post = () => call('POST', path, lunch, { ...token, ...key('a') })
  const [first, ...repeats] = await Promise.all([post(), post(), post()])
  expect([first.status, repeats, await count()]).toEqual([201, [first, first], before + 1])
})

test('a late repeat gets the first response, and undoes nothing', async () => {
  const { call } = await startApi()
  const path = `/expenses/${(await call('POST', '/expenses', lunch)).body.id}`
  const writes = [
    () => call('PUT', path, { ...lunch, amount: 1 }, key('a')),
    () => call('PATCH', path, { amount: 2 }, key('b')),
  ]
  const responses = [await writes[0](), await writes[1]()]
  await call('PATCH', path, { amount: 3 })
  expect([await writes[0](), await writes[1]()]).toEqual(responses)
  expect((await call('GET', path)).body.amount).toBe(3)

  const remove = async () => (await call('DELETE', path, undefined, key('c'))).status
  expect([await remove(), await remove()]).toEqual([204, 204])
})

test('a repeated upload does not replace a newer receipt', async () => {
  const { call } = await startApi()
  const { id } = (await call('POST', '/expenses', lunch)).body
  const token = await signIn(call)
  const upload = (text, name) =>
    call('PUT', `/live/receipts/${id}`, text, { ...token, ...key(name) })
  const first = await upload('old', 'a')
  await upload('newer', 'b')
  expect(await upload('old', 'a')).toEqual(first)
  expect((await upload('odd', 'a')).status).toBe(422)
  expect((await call('GET', '/live/receipts', undefined, token)).body[0].size).toBe(5)
})

test('a key serves one request, and a refused request does not use it up', async () => {
  const { call } = await startApi()
  expect((await call('POST', '/live/expenses', lunch, key('a'))).status).toBe(401)
  expect((await call('POST', '/expenses', { ...lunch, amount: 0 }, key('a'))).status).toBe(422)
  expect((await call('POST', '/expenses', lunch, key('a'))).status).toBe(201)

  const misuse = { status: 422, body: { message: expect.stringContaining('another request') } }
  expect(await call('POST', '/expenses', { ...lunch, amount: 1 }, key('a'))).toEqual(misuse)
  expect(await call('PUT', '/expenses/1', lunch, key('a'))).toEqual(misuse)
})

test.each([0, 256])('a key of %i characters is refused', async (length) => {
  const { call } = await startApi()
  expect((await call('POST', '/expenses', lunch, key('k'.repeat(length)))).status).toBe(400)
})

test('a write whose key cannot be saved is rolled back', async () => {
  const db = openDatabase(':memory:')
  db.exec(`CREATE TRIGGER full BEFORE INSERT ON idempotency_keys
           BEGIN SELECT RAISE(ABORT, 'disk full'); END`)
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const { call } = await serve(db)
  expect((await call('POST', '/expenses', lunch, key('a'))).status).toBe(500)
  expect((await call('GET', '/expenses')).body.count).toBe(0)
})

test('a key survives a killed process', async () => {
  const DEMO_DB = temporaryDatabase()
  async function postInNewProcess() {
    const { url, kill } = await startDemo({ DEMO_DB })
    onTestFinished(kill)
    const response = await client(url)('POST', '/expenses', lunch, key('a'))
    const { count } = (await client(url)('GET', '/expenses')).body
    await kill()
    return { response, count }
  }
  const first = await postInNewProcess()
  expect(first.response.status).toBe(201)
  expect(await postInNewProcess()).toEqual(first)
})

test('a database that release 0.1 wrote opens whole, and takes keys', async () => {
  const file = temporaryDatabase()
  copyFileSync(new URL('../fixtures/schema-2.db', import.meta.url), file)
  const versionOf = (db) => db.prepare('PRAGMA user_version').get().user_version
  const released = new Database(file)
  expect(versionOf(released)).toBe(2)
  released.close()

  const db = openDatabase(file, () => expect.unreachable('seeded again'))
  expect(versionOf(db)).toBe(3)
  const { url, call } = await serve(db)
  expect((await call('GET', '/expenses')).body.items).toEqual([
    { id: 2, name: 'Rent', amount: 950, spentOn: '2026-03-02', category: 'housing' },
    { id: 1, name: 'Café crème', amount: 3.2, spentOn: '2026-03-01', category: 'food' },
  ])
  const receipt = await fetch(`${url}/api/live/receipts/2`, { headers: await signIn(call) })
  expect([...new Uint8Array(await receipt.arrayBuffer())]).toEqual([0, 255, 10, 13])

  // Id 3 was an expense that has been deleted.
  const add = async () => (await call('POST', '/expenses', lunch, key('a'))).body.id
  expect([await add(), await add()]).toEqual([4, 4])
})
