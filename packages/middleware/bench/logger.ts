/* Whether the cost of logging an action follows what it changed, and not the size of the state. */
import { createDevtools } from '@redux-courier/middleware/devtools'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { createLogger } from 'redux-logger'
import { machine, median, printTable, timeEach } from './measure'

const ROUNDS = 9
const ACTIONS = 2000
const SIZES = [100, 10_000, 30_000]

const ignore = (): void => {}
const SILENT = { log: ignore, group: ignore, groupCollapsed: ignore, groupEnd: ignore }

/** Returns the function that logs actions which change a counter beside so many rows. */
function createApp(size: number, options: object): () => void {
  const rows = Array.from({ length: size }, (_, id) => ({
    id,
    title: `Row ${id}`,
    tags: ['a', 'b'],
  }))
  const { dispatch } = createStore(
    (state = { rows, count: 0 }) => ({ ...state, count: state.count + 1 }),
    applyMiddleware(createLogger({ ...options, logger: SILENT })),
  )
  // The first action copies the whole state, once.
  dispatch({ type: 'FIRST' })
  return () => {
    for (let count = 0; count < ACTIONS; count++) dispatch({ type: 'COUNT' })
  }
}

/** The sizes take turns, so that noise hits them all alike. */
async function measure(createOptions: () => object): Promise<string[]> {
  const apps = SIZES.map((size) => createApp(size, createOptions()))
  const rounds: number[][] = SIZES.map(() => [])
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, app] of apps.entries()) rounds[index]!.push(await timeEach(ACTIONS, app))
  return rounds.map((times) => median(times).toFixed(1))
}

printTable(`Microseconds to log an action, by the untouched rows beside it (${machine()})`, [
  ['', ...SIZES.map((size) => size.toLocaleString('en'))],
  ['redux-logger with loggerOptions()', ...(await measure(() => createDevtools().loggerOptions()))],
  ['redux-logger alone, which redacts nothing', ...(await measure(() => ({})))],
])
