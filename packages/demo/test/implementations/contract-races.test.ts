/* The contract, while the user acts at any moment, requests overtake, and anything fails. */
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { describe, expect, test, vi } from 'vitest'
import { isBusy } from '../../src/app/reducer'
import { createAppStore } from '../../src/app/store'
import { CONTENDERS, IMPLEMENTATIONS, RTK_QUERY, TUTORIAL } from '../../src/implementations'
import { writesOf } from '../support/writes'

vi.setConfig({ testTimeout: 180_000 })

const shown = (h) => h.getState().page?.items[0].name

/** The options of `exploreOrders` for each promise of the contract. */
function flowsOf(app) {
  // It holds one expense, and honours Idempotency-Key.
  const server = { name: '', added: new Set() }
  const base = {
    setup() {
      Object.assign(server, { name: 'Lunch', added: new Set() })
      return createHarness({ store: (probe) => createAppStore(app, probe) })
    },
    respond({ method, params, headers, body }) {
      if (method === 'GET')
        return { body: { items: [{ id: 1, name: params.search ?? server.name }] } }
      if (method === 'POST') server.added.add(headers['idempotency-key'] ?? Symbol())
      else server.name = body.name
      return { body: { id: 1, name: body.name } }
    },
    overtake: true,
    faults: 'all',
    maxFaults: 1,
  }
  const list = (query) => (h) => h.dispatch(app.listExpenses(query))
  const rename = (name) => (h) => h.dispatch(writesOf(app).rename(1, name))
  const add = (h) => h.dispatch(writesOf(app).add({ name: 'Tea' }))

  /** Lists now and after each write, as the page does. */
  function openPage(h) {
    let version = 0
    h.store.subscribe(() => {
      if (h.getState().listVersion === version) return
      version = h.getState().listVersion
      queueMicrotask(() => list({})(h))
    })
    list({})(h)
  }

  function signingOut(act) {
    let sentBefore
    return {
      ...base,
      steps: {
        act,
        'sign out'(h) {
          sentBefore = h.requests.length
          h.dispatch(app.signOut())
        },
      },
      invariant({ isSignedOut, page, list, writes }) {
        if (isSignedOut) expect([page, list.problem, writes]).toEqual([null, null, []])
      },
      check(h) {
        expect([h.getState().isSignedOut, isBusy(h.getState())]).toEqual([true, false])
        expect(h.requests).toHaveLength(sentBefore)
      },
    }
  }

  return {
    search: {
      ...base,
      steps: { 'type a': list({ search: 'a' }), 'type ab': list({ search: 'ab' }) },
      check(h) {
        expect(h.getState().list).toEqual({ pending: 0, problem: null, wasCancelled: false })
        expect(shown(h)).toBe('ab')
      },
    },
    add: {
      ...base,
      steps: {
        add,
        async 'add again if it failed'(h) {
          await h.settle()
          const [{ write, status }] = h.getState().writes
          if (status === 'failed') h.dispatch(app.addExpense(write))
        },
      },
      check(h) {
        expect(h.getState().writes).toMatchObject([{ status: 'saved' }])
        expect(server.added.size).toBe(1)
      },
    },
    signOutOfSearch: signingOut(list({ search: 'a' })),
    signOutOfAdd: signingOut(add),
    signOutOfEdits: signingOut((h) => ['First', 'Second'].forEach((name) => rename(name)(h))),
    edits: {
      ...base,
      steps: { 'rename to First': rename('First'), 'rename to Second': rename('Second') },
      maxFaults: 2,
      check(h, landings) {
        const { status } = h.getState().writes.at(-1)
        const isSaved = landings.some(
          ({ request, fault }) => !fault && request.body.name === 'Second',
        )
        expect([isBusy(h.getState()), status]).toEqual([false, isSaved ? 'saved' : 'failed'])
        if (isSaved) expect(server.name).toBe('Second')
      },
    },
    editWhileListing: {
      ...base,
      steps: { open: openPage, rename: rename('First') },
      check: (h) => expect(shown(h)).toBe(server.name),
    },
  }
}

const BUT_TIMEOUTS = { faults: ['500', 'broken', 'lost'] }

async function expectToHold(contender, flow, options?) {
  const { runs, gaps } = await exploreOrders({
    ...flowsOf(contender.implementation)[flow],
    ...options,
    maxRuns: 2000,
  })
  expect(runs).toBeGreaterThan(5)
  expect(gaps).toEqual([])
}

async function failureOf({ implementation }, flow, options?) {
  const explored = exploreOrders({ ...flowsOf(implementation)[flow], ...options })
  const { departures } = await explored.catch((error) => error)
  return departures?.join('\n')
}

describe.each(IMPLEMENTATIONS)('$name', (contender) => {
  test('the latest search wins', () => expectToHold(contender, 'search'))

  test('a new expense is stored once, though the user adds it again after a failure', () =>
    expectToHold(contender, 'add'))

  test.each(['signOutOfSearch', 'signOutOfAdd', 'signOutOfEdits'])(
    'nothing is shown or sent after %s',
    (flow) => expectToHold(contender, flow),
  )

  test('the list ends as the server has it, whatever becomes of an edit', async () => {
    await expectToHold(contender, 'editWhileListing', BUT_TIMEOUTS)
    await expectToHold(contender, 'editWhileListing', { faults: ['timeout'], overtake: false })
  })

  test('a limit: an edit that timed out may reach the server after the list did', async () => {
    expect(await failureOf(contender, 'editWhileListing', { faults: ['timeout'] })).toMatch(
      /the server handles GET .* before the server handles PATCH/,
    )
  })

  test('a new expense is stored once, though every attempt has lost its response', () =>
    expectToHold(contender, 'add', { faults: ['lost'], maxFaults: 3 }))
})

const OVERTAKEN = /the server handles PATCH .*2nd\) before the server handles PATCH .*1st\)/

describe.each(CONTENDERS)('$name', (contender) => {
  test('the last edit is kept, or the user is told that it may not be', async () => {
    await expectToHold(contender, 'edits', BUT_TIMEOUTS)
    await expectToHold(contender, 'edits', { overtake: false })
  })

  test('a limit: an edit that timed out may reach the server after the next one', async () => {
    expect(await failureOf(contender, 'edits', { faults: ['timeout'] })).toMatch(OVERTAKEN)
  })
})

test('RTK Query sends edits at once, by design, so one may overtake another', async () => {
  expect(await failureOf(RTK_QUERY, 'edits', { faults: false })).toMatch(OVERTAKEN)
})

test.each([
  ['search', /search=ab \w+ before/],
  ['add', /is lost/],
  ['signOutOfSearch', /"sign out" before/],
  ['edits', OVERTAKEN],
  ['editWhileListing', / before the \w+ to GET/],
])('the tutorial thunk fails %s', async (flow, departure) => {
  expect(await failureOf(TUTORIAL, flow, { faults: ['lost'] })).toMatch(departure)
})
