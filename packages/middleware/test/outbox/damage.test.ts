import { describe, expect, test, vi } from 'vitest'
import { defineRequest, resetRequests, whenIdle } from '../../src'
import { accept, createDisk, keyOf, leave, save, saveWith, setUp, silence, until } from './support'

const at = (place) => `courier-outbox:"ann":${place}`
const fail = (name) => () => {
  throw new DOMException('', name)
}

async function drain(page) {
  await page.resume()
  await page.dispatch(whenIdle())
}

describe('a storage that fails', () => {
  test.each([
    ['setItem', 'QuotaExceededError'],
    ['getItem', 'SecurityError'],
  ])('in %s gives a setup failure, and nothing is sent', async (method, name) => {
    const { disk, open, bodies } = await setUp(accept)
    const page = open()
    const broken = vi.spyOn(disk, method).mockImplementation(fail(name))
    expect((await page.dispatch(save(1))).payload).toEqual({
      kind: 'setup',
      message: `POST /notes failed: the outbox cannot store it: ${name}`,
    })
    broken.mockRestore()
    await page.dispatch(save(2)).unwrap()
    expect(bodies()).toEqual([2])
  })

  test('fails a write at once, though it waits in its lane', async () => {
    const { disk, open } = await setUp()
    const queued = saveWith({ concurrency: 'queue' })
    const page = open({ requests: [queued], middleware: silence })
    page.dispatch(queued(1))
    await page.waiting(1)
    vi.spyOn(disk, 'setItem').mockImplementation(fail('QuotaExceededError'))
    expect((await page.dispatch(queued(2))).payload.kind).toBe('setup')
  })

  test('is reported if the write has ended by then', async () => {
    const { disk, open } = await setUp()
    vi.spyOn(disk, 'setItem').mockImplementation(fail('QuotaExceededError'))
    const page = open()
    page.dispatch(save(1))
    page.dispatch(resetRequests())
    const { message } = await until(() => page.problems[0])
    expect(message).toBe('The outbox could not store SAVE (QuotaExceededError).')
  })

  test('still empties when it is full', async () => {
    const { disk, open, bodies } = await setUp(accept)
    await leave(open, [save(1), save(2)])
    vi.spyOn(disk, 'setItem').mockImplementation(fail('QuotaExceededError'))
    await drain(open())
    expect([bodies(), disk.entries()]).toEqual([[1, 2], []])
  })

  test('at start-up is reported, and its writes keep their order', async () => {
    const { disk, open, bodies } = await setUp(accept)
    await leave(open, [save(1)])
    const broken = vi.spyOn(disk, 'getItem').mockImplementation(fail('SecurityError'))
    const page = open()
    expect([await page.resume(), page.problems]).toMatchObject([[], [{ kind: 'storage' }]])
    broken.mockRestore()
    await page.dispatch(save(2))
    expect(bodies()).toEqual([1, 2])
  })

  test('to remove a write is reported, and tried again with the next', async () => {
    const { disk, open, bodies } = await setUp(accept)
    vi.spyOn(disk, 'removeItem').mockImplementationOnce(fail('UnknownError'))
    const page = open()
    await page.dispatch(save(1)).unwrap()
    expect(page.problems).toMatchObject([{ kind: 'storage' }])
    await drain(page)
    await page.dispatch(save(2)).unwrap()
    expect([bodies(), disk.entries()]).toEqual([[1, 2], []])
  })

  test('where there is no IndexedDB, the failure says what to do', async () => {
    const page = (await setUp(accept)).open({ storage: undefined })
    expect((await page.dispatch(save(1))).payload.message).toContain('give outboxPlugin a storage')
  })
})

describe('an entry that cannot be sent', () => {
  const edit = (change) => (text) => JSON.stringify({ ...JSON.parse(text), ...change })

  test.each([
    ['damaged', (text) => text.slice(0, -5)],
    ['damaged', () => ''],
    ['damaged', () => 'null'],
    ['damaged', () => ({ not: 'text' })],
    ['damaged', edit({ owner: 'bob' })],
    ['damaged', edit({ key: undefined })],
    ['damaged', edit({ arg: { $: 'Blob', value: '%' } })],
    ['damaged', edit({ arg: { $: 'Unheard' } })],
    ['newer', edit({ version: 2 })],
    ['unknown-type', edit({ type: 'RETIRED' })],
    ['unknown-type', edit({ type: 'constructor' })],
  ])('is kept and reported as %s, and the others go: %#', async (kind, damage) => {
    const { disk, open, bodies } = await setUp(accept)
    await leave(open, [save(0), save('private'), save(2)])
    const damaged = damage(disk.items.get(at(1)))
    disk.items.set(at(1), damaged)

    for (const body of [3, 4]) {
      const page = open()
      await drain(page)
      await page.dispatch(save(body)).unwrap()
      expect(page.problems).toMatchObject([{ kind, storageKey: at(1) }])
      expect(page.problems[0].message).not.toContain('private')
      expect([page.counts.at(-1), disk.entries()]).toEqual([0, [damaged]])
    }
    expect(bodies()).toEqual([0, 2, 3, 4])
  })

  test('may be one that the storage cannot give back', async () => {
    const { disk, open, bodies } = await setUp(accept)
    await leave(open, [save(0), save(1)])
    vi.spyOn(disk, 'getItem').mockImplementation((key) =>
      key === at(0) ? Promise.reject(new Error('Row too big')) : disk.items.get(key),
    )
    const page = open()
    await drain(page)
    expect(page.problems[0].message).toContain('Row too big')
    expect([bodies(), disk.entries().length]).toEqual([[1], 1])
  })

  test.each([
    ['throws', { requests: [defineRequest('SAVE', (arg) => arg.no.such)] }],
    ['makes a bad spec', { requests: [saveWith({ timeout: 'soon' })] }],
    ['makes a bad URL', { requests: [saveWith({ url: '/{id}', path: {} })] }],
    ['is gone', { requests: [] }],
    ['has no baseUrl', { middleware: { baseUrl: () => undefined } }],
    [
      'upsets a reducer',
      { reducer: (state, { type }) => (type === 'SAVE_STARTED' ? state.no.such : state) },
    ],
  ])('because its creator %s, is sent by a release that can', async (_, options) => {
    const { disk, open, bodies } = await setUp(accept)
    await leave(open, [save(1)])
    const faulty = open(options)
    await drain(faulty)
    await until(() => faulty.problems.length)
    expect([faulty.problems.length, disk.entries().length, bodies()]).toEqual([1, 1, []])
    await drain(open())
    expect([bodies(), disk.entries()]).toEqual([[1], []])
  })

  test('can be discarded', async () => {
    const { disk, open } = await setUp(accept)
    await leave(open, [save(1)])
    const page = open({ requests: [] })
    await page.resume()
    await page.problems[0].discard()
    expect(disk.entries()).toEqual([])
  })

  test('goes to console.error by default', async () => {
    const { open } = await setUp(accept)
    await leave(open, [save(1)])
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    await open({ requests: [], onProblem: undefined }).resume()
    expect(error.mock.calls).toEqual([[expect.stringContaining('no creator of SAVE')]])
  })

  test('does not make start-up read all that was sent since', async () => {
    const { disk, open } = await setUp(accept, createDisk({ [at(0)]: 'junk' }))
    const page = open()
    for (let count = 0; count < 30; count++) await page.dispatch(save(count))
    const reads = vi.spyOn(disk, 'getItem')
    await open().resume()
    expect(reads.mock.calls.flat()).toEqual([at('first'), at('next'), at(31), at(0)])
  })
})

describe('the bounds', () => {
  test.each([[['first']], [['next']], [['first', 'next']]])(
    'damage to %s loses no write',
    async (places) => {
      const { disk, open, bodies } = await setUp(accept)
      await open().dispatch(save(0))
      await leave(open, [save(1), save('a gap'), save(2)])
      disk.items.delete(at(2))
      for (const place of places) disk.items.set(at(place), '{"version":1,"at":')

      const page = open()
      await page.dispatch(save(3))
      expect(bodies()).toEqual([0, 1, 2, 3])
      expect(page.problems.map(({ kind }) => kind)).toEqual(places.map(() => 'damaged'))
    },
  )

  test('in a newer format leave the whole outbox alone', async () => {
    const { disk, open, bodies } = await setUp(accept)
    await leave(open, [save(1)])
    disk.items.set(at('next'), '{"version":2}')
    const before = new Map(disk.items)

    const page = open()
    await drain(page)
    expect(page.problems).toMatchObject([{ kind: 'newer' }])
    expect((await page.dispatch(save(2))).payload.message).toContain('from a newer release')
    expect([disk.items, bodies()]).toEqual([before, []])
  })

  test('a storage that is cleared under a page loses none of its writes', async () => {
    const { server, disk, open, bodies } = await setUp((each, index) => index && accept(each))
    const page = open()
    const handles = [page.dispatch(save(1)), page.dispatch(save(2))]
    await page.waiting(2)
    disk.items.clear()
    handles.push(page.dispatch(save(3)))
    accept(await server.received())
    await Promise.all(handles)
    expect([bodies(), disk.entries()]).toEqual([[1, 2, 3], []])
  })
})

test('a crash at any call of the storage loses, doubles and reorders nothing', async () => {
  for (let crashAt = 1; ; crashAt++) {
    const { server, disk, open, bodies } = await setUp(accept)
    const page = open()
    const stored = []
    const crashed = new Promise((resolve) => {
      let calls = 0
      for (const name of ['getItem', 'setItem', 'removeItem']) {
        const call = disk[name]
        disk[name] = (key, value) => {
          if (name === 'setItem' && /\d$/.test(key)) stored.push(JSON.parse(value).arg)
          if (++calls === crashAt) resolve(page.crash() ?? true)
          return call(key, value)
        }
      }
    })
    const ended = Promise.all([1, 2, 3].map((body) => page.dispatch(save(body))))
    if (!(await Promise.race([crashed, ended.then(() => false)]))) {
      return expect(crashAt).toBeGreaterThan(20)
    }
    await open().dispatch(save(4)).unwrap()

    const applied = new Map(server.exchanges.map((each, index) => [keyOf(each), bodies()[index]]))
    expect([crashAt, [...applied.values()], disk.entries()]).toEqual([crashAt, stored, []])
    await server.close()
  }
})

test('a write costs as many calls of the storage behind 500 others as behind 5', async () => {
  async function countCalls(waiting) {
    const { server, disk, open } = await setUp()
    const page = open()
    const [first] = Array.from({ length: waiting }, () => page.dispatch(save('x')))
    await page.waiting(waiting)
    const spies = ['getItem', 'setItem', 'removeItem'].map((name) => vi.spyOn(disk, name))
    page.dispatch(save('x'))
    accept(await server.received())
    await first
    return spies.map(({ mock }) => mock.calls.length)
  }
  expect(await countCalls(500)).toEqual(await countCalls(5))
})
