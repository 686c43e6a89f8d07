/*
 * Random sequences of moves against a store with random plugins. The environment can set:
 *
 * - MODEL_RUNS, MODEL_SEED: how many sequences, and which. The seed may be `random`.
 * - MODEL_SOURCE: the absolute path of version 0.1's `src/index.ts`, to test that instead.
 * - MODEL_ONLY: the one kind of violation to look for: ending, idle, order, users or data.
 */
import { randomInt } from 'node:crypto'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import * as main from '../../src'
import * as outbox from '../../src/outbox'
import { KNOWN_FAULTS, sequence } from './known-faults'
import { sequences } from './moves'
import { execute } from './execute'

const { MODEL_RUNS = '1000', MODEL_SEED = '1', MODEL_SOURCE, MODEL_ONLY } = process.env
const courier = MODEL_SOURCE ? await import(MODEL_SOURCE) : { ...main, ...outbox }

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })
  // Each sequence replaces these. Spies and stubs have them put back afterwards.
  vi.spyOn(Math, 'random')
  vi.spyOn(console, 'error')
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.stubGlobal('addEventListener', undefined)
  vi.stubGlobal('removeEventListener', undefined)
})
afterEach(() => void vi.useRealTimers())

const propertyOf = (library, only?) =>
  fc.asyncProperty(sequences, async (each) => void (await execute(library, each, only)))

test(
  'every request ends, in order and for its own user, with the data of the server',
  { timeout: 0 },
  async () => {
    const seed = MODEL_SEED === 'random' ? randomInt(2 ** 31) : Number(MODEL_SEED)
    await fc.assert(propertyOf(courier, MODEL_ONLY), {
      seed,
      numRuns: Number(MODEL_RUNS),
      includeErrorInReport: true,
    })
  },
)

test.each(Object.entries(KNOWN_FAULTS))('%s', (_, each) => execute(courier, each, MODEL_ONLY))

test('a crash at any step of two stored writes loses and doubles neither', async () => {
  const counts = new Set()
  for (let timers = 0; ; timers++) {
    // Each call of the storage and each way of an exchange takes a timer, so none is passed over.
    const { disk, trace } = await execute(
      courier,
      sequence(
        { plugins: ['outbox', 'auth', 'offline', 'cache'], optimistic: true, diskDelay: 2 },
        'expire',
        { name: 'fault', fault: '503 before' },
        { name: 'add' },
        { name: 'update', id: 1 },
        { name: 'reload', moment: { timers, steps: 40 } },
      ),
    )
    counts.add(disk.stored.size)
    if (/UPDATE_NOTE_SUCCESS[^]*reload/.test(trace.join())) break
  }
  expect([...counts]).toEqual([0, 1, 2])
})

const withProgress = (hooks) => ({
  progressPlugin: () => (store) => ({ options: { progress: true }, ...hooks(store) }),
})

/** For each kind of violation, a broken part that must bring it about. */
const SABOTAGE = {
  order: {
    offlinePlugin: () => () => ({
      async attempt(request, next) {
        if (!navigator.onLine) await new Promise((go) => addEventListener('online', go))
        return next()
      },
    }),
  },
  ending: withProgress(() => ({ send: () => new Promise(() => {}) })),
  users: { abortRequests: () => ({ type: 'NOTHING' }) },
  data: { invalidateTags: () => ({ type: 'NOTHING' }) },
  idle: withProgress(({ dispatch }) => ({
    async send(request, next) {
      const outcome = await next()
      if (outcome.reply?.status === 401) setTimeout(() => dispatch(request.action))
      return outcome
    },
  })),
}

test.each(Object.entries(SABOTAGE))('the check of %s can fail', async (kind, parts) => {
  const property = propertyOf({ ...courier, ...parts }, kind)
  const { errorInstance } = await fc.check(property, { seed: 1, numRuns: 2000, endOnFailure: true })
  expect(errorInstance?.message).toMatch(new RegExp(`^${kind}: `))
})
