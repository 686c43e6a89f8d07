import { beforeEach, expect, test, vi } from 'vitest'
import { HOUR, openWithMock as open, respond, saveWith, useFakeClock } from './support'

beforeEach(useFakeClock)

const beacon = saveWith({ init: { keepalive: true } })
const options = { requests: [beacon] }
const never = () => new Promise(() => {})
const settle = () => vi.advanceTimersByTimeAsync(0)

/** Calls `listener` as a browser calls one for `pagehide`. After that, the storage never answers. */
async function closePage({ disk }, listener) {
  vi.spyOn(disk, 'getItem').mockImplementation(never)
  vi.stubGlobal('event', new Event('pagehide'))
  listener()
  await settle()
}

test.each([true, false])(
  'writes from pagehide are all sent, with keys (resumed: %s)',
  async (resumes) => {
    const app = open(never, options)
    if (resumes) await app.page.resume()
    await closePage(app, () => [1, 2].map((body) => app.page.dispatch(beacon(body))))
    expect([app.bodies(), new Set(app.keys()).size]).toEqual([[1, 2], 2])
  },
)

test('a write from pagehide does not overtake one that is waiting', async () => {
  const app = open(respond(503), options)
  await app.page.resume()
  app.page.dispatch(beacon('earlier'))
  await settle()
  await closePage(app, () => app.page.dispatch(beacon('last')))
  expect(app.bodies()).toEqual(['earlier'])
})

test('a write does not overtake those of an earlier page', async () => {
  const before = open(never, options)
  before.page.dispatch(beacon('old'))
  await settle()
  before.page.crash()
  const { page, bodies } = open(respond(204), { ...options, disk: before.disk })
  await page.dispatch(beacon('new'))
  expect(bodies()).toEqual(['old', 'new'])
})

test('if the page lives on, writes are stored, retried and kept in order', async () => {
  const answer = vi.fn(respond(204)).mockImplementationOnce(respond(503))
  const { page, bodies, keys, entries } = open(answer, options)
  await page.resume()
  for (const body of [1, 2]) page.dispatch(beacon(body))
  await settle()
  expect([bodies(), entries().length]).toEqual([[1], 2])
  await vi.advanceTimersByTimeAsync(HOUR)
  expect([bodies(), keys()[1], entries()]).toEqual([[1, 1, 2], keys()[0], []])
})

test.each([
  [204, 'SAVE_SUCCESS'],
  [503, 'SAVE_FAILURE'],
])(
  'a write that was sent but cannot be stored ends with its response: %i',
  async (status, type) => {
    const { page, disk } = open(respond(status), options)
    await page.resume()
    vi.spyOn(disk, 'setItem').mockRejectedValue(new Error('Full'))
    expect(await page.dispatch(beacon(1))).toMatchObject({ type, meta: { status } })
    expect(page.problems).toMatchObject([{ kind: 'storage' }])
  },
)
