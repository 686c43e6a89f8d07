import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { defineRequest, whenIdle } from '../../src'
import { accept, createDisk, keyOf, leave, openPage, setUp, silence } from './support'

const keep = defineRequest('KEEP', (_: unknown) => (void _, { method: 'POST', url: '/notes' }))
const options = { requests: [keep], middleware: silence }

/** What the creator gets after a reload. */
async function afterReload(argument, meanwhile = () => {}) {
  const disk = createDisk()
  const before = openPage(disk, options)
  before.dispatch(keep(argument))
  meanwhile()
  await before.resume()
  before.crash()
  const page = openPage(disk, options)
  await page.resume()
  page.crash()
  expect(page.problems).toEqual([])
  return page.actions[0].meta.arg
}

const bytesOf = async (blob) => [...new Uint8Array(await blob.arrayBuffer())]

test('data comes back as it went in', async () => {
  const anything = fc.anything({
    key: fc.oneof(fc.string(), fc.constantFrom('$', 'value', '__proto__', 'toJSON')),
    stringUnit: 'binary',
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
  })
  await fc.assert(
    fc.asyncProperty(anything, async (value) => {
      expect(await afterReload(value)).toEqual(value)
    }),
    { numRuns: 300, examples: [[undefined], [-0], ['\ud800'], [{ $: 'Date', value: 1 }]] },
  )
})

test('a file comes back with its bytes, name, type and date', async () => {
  const bytes = Array.from({ length: 20_000 }, (_, index) => index % 256)
  const details = { type: 'image/png', lastModified: 1234 }
  const { file } = await afterReload({ file: new File([new Uint8Array(bytes)], 'ü.png', details) })
  expect(file).toBeInstanceOf(File)
  expect([file.name, file.type, file.lastModified]).toEqual(['ü.png', 'image/png', 1234])
  expect(await bytesOf(file)).toEqual(bytes)
})

test('a view keeps only its own bytes, and a shared object is no cycle', async () => {
  const shared = { view: new Uint8Array([1, 2, 3]).subarray(1) }
  expect(await afterReload([shared, shared])).toEqual([shared, shared])
})

test('the argument is stored as it was at dispatch', async () => {
  const draft = { tags: ['a'] }
  expect(await afterReload(draft, () => draft.tags.push('b'))).toEqual({ tags: ['a'] })
})

const cycle = { inner: {} }
cycle.inner.outer = cycle
class Money {}
class NativeBlob {
  size = 1
  type = ''
  slice() {}
}
const unreadable = Object.assign(new Blob(['x']), {
  arrayBuffer: () => Promise.reject(new DOMException('The file has changed', 'NotReadableError')),
})

test.each([
  [{ onDone() {} }, 'arg.onDone is a function'],
  [[Symbol()], 'arg[0] is a symbol'],
  [{ prices: [new Money()] }, 'arg.prices[0] is an instance of Money'],
  [new ReadableStream(), 'arg is an instance of ReadableStream'],
  [new NativeBlob(), 'arg is an instance of NativeBlob'],
  [(function* () {})(), 'arg is an instance of Generator'],
  [cycle, 'arg.inner.outer contains itself'],
  [unreadable, 'The file has changed'],
])('what cannot be stored is a setup failure: %#', async (argument, message) => {
  const { server, disk, open } = await setUp(accept)
  const page = open({ requests: [keep] })
  const { payload } = await page.dispatch(keep(argument))
  expect(payload).toEqual({ kind: 'setup', message: expect.stringContaining(message) })
  expect(page.types()).toEqual(['KEEP_STARTED', 'KEEP_FAILURE'])
  expect([disk.items.size, server.exchanges]).toEqual([0, []])
})

test('a write does not overtake one whose file is still being read', async () => {
  const { disk, open } = await setUp()
  await leave(open, [keep(new Blob(['x'.repeat(1e6)])), keep('small')], options)
  expect(disk.entries().map((text) => JSON.parse(text).arg.$)).toEqual(['Blob', undefined])
})

// Users have this format on their disks. The fixture never changes; a new format gets a new one.
test('an outbox that release 0.2 stored opens whole', async () => {
  const frozen = readFileSync(new URL('../fixtures/outbox-0.2.json', import.meta.url), 'utf8')
  const { server, disk, open } = await setUp(accept, createDisk(JSON.parse(frozen)))
  async function drain(more) {
    const page = open({ requests: [keep], ...more })
    await page.resume()
    await page.dispatch(whenIdle())
    expect(page.problems).toEqual([])
    return page.actions.filter(({ type }) => type === 'KEEP_STARTED').map(({ meta }) => meta.arg)
  }

  const [passed, plain, rich, { file, blob, form, query }] = await drain({ user: 'ann' })
  expect([passed, plain]).toEqual(['passed by', { id: 'n1', text: 'Grüße ✓', tags: [1, null] }])
  expect(rich).toStrictEqual({
    nothing: undefined,
    numbers: [NaN, -Infinity, -0, 2n ** 64n],
    date: new Date('2026-03-01T12:00:00Z'),
    map: new Map([[1, new Set(['a'])]]),
    dollar: { $: 'Date', value: 5 },
    bytes: new Uint8Array([0, 255]),
    buffer: new Uint8Array([1, 2]).buffer,
  })
  expect([file.name, file.type, file.lastModified]).toEqual(['a.png', 'image/png', 1234])
  expect([await bytesOf(file), blob.type, await blob.text()]).toEqual([[137, 0], 'text/csv', 'a,b'])
  expect([form.get('title'), form.get('scan').name, `${query}`]).toEqual([
    'Rent',
    'a.png',
    'a=1&a=2',
  ])
  expect(await drain({ user: 7 })).toEqual(['of user 7'])
  expect(await drain({ owner: undefined })).toEqual([undefined])

  const keys = Array.from(frozen.matchAll(/[0-9a-f]{32}/g), ([key]) => key)
  expect([server.exchanges.map(keyOf), disk.entries()]).toEqual([keys, []])
})
