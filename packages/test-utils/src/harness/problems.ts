/* The parts of the messages with which a wait or `dispose()` fails. */
import { describeTimer, type Timer } from '../clock/timers'
import type { Work } from '../context/work'
import { paragraphs, section } from '../messages/format'
import { redactText } from '../messages/redact'
import type { Hold } from '../network/hold'
import { explainMiss } from '../network/nearest-mock'
import type { Network } from '../network/network'
import { findUnusedMocks } from '../network/unused-mocks'
import type { ReducerError } from '../store/reducer-errors'
import type { WatchedStore } from '../store/watched-store'
import { describeError } from './printable'

export function listJobs(heading: string, work: Work): string {
  const jobs = Array.from(work.jobs, (job) => job.describe())
  if (work.isWaitingForNode()) jobs.push('a file, crypto or compression job')
  return section(heading, jobs)
}

export const listTimers = (timers: Timer[]): string =>
  section(
    'Timers that the flow set are still pending (settle({ timers: ms }) runs them):',
    timers.map((timer) => [describeTimer(timer), timer.origin()].filter(Boolean).join(', set ')),
  )

export const listMisses = ({ misses, mocks, baseUrl }: Network): string =>
  section(
    'Requests that matched no mock:',
    misses.map((request) => explainMiss(request, mocks(), baseUrl)),
  )

export const listCrashes = ({ crashes }: WatchedStore): string =>
  section(
    'Errors that ended a root saga:',
    crashes.map((error) => redactText(String(error))),
  )

export const listReducerErrors = (heading: string, errors: ReducerError[]): string =>
  section(
    heading,
    errors.map(({ error, type }) => `on ${type}: ${describeError(error)}`),
  )

export const listViolations = (store: WatchedStore): string =>
  section('Each STARTED must get exactly one SUCCESS or FAILURE, but:', store.violations())

/** `wasBusy` says that the flow had unfinished work when the test ended. */
export function listUnusedMocks(
  network: Network,
  store: WatchedStore,
  holds: Hold[],
  wasBusy: boolean,
): string {
  if (network.areMocksOptional) return ''
  const mocks = [
    ...findUnusedMocks(network.mocks(), network.exchanges, store.actions ?? [], network.baseUrl),
    ...holds.filter(({ isUsed }) => !isUsed).map(({ name }) => name),
  ]
  const calls = store.callMocks?.unused() ?? []
  const firstList = [mocks, calls].find((list) => list.length)
  if (wasBusy) firstList?.push('(the flow was still running; await settle() first)')
  return paragraphs(
    section('Mocks that went unused (remove them, or mark them .optionally()):', mocks),
    section('Mocked calls that went unused:', calls),
  )
}
