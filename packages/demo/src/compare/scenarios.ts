import type { Api, Implementation } from '../app/implementation'
import type { Conditions } from '../app/network-conditions'
import type { AppState } from '../app/reducer'

export interface Scenario {
  id: string
  title: string
  /** What happens. */
  description: string
  /** What can go wrong, in one sentence. */
  risk: string
  /** The conditions for each request in turn. The last entry applies to all further requests. */
  network: Conditions[]
  api?: Partial<Api>
  /** Whether the first page is loaded before the clock starts. */
  startsLoaded?: boolean
  /**
   * What the user does, and when: after so many milliseconds, or once nothing is loading. A step
   * that sends no request has a label, so that the timeline can show it.
   */
  steps: [at: number | 'idle', act: Act, label?: string][]
  /** What a correct app shows in the end. */
  expected: string
  /** How RTK Query differs by design, and what it shows in the end if that differs too. */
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
    description: 'A search for “rent” gets its response.',
    risk: 'If the store is not told when a request starts and ends, the spinner is wrong.',
    network: [{ down: 300 }],
    steps: [[0, list('rent')]],
    expected: 'Shows Rent',
  },
  {
    id: 'server-error',
    title: 'Server error',
    description: 'The server answers every attempt with a 500.',
    risk: '`fetch` resolves for a 500 too, so the error’s body can end up in the store as data.',
    network: [{ down: 200, fault: 'error' }],
    steps: [[0, list('rent')]],
    expected: 'Says “The server failed.”',
  },
  {
    id: 'flaky',
    title: 'Flaky, then fine',
    description: 'The connection drops, the next attempt gets a 500, and the third gets through.',
    risk: 'Without retries, the user sees an error for a fault that would have passed in a moment.',
    network: [{ down: 200, fault: 'drop' }, { down: 200, fault: 'error' }, { down: 200 }],
    steps: [[0, list('rent')]],
    expected: 'Shows Rent',
  },
  {
    id: 'timeout',
    title: 'Timeout',
    description: 'The server never answers. Each attempt is given 350 ms.',
    risk: '`fetch` has no timeout option, so the spinner can run for minutes.',
    network: [{ fault: 'stall' }],
    api: { timeout: 350 },
    steps: [[0, list('rent')]],
    expected: 'Says “The server took too long to answer.”',
  },
  {
    id: 'cancel',
    title: 'Cancel',
    description: 'The user cancels a slow search before its response arrives.',
    risk: 'If the request carries on, its results appear after the user has cancelled it.',
    network: [{ down: 900 }],
    steps: [
      [0, list('rent')],
      [400, cancel, 'user cancels'],
    ],
    expected: 'Says it was cancelled',
  },
  {
    id: 'out-of-order',
    title: 'Out-of-order search',
    description:
      'The user types “tra”, then “train”. The response for “tra” is slow, and arrives last.',
    risk: 'The slow response for “tra” can overwrite the results for “train”.',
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
    description:
      'The user renames an expense to “First”, then to “Second”. The first edit is slow to reach the server.',
    risk: 'If both edits are sent at once, the older one can arrive last, and the server keeps it.',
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
    title: 'Sign out',
    description: 'The user signs out while a slow search is on its way.',
    risk: 'The late response can put the previous user’s data back into the emptied store.',
    network: [{ down: 900 }],
    steps: [
      [0, list('rent')],
      [400, signOut, 'user signs out'],
    ],
    expected: 'Shows nothing',
  },
  {
    id: 'lost-reply',
    title: 'Lost response',
    description:
      'The server saves a new expense, and its response is lost. A user who is told that it failed adds it again.',
    risk: 'The server cannot tell the repeat from a new expense, so it can store the expense twice.',
    network: [{ down: 300, fault: 'lost' }, { down: 250 }],
    steps: [
      [0, add],
      ['idle', addAgainIfItFailed],
      ['idle', list('umbrella')],
    ],
    expected: 'Shows Umbrella',
  },
]
