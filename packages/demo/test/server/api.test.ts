import { get } from 'node:http'
import { expect, test } from 'vitest'
import { lunch, startApi } from '../support/api'

test('an expense is added, read, changed and deleted, and its id is not used again', async () => {
  const { call } = await startApi()
  expect(await call('POST', '/expenses', lunch)).toEqual({ status: 201, body: { id: 1, ...lunch } })
  expect((await call('PATCH', '/expenses/1', { amount: ' 19.99 ' })).body).toEqual({
    id: 1,
    ...lunch,
    amount: 19.99,
  })
  expect((await call('PUT', '/expenses/1', { ...lunch, id: 9, name: 'Tea' })).body).toEqual({
    id: 1,
    ...lunch,
    name: 'Tea',
  })
  expect((await call('GET', '/expenses/1')).body.name).toBe('Tea')
  expect((await call('DELETE', '/expenses/1')).status).toBe(204)
  expect((await call('POST', '/expenses', lunch)).body.id).toBe(2)
})

test('the list pages newest first, with exact totals over all pages', async () => {
  const { call } = await startApi()
  for (const [day, amount] of [
    ['02', 0.1],
    ['03', 0.2],
    ['01', 1.15],
  ]) {
    await call('POST', '/expenses', { ...lunch, amount, spentOn: `2026-03-${day}` })
  }
  const page = async (number) => (await call('GET', `/expenses?pageSize=2&page=${number}`)).body
  expect(await page(1)).toMatchObject({
    items: [{ id: 2 }, { id: 1 }],
    count: 3,
    pageCount: 2,
    totals: { food: 1.45, travel: 0 },
  })
  expect(await page(9)).toMatchObject({ items: [{ id: 3 }], page: 2 })
})

test('search takes its text literally, in any case', async () => {
  const { call } = await startApi()
  const names = ['100%_', '1000', '<img src=x>', '費用', 'CAFÉ', "'; DROP TABLE expenses; --"]
  for (const name of names) await call('POST', '/expenses', { ...lunch, name })
  const found = async (search) =>
    (await call('GET', `/expenses?${new URLSearchParams({ search })}`)).body.items.map(
      ({ name }) => name,
    )
  expect(await Promise.all(['0%', '_', '<img', '費', 'cafe\u0301', "'"].map(found))).toEqual(
    [0, 0, 2, 3, 4, 5].map((index) => [names[index]]),
  )
})

test.each([
  ['cafe', 'Café crème', true],
  ['CRÈME', 'creme', true],
  ["farmers'", 'Farmers’ market', true],
  ['joe’s', "Joe's", true],
  ['strasse', 'Straße', true],
  ['lodz', 'Łódź', true],
  ['か', 'が', false],
])('a search for %j finds %j: %j', async (search, name, isFound) => {
  const { call } = await startApi()
  await call('POST', '/expenses', { ...lunch, name })
  const { body } = await call('GET', `/expenses?${new URLSearchParams({ search })}`)
  expect(body.count).toBe(Number(isFound))
})

test('edits of different fields both hold, and an amount may have a decimal comma', async () => {
  const { call } = await startApi()
  await call('POST', '/expenses', lunch)
  await call('PATCH', '/expenses/1', { amount: '4,50' })
  await call('PATCH', '/expenses/1', { name: 'Tea' })
  const { body } = await call('GET', '/expenses/1')
  expect(body).toEqual({ ...lunch, id: 1, name: 'Tea', amount: 4.5 })
})

test('an empty expense gets a message for each field', async () => {
  const { call } = await startApi()
  const { status, body } = await call('POST', '/expenses', {})
  expect(status).toBe(422)
  expect(Object.keys(body.fields).sort()).toEqual(['amount', 'category', 'name', 'spentOn'])
})

test.each([
  ['name', ' ', 'Enter a name'],
  ['name', 'x'.repeat(121), 'at most 120'],
  ['name', 'a\0b', 'printable'],
  ['name', '\ud800', 'printable'],
  ['amount', 0, 'above zero'],
  ['amount', '-3', 'above zero'],
  ['amount', 1.005, 'two decimals'],
  ['amount', '1,234', 'with a point'],
  ['amount', true, 'Enter an amount'],
  ['amount', 1e10, 'one billion'],
  ['spentOn', '2026-02-30', 'real date'],
  ['spentOn', '01/02/2026', 'YYYY-MM-DD'],
  ['spentOn', '0026-03-01', 'all four digits'],
  ['category', 'toys', 'Choose one of food'],
  ['ammount', 1, 'no such field'],
])('%s: %j is refused, and nothing changes', async (field, value, message) => {
  const { call } = await startApi()
  await call('POST', '/expenses', lunch)
  const { status, body } = await call('PATCH', '/expenses/1', { [field]: value })
  expect([status, body.fields]).toEqual([422, { [field]: expect.stringContaining(message) }])
  expect((await call('GET', '/expenses/1')).body).toEqual({ id: 1, ...lunch })
})

test.each([
  ['GET', '/expenses?page=0', undefined, 400, 'Some fields'],
  ['GET', '/expenses?pageSize=many', undefined, 400, 'Some fields'],
  ['GET', '/expenses?search=a&search=b', undefined, 400, 'Some fields'],
  ['GET', '/expenses/%E0', undefined, 400, 'decode'],
  ['POST', '/expenses', '{', 400, 'not a valid JSON'],
  ['POST', '/expenses', '[]', 400, 'Send a JSON object'],
  ['POST', '/expenses', Buffer.from('{"name":"\xe9"}', 'latin1'), 400, 'not UTF-8'],
  ['POST', '/expenses', { name: 'x'.repeat(100_000) }, 413, '100 kB'],
  ['GET', '/expenses/1', undefined, 404, 'no such expense'],
  ['PATCH', '/expenses/x', {}, 404, 'no such expense'],
  ['DELETE', '/expenses/1', undefined, 404, 'no such expense'],
  ['GET', '/nothing', undefined, 404, 'no such route'],
])('%s %s (case %#) is answered in JSON', async (method, path, body, status, message) => {
  const { call } = await startApi()
  expect(await call(method, path, body)).toMatchObject({
    status,
    body: { message: expect.stringContaining(message) },
  })
})

test('a request under another host name is refused', async () => {
  const { url } = await startApi()
  const response = await new Promise((resolve) =>
    get(`${url}/api/expenses`, { headers: { host: 'other.test' } }, resolve),
  )
  expect(response.resume().statusCode).toBe(403)
})
