import { readFileSync } from 'node:fs'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { defineRequest, offlinePlugin, resetRequests } from '../../src'
import { stubConnection } from '../support/connection'
import { createDisk, HOUR, openWithMock as open, respond, save, useFakeClock } from './support'

beforeEach(useFakeClock)

const anHour = () => vi.advanceTimersByTimeAsync(HOUR)
const FAILURE = { kind: 'http', status: 500, message: 'POST /notes failed: status 500' }

/** A page whose write `bad` has failed. `statuses` says how the API answers each body. */
async function setUpFailed(options = {}) {
  const statuses = { bad: 500 }
  const answer = (body) => respond(statuses[body] ?? 200, '{"secret":1}', 'application/json')()
  const app = open(answer, options)
  const handle = app.page.dispatch(save('bad'))
  await anHour()
  const reload = (more?) => (app.page.crash(), open(answer, { disk: app.disk, ...more }))
  return { ...app, statuses, handle, reload }
}

describe('a failed write', () => {
  test('is reported, stored as version 2, and no longer holds up the queue', async () => {
    const { page, handle, entries, keys } = await setUpFailed()
    expect((await handle).payload).toMatchObject(FAILURE)
    expect(page.problems).toEqual([
      {
        kind: 'failed',
        requestId: handle.requestId,
        type: 'SAVE',
        arg: 'bad',
        failure: FAILURE,
        message: expect.not.stringContaining('bad'),
        storageKey: 'courier-outbox:"ann":0',
        retry: expect.any(Function),
        discard: expect.any(Function),
      },
    ])
    await page.dispatch(save('next')).unwrap()
    expect(entries()).toMatchObject([{ version: 2, key: keys()[0], arg: 'bad' }])
    expect([entries()[0].failed, page.counts.at(-1)]).toEqual([FAILURE, 0])
  })

  test('is reported at each resumeOutbox, and never sent again by itself', async () => {
    const { page, fetch } = (await setUpFailed()).reload()
    expect([await page.resume(), await page.resume()]).toEqual([[], []])
    await anHour()
    const problem = { kind: 'failed', type: 'SAVE', arg: 'bad', failure: FAILURE }
    expect(page.problems).toMatchObject([problem, problem])
    expect([fetch.mock.calls, page.types()]).toEqual([[], []])
  })

  test('is not reported to another user, even one who signs in at its FAILURE', async () => {
    const { page, entries } = open(respond(500))
    page.subscribe(() => page.types().at(-1) === 'SAVE_FAILURE' && page.signIn('bob'))
    page.dispatch(save(1))
    await anHour()
    await page.resume()
    expect([page.problems, entries().length]).toEqual([[], 1])
  })

  test('joins the end of the queue when retried, once and under the same key', async () => {
    const { page, statuses, bodies, keys, entries } = await setUpFailed()
    Object.assign(statuses, { bad: 200, waiting: 503 })
    page.dispatch(save('waiting'))
    await Promise.all([page.problems[0].retry(), page.problems[0].retry()])
    expect(page.actions.at(-1)).toMatchObject({ type: 'SAVE_STARTED', meta: { arg: 'bad' } })
    expect(entries()[1]).toMatchObject({ version: 1, arg: 'bad', serverErrors: 0 })
    statuses.waiting = 200
    await anHour()
    expect(bodies().slice(10)).toEqual(['waiting', 'waiting', 'bad'])
    expect([keys().at(-1), entries()]).toEqual([keys()[0], []])
  })

  test('gets ten more tries when retried, and may fail again', async () => {
    const { page, bodies, entries } = await setUpFailed()
    await page.problems[0].retry()
    await anHour()
    expect([bodies().length, page.problems.length]).toEqual([20, 2])
    expect(entries()).toMatchObject([{ version: 2 }])
  })

  test('starts again after its FAILURE when onProblem retries it at once', async () => {
    const answer = vi.fn(respond(204)).mockImplementationOnce(respond(302))
    const { page } = open(answer, { onProblem: (problem) => problem.retry() })
    page.dispatch(save(1))
    await anHour()
    expect(page.types()).toEqual(['SAVE_STARTED', 'SAVE_FAILURE', 'SAVE_STARTED', 'SAVE_SUCCESS'])
  })

  test('can be retried after a reset, but is sent only as its owner', async () => {
    const { page, statuses, bodies, entries } = await setUpFailed()
    page.dispatch(resetRequests())
    await page.problems[0].retry()
    await anHour()
    expect(bodies()).toHaveLength(20)

    statuses.bad = 200
    page.signIn('bob')
    await page.problems[1].retry()
    await anHour()
    expect(bodies()).toHaveLength(20)
    page.signIn('ann')
    await Promise.all(await page.resume())
    expect([bodies().length, entries()]).toEqual([21, []])
  })

  test('can be discarded, after which retry does nothing', async () => {
    const { page, bodies, entries } = await setUpFailed()
    await page.problems[0].discard()
    await page.problems[0].retry()
    await anHour()
    expect([bodies().length, entries()]).toEqual([10, []])
  })

  test('stays failed if the storage is too full to retry it', async () => {
    const { page, disk, entries } = await setUpFailed()
    vi.spyOn(disk, 'setItem').mockRejectedValue(new Error('Full'))
    await expect(page.problems[0].retry()).rejects.toThrow('Full')
    expect(entries()).toMatchObject([{ version: 2 }])
  })

  test('does not make start-up read all that was sent since', async () => {
    const { page, disk, reload } = await setUpFailed()
    for (let count = 0; count < 30; count++) await page.dispatch(save(count))
    const reads = vi.spyOn(disk, 'getItem')
    await reload().page.resume()
    expect(reads).toHaveBeenCalledTimes(4)
  })
})

describe('a write behind a failed one', () => {
  test.each([404, 409, 412])('is kept as failed after a %i', async (status) => {
    const { statuses, reload } = await setUpFailed()
    const { page, bodies, entries } = reload()
    statuses.edit = status
    await page.dispatch(save('edit'))
    expect([bodies(), entries()[1].failed.status]).toEqual([['edit'], status])
  })

  test('is removed after any other refusal, or once the failed one is discarded', async () => {
    const { page, statuses, entries } = await setUpFailed()
    Object.assign(statuses, { invalid: 422, missing: 404 })
    await page.dispatch(save('invalid'))
    await page.problems[0].discard()
    await page.dispatch(save('missing'))
    expect(entries()).toEqual([])
  })

  test('does not keep an earlier one stored, once that is retried and refused', async () => {
    const { page, statuses, entries } = await setUpFailed()
    Object.assign(statuses, { bad: 404, edit: 404 })
    await page.dispatch(save('edit'))
    await page.problems[0].retry()
    await anHour()
    expect(entries()).toMatchObject([{ arg: 'edit' }])
  })

  test('is kept after a 404 when retry has moved the failed one behind it', async () => {
    const { page, statuses, entries } = await setUpFailed()
    Object.assign(statuses, { bad: 200, edit: 503 })
    page.dispatch(save('edit'))
    await page.problems[0].retry()
    statuses.edit = 404
    await anHour()
    expect(entries()).toMatchObject([{ arg: 'edit', failed: { status: 404 } }])
  })
})

describe('a blocked write', () => {
  test('is reported once after ten tries, and is still tried', async () => {
    const triesAtReport = []
    const onProblem = vi.fn(() => triesAtReport.push(fetch.mock.calls.length))
    const { page, fetch } = open(respond(503), { onProblem })
    page.dispatch(save(1))
    await anHour()
    expect([triesAtReport, page.types()]).toEqual([[10], ['SAVE_STARTED']])
    expect(onProblem.mock.calls).toMatchObject([
      [{ kind: 'blocked', type: 'SAVE', arg: 1, failure: { status: 503 } }],
    ])
    expect(fetch.mock.calls.length).toBeGreaterThan(100)
  })

  test.each(['pending', 'ended by a reset'])('can be discarded while it is %s', async (state) => {
    const { page, entries } = open((body) => respond(body === 'stuck' ? 503 : 204)())
    const stuck = page.dispatch(save('stuck'))
    page.dispatch(save('behind'))
    await anHour()
    if (state !== 'pending') page.dispatch(resetRequests())
    await page.resume()
    await page.problems[0].discard()
    await anHour()
    expect([(await stuck).payload.kind, entries()]).toEqual(['aborted', []])
    expect(page.actions.at(-1)).toMatchObject({ type: 'SAVE_SUCCESS', meta: { arg: 'behind' } })
  })

  test('is marked for other plugins, and so are the writes behind it', async () => {
    const marked = new Set()
    const look = ({ marks, action }) => marks.blocked && marked.add(action.payload)
    let status = 503
    const { page } = open(() => respond(status)(), { plugins: [() => ({ observe: look })] })
    for (const body of [1, 2]) page.dispatch(save(body))
    await vi.advanceTimersByTimeAsync(10_000)
    expect([...marked]).toEqual([])
    await anHour()
    page.dispatch(save(3))
    status = 204
    await anHour()
    await page.dispatch(save(4))
    expect([...marked]).toEqual([1, 2, 3])
  })

  test('lets the rest of the offline queue pass', async () => {
    const connection = stubConnection(false)
    const { page } = open((body) => respond(body === 'stuck' ? 503 : 204)(), {
      plugins: [offlinePlugin()],
    })
    page.dispatch(save('stuck'))
    page.send({ method: 'POST', body: { body: 'not stored' } })
    connection.set(true)
    await anHour()
    expect(page.types()).toEqual(['SAVE_STARTED', 'X_STARTED', 'X_SUCCESS'])
  })

  test('is a warning by default, where a failed one is an error', async () => {
    const [warn, error] = ['warn', 'error'].map((name) => vi.spyOn(console, name).mockReturnValue())
    const { page } = open((status) => respond(status)(), { onProblem: undefined })
    for (const status of [500, 503]) page.dispatch(save(status))
    await anHour()
    expect(error.mock.calls).toEqual([[expect.stringContaining('SAVE failed (http, status 500)')]])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('still trying to send SAVE')]])
  })
})

test("a rebuilt write dispatches its creator's emit actions", async () => {
  const emitting = defineRequest('SAVE', (body) => save(body).meta.request, {
    emit: { started: (arg) => ({ type: `saving ${arg}` }), success: () => ({ type: 'saved' }) },
  })
  const { statuses, reload } = await setUpFailed()
  const { page } = reload({ requests: [emitting] })
  statuses.bad = 200
  await page.resume()
  await page.problems[0].retry()
  await anHour()
  expect(page.types()).toEqual(['SAVE_STARTED', 'saving bad', 'SAVE_SUCCESS', 'saved'])
})

// Users have this format on their disks. The fixture never changes; a new format gets a new one.
test('an outbox that release 0.3 stored, with failed writes, opens whole', async () => {
  const frozen = readFileSync(new URL('../fixtures/outbox-0.3.json', import.meta.url), 'utf8')
  const { page, bodies, keys, entries } = open(respond(204), {
    disk: createDisk(JSON.parse(frozen)),
  })
  await Promise.all(await page.resume())
  expect(bodies()).toEqual(['pending', 'retried'])
  expect(page.problems.map(({ kind, arg, failure }) => [kind, arg, failure])).toEqual([
    ['failed', { text: 'Grüße', at: new Date('2026-03-01T12:00:00Z') }, FAILURE],
    ['failed', 'unrecognised', { kind: 'aborted', message: 'POST /notes failed: by a plugin' }],
  ])

  for (const problem of page.problems) await problem.retry()
  await anHour()
  const storedKeys = Array.from(frozen.matchAll(/[0-9a-f]{32}/g), ([key]) => key)
  expect([keys().sort(), entries()]).toEqual([storedKeys.sort(), []])
})
