import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createRequestMiddleware } from '@redux-courier/middleware'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { expect, onTestFinished, test } from 'vitest'
import { lunch, startApi } from '../support/api'

const modules = fileURLToPath(new URL('../../node_modules', import.meta.url))
const command = join(modules, '@redux-courier/openapi/bin/courier-openapi.js')

test("creators generated from the server's document list, add, edit and delete", async () => {
  const { url } = await startApi()
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  symlinkSync(modules, join(folder, 'node_modules'), 'junction')

  const args = [command, `${url}/api/openapi.json`, '--out', 'api.ts']
  const output = await promisify(execFile)(process.execPath, args, { cwd: folder })
  expect(output).toEqual({ stdout: 'Wrote api.ts: 6 creators, 0 warnings.\n', stderr: '' })
  const code = readFileSync(join(folder, 'api.ts'), 'utf8')
  expect(code).toContain('amount: number | string')
  expect(code).toContain('pageSize?: number')

  const api = await import(join(folder, 'api.ts'))
  const middleware = createRequestMiddleware({ baseUrl: `${url}/api` })
  const { dispatch } = createStore(() => null, applyMiddleware(middleware))
  const send = (action) => dispatch(action).unwrap()

  const added = await send(api.addExpense({ body: lunch }))
  expect(added).toEqual({ ...lunch, id: expect.any(Number) })
  await send(api.addExpense({ body: { ...lunch, name: 'Bus' } }))
  expect(await send(api.listExpenses({ query: { search: 'lun' } }))).toMatchObject({
    items: [added],
    count: 1,
  })

  const path = { id: added.id }
  await send(api.replaceExpense({ path, body: { ...lunch, name: 'Brunch' } }))
  await send(api.editExpense({ path, body: { amount: '9.90' } }))
  expect(await send(api.getExpense({ path }))).toEqual({ ...added, name: 'Brunch', amount: 9.9 })
  await expect(send(api.editExpense({ path, body: { name: '' } }))).rejects.toMatchObject({
    status: 422,
    body: { fields: { name: 'Enter a name.' } },
  })

  expect(await send(api.deleteExpense({ path }))).toBeNull()
  expect(await send(api.listExpenses())).toMatchObject({ items: [{ name: 'Bus' }] })
})
