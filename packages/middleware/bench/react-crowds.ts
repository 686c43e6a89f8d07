/* Many hooks on one request, and many loads beside many `useSelector`s. The contenders take turns. */
import { setTimeout } from 'node:timers/promises'
import { installDom } from './dom'
import { machine, median, printTable } from './measure'
import type { App } from './react-contenders'
import { fetchInOwnTask } from './responses'

// The libraries look for a browser as they load.
installDom()
const { createElement } = await import('react')
const { createRoot } = await import('react-dom/client')
const { flushSync } = await import('react-dom')
const { useSelector } = await import('react-redux')
const { REACT_CONTENDERS } = await import('./react-contenders')
const { mountRows } = await import('./react-rows')

globalThis.fetch = fetchInOwnTask as typeof fetch

/** The median milliseconds of each named contender, after one round to warm up. */
async function compare(names: string[], rounds: number, measure: (app: App) => Promise<number>) {
  const contenders = REACT_CONTENDERS.filter(({ name }) => names.includes(name))
  const times = contenders.map((): number[] => [])
  for (let round = 0; round <= rounds; round++) {
    for (const [index, { create }] of contenders.entries()) {
      await setTimeout(50)
      gc()
      const time = await measure(create())
      if (round > 0) times[index]!.push(time)
    }
  }
  return times.map((each) => median(each).toFixed(0))
}

async function timeRows(app: App, count: number, idOf?: (row: number) => number): Promise<number> {
  const { time, unmount } = await mountRows(app, count, idOf)
  unmount()
  return time
}

const Ticks = (): number => useSelector((state: { ticks: number }) => state.ticks)

async function timeBesideSelectors(app: App): Promise<number> {
  const root = createRoot(document.createElement('div'))
  const others = Array.from({ length: 10_000 }, (_, key) => createElement(Ticks, { key }))
  flushSync(() => root.render(app.wrap(others)))
  const time = await timeRows(app, 2000)
  root.unmount()
  return time
}

const sharing = ['Redux Courier', 'TanStack Query']
const rows = []
for (const count of [1000, 2000, 4000, 8000]) {
  rows.push([count, ...(await compare(sharing, 5, (app) => timeRows(app, count, () => 1)))])
}
printTable(`Milliseconds to mount hooks on one request (${machine()})`, [
  ['Hooks', ...sharing],
  ...rows,
])

const inRedux = ['Redux Courier', 'RTK Query']
printTable('Milliseconds for 2,000 rows that each fetch, beside 10,000 useSelectors', [
  inRedux,
  await compare(inRedux, 3, timeBesideSelectors),
])
// Some contenders keep timers running.
process.exit()
