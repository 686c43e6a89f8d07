/* Mounting a list whose rows each fetch their own id. The contenders take turns, each with a new store. */
import { setTimeout } from 'node:timers/promises'
import { installDom } from './dom'
import { machine, median, printTable, timeEach } from './measure'
import type { App } from './react-contenders'
import { fetchInOwnTask } from './responses'

const WARM_UP = 2
const BATCH_MICROSECONDS = 20_000

// The libraries look for a browser as they load.
installDom()
const { REACT_CONTENDERS } = await import('./react-contenders')
const { mountRows } = await import('./react-rows')

globalThis.fetch = fetchInOwnTask as typeof fetch

type Contender = (typeof REACT_CONTENDERS)[number]

/** For each contender, the median time and the most renders a row. */
async function race(contenders: Contender[], count: number, rounds: number) {
  const results = new Map(contenders.map((each) => [each, { times: [] as number[], renders: 0 }]))
  for (let round = 0; round < WARM_UP + rounds; round++) {
    const first = round % contenders.length
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      await setTimeout(50)
      gc()
      const { time, rendersPerRow, unmount } = await mountRows(contender.create(), count)
      unmount()
      const result = results.get(contender)!
      if (round >= WARM_UP) result.times.push(time)
      result.renders = Math.max(result.renders, rendersPerRow)
    }
  }
  return results
}

/** Microseconds for an action that concerns no row. */
async function timeUnrelatedAction(app: App, count: number): Promise<string> {
  const { dispatch } = app
  if (!dispatch) return ''
  const { unmount } = await mountRows(app, count)
  const timeBatch = (size: number): Promise<number> =>
    timeEach(size, () => {
      for (let index = 0; index < size; index++) dispatch({ type: 'TICK' })
    })
  // The contenders are orders of magnitude apart, so each gets as many as fit in a batch's time.
  const size = Math.ceil(BATCH_MICROSECONDS / (await timeBatch(10)))
  const times = []
  for (let round = 0; round < 21; round++) times.push(await timeBatch(size))
  unmount()
  return median(times).toFixed(1)
}

const short = await race(REACT_CONTENDERS, 1000, 11)
const long = await race(
  REACT_CONTENDERS.filter(({ skipsLongList }) => !skipsLongList),
  10_000,
  3,
)
const rows = []
for (const contender of REACT_CONTENDERS) {
  const { times, renders } = short.get(contender)!
  const longTimes = long.get(contender)?.times
  rows.push([
    contender.name,
    median(times).toFixed(0),
    renders.toFixed(1),
    longTimes ? median(longTimes).toFixed(0) : '',
    await timeUnrelatedAction(contender.create(), 10),
    await timeUnrelatedAction(contender.create(), 1000),
  ])
}
printTable(`Rows that each fetch their own id, in jsdom (${machine()})`, [
  [
    '',
    '1,000 rows, ms',
    'renders a row',
    '10,000 rows, ms',
    'an action at 10 rows, µs',
    'at 1,000',
  ],
  ...rows,
])
// Some contenders keep timers running.
process.exit()
