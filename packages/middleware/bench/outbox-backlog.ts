/* What a write costs the outbox while others wait. It runs in Node, and in a page. */
import { createRequestMiddleware, defineRequest, resetRequests } from '@redux-courier/middleware'
import { outboxPlugin, resumeOutbox, watchOutbox } from '@redux-courier/middleware/outbox'
import type { OutboxStorage } from '@redux-courier/middleware/outbox'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'

const BACKLOGS = [10, 10_000]
const ROUNDS = 15

export interface Figures {
  waiting: number
  /** Milliseconds for each write, one figure a round. */
  rounds: number[]
  /** Milliseconds for `resumeOutbox` to rebuild them all, straight after a reset. */
  resume: number
}

const save = defineRequest('SAVE', (id: number) => ({
  method: 'POST',
  url: 'http://localhost/notes',
  body: { id, text: 'Buy milk' },
  timeout: false,
}))

/** An app whose `fetch` answers when told to, and checks the order. */
function openApp(name: string, storage: OutboxStorage | undefined) {
  let [made, sent, waiting] = [0, 0, 0]
  let answer: (() => void) | undefined
  let check = (): void => {}
  const until = (condition: () => unknown): Promise<void> =>
    new Promise((resolve) => {
      check = () => void (condition() && resolve())
      check()
    })

  const fetch = (_: string, { body }: RequestInit): Promise<Response> =>
    new Promise((resolve) => {
      if (JSON.parse(String(body)).id !== sent) throw new Error('A write is out of order.')
      answer = () => resolve(new Response(null))
      check()
    })
  const plugins = [outboxPlugin({ requests: [save], name, storage })]
  const { dispatch } = createStore(
    (state = null) => state,
    applyMiddleware(createRequestMiddleware({ fetch, plugins })),
  )
  dispatch(
    watchOutbox((count) => {
      waiting = count
      check()
    }),
  )

  return {
    async store(count: number): Promise<void> {
      const goal = waiting + count
      for (let index = 0; index < count; index++) dispatch(save(made++))
      await until(() => waiting === goal && answer)
    },
    /** Ends once the oldest write is removed, and the next has left. */
    async sendOldest(): Promise<void> {
      sent++
      answer?.()
      answer = undefined
      await until(() => answer)
    },
    async timeResume(): Promise<number> {
      const expected = waiting
      dispatch(resetRequests())
      const before = performance.now()
      const { length } = await dispatch(resumeOutbox())
      if (length !== expected) throw new Error(`${length} of ${expected} writes were rebuilt.`)
      return performance.now() - before
    },
    close: () => void dispatch(resetRequests()),
  }
}

/** The backlogs take turns, round by round, so that noise falls on both. The first round warms up. */
export async function measureBacklogs(
  writesPerRound: number,
  createStorage?: () => OutboxStorage,
): Promise<Figures[]> {
  const runs = BACKLOGS.map((waiting) => ({
    app: openApp(`bench-${waiting}`, createStorage?.()),
    figures: { waiting, rounds: [] as number[], resume: 0 },
  }))
  for (const { app, figures } of runs) await app.store(figures.waiting)

  for (let round = 0; round <= ROUNDS; round++) {
    for (const { app, figures } of runs) {
      const before = performance.now()
      for (let count = 0; count < writesPerRound; count++) {
        await app.store(1)
        await app.sendOldest()
      }
      if (round > 0) figures.rounds.push((performance.now() - before) / writesPerRound)
    }
  }
  for (const { app, figures } of runs) {
    figures.resume = await app.timeResume()
    app.close()
  }
  return runs.map(({ figures }) => figures)
}
