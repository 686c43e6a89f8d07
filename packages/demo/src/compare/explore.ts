/* A scenario scripts one order of events. This file explores every order. */
import { ok } from 'node:assert'
import { createHarness, exploreOrders, type OrderFailure } from '@redux-courier/test-utils'
import { createAppStore } from '../app/store'
import type { Contender } from '../implementations'

export const FLOW = 'the user types "tra", then "train", and any one request may fail.'

/** The result for one implementation. */
export interface Explored {
  name: string
  runs: number
  /** What was left unexplored, in words. */
  gaps: readonly string[]
  /** The shortest order that fails, in words. */
  failure?: string
}

/** Two searches, in every order of steps, timers and responses. */
export async function explore({ name, implementation: app }: Contender): Promise<Explored> {
  try {
    const { runs, gaps } = await exploreOrders({
      setup: () => createHarness({ store: (probe) => createAppStore(app, probe) }),
      respond: ({ params }) => ({ body: { items: [params.search] } }),
      steps: {
        'type tra': (h) => h.dispatch(app.listExpenses({ search: 'tra' })),
        'type train': (h) => h.dispatch(app.listExpenses({ search: 'train' })),
      },
      check(h) {
        const { page, list } = h.getState()
        const shown = page?.items?.join()
        ok(shown === 'train', `The list shows the results for "${shown}".`)
        ok(!list.pending && !list.problem, 'The list is still loading, or reports a problem.')
      },
      faults: 'all',
      maxFaults: 1,
    })
    return { name, runs, gaps }
  } catch (error) {
    if (!isOrderFailure(error)) throw error
    return { name, runs: error.runs, gaps: [], failure: error.message }
  }
}

const isOrderFailure = (error: unknown): error is OrderFailure =>
  error instanceof Error && 'replay' in error
