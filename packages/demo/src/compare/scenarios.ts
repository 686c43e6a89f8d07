import type { Api, Implementation } from '../app/implementation'
import type { Conditions } from '../app/network-conditions'
import type { AppState } from '../app/reducer'

export interface Scenario {
  id: string
  title: string
  story: string
  /** The conditions of each request in turn. The last hold for all further ones. */
  network: Conditions[]
  api?: Partial<Api>
  /** Whether the first page is loaded before the clock starts. */
  startsLoaded?: boolean
  /** What the user does, and when: after so many milliseconds, or once nothing is loading. */
  steps: [at: number | 'idle', act: Act][]
  /** What a careful app shows in the end. */
  expected: string
  /** Where RTK Query goes another way by design, and what it then shows if that differs too. */
  rtkQuery?: { note: string; expected?: string }
}

/** Returns what to dispatch, if anything. */
type Act = (app: Implementation, state: AppState) => unknown

const list =
  (search: string): Act =>
  (app) =>
    app.listExpenses({ search })
const rename =
  (name: string): Act =>
  (app) =>
    app.updateExpense({ kind: 'edit', key: name, id: 1, name: '', fields: { name } })
const cancel: Act = (app) => app.cancelList()
const signOut: Act = (app) => app.signOut()
const add: Act = (app) =>
  app.addExpense({
    kind: 'add',
    key: 'umbrella',
    fields: { name: 'Umbrella', amount: 12, spentOn: '2026-03-01', category: 'other' },
  })
const addAgainIfItFailed: Act = (app, state) => state.writes[0]?.problem && add(app, state)

export const SCENARIOS: Scenario[] = [
  {
    id: 'success',
    title: 'Success',
    story: 'A search for “rent” gets its reply.',
    network: [{ down: 300 }],
    steps: [[0, list('rent')]],
    expected: 'Shows Rent',
  },
  {
    id: 'server-error',
    title: 'Server error',
    story: 'The server answers every attempt with a 500.',
    network: [{ down: 200, fault: 'error' }],
    steps: [[0, list('rent')]],
    expected: 'Says “The server failed.”',
  },
  {
    id: 'flaky',
    title: 'Flaky, then fine',
    story: 'The connection drops, the next attempt gets a 500, and the third gets through.',
    network: [{ down: 200, fault: 'drop' }, { down: 200, fault: 'error' }, { down: 200 }],
    steps: [[0, list('rent')]],
    expected: 'Shows Rent',
  },
  {
    id: 'timeout',
    title: 'Timeout',
    story: 'The server never answers. Each attempt is given 350 ms.',
    network: [{ fault: 'stall' }],
    api: { timeout: 350 },
    steps: [[0, list('rent')]],
    expected: 'Says “The server took too long to answer.”',
  },
  {
    id: 'cancel',
    title: 'Cancel',
    story: 'The user cancels a slow search before its reply comes.',
    network: [{ down: 900 }],
    steps: [
      [0, list('rent')],
      [400, cancel],
    ],
    expected: 'Says it was cancelled',
  },
  {
    id: 'out-of-order',
    title: 'Out-of-order search',
    story: 'The user types “tra”, then “train”. The reply for “tra” is slow, and lands last.',
    network: [{ down: 1000, overtakenOn: 'down' }, { down: 300 }],
    steps: [
      [0, list('tra')],
      [330, list('train')],
    ],
    expected: 'Shows Train to the coast',
    rtkQuery: { note: 'It aborts nothing, and caches each search under its own argument.' },
  },
  {
    id: 'overlapping-edits',
    title: 'Overlapping edits',
    story:
      'The user renames an expense to “First”, then to “Second”. The first edit is slow to reach the server.',
    network: [
      { up: 700, down: 100, overtakenOn: 'up' },
      { up: 100, down: 200 },
    ],
    startsLoaded: true,
    steps: [
      [0, rename('First')],
      [200, rename('Second')],
    ],
    expected: 'Shows Second',
    rtkQuery: {
      note: 'It sends each mutation at once, then fetches what the server kept. An app can disable Save meanwhile.',
      expected: 'Shows First',
    },
  },
  {
    id: 'sign-out',
    title: 'Sign out in mid-flight',
    story: 'The user signs out while a slow search is on its way.',
    network: [{ down: 900 }],
    steps: [
      [0, list('rent')],
      [400, signOut],
    ],
    expected: 'Shows nothing',
  },
  {
    id: 'lost-reply',
    title: 'Saved, but the reply is lost',
    story:
      'The server saves a new expense, and its reply is lost. A user who is told that it failed adds it again.',
    network: [{ down: 300, fault: 'lost' }, { down: 250 }],
    steps: [
      [0, add],
      ['idle', addAgainIfItFailed],
      ['idle', list('umbrella')],
    ],
    expected: 'Shows Umbrella',
  },
]
