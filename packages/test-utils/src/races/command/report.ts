/* The result of a search as data, which is what `--json` prints. */
import { relative } from 'node:path'
import { describePath } from '../../explore/state/differences'
import type { TestRecord, Write } from '../protocol'
import type { StateDifference } from './compare'
import type { Search } from './find-races'
import { DEFAULT_ORDERS, DEFAULT_SEED, type Options } from './options'
import { overtakings, type Overtaking } from './orders'
import { idOfTest, MAX_EXPLAINED, type Trial } from './trial'

export interface TestName {
  file: string
  name: string
}

export interface ReportedDifference {
  path: string
  /** The values in the ordinary order and in the other one, ready to print. */
  expected: string
  actual: string
  /** The type of the action that wrote it, if that could be seen. */
  action: string | null
  /** Which order that action wrote it in. In the ordinary one, if it was never written in the other. */
  writtenIn: 'other' | 'ordinary' | null
}

/** One cause, with the details of the first test that shows it. */
export interface Finding {
  tests: (TestName & { failure: string | null })[]
  /** The request whose response ordinarily arrives first, and the one whose response overtook it. */
  overtaken: string
  overtaker: string
  /** If more responses were out of order, that pair is the likeliest cause, and this is their whole order. */
  order: string[]
  differences: ReportedDifference[]
  /** How many more places differ. */
  moreDifferences: number
  replay: string
}

export interface Report {
  findings: Finding[]
  notExplored: (TestName & { reason: string })[]
  /** How many tests ran, how many had overlapping requests, and how many of those were explored. */
  tests: number
  overlapping: number
  explored: number
  runs: number
}

const nameOf = ({ file, name }: TestName): TestName => ({ file: relative('.', file), name })

export function toReport({ first, trials, runs }: Search, options: Options): Report {
  const byCause = new Map<string, Finding>()
  for (const trial of trials.filter(({ suspect }) => suspect)) {
    const finding = toFinding(trial, options)
    const known = byCause.get(causeOf(finding))
    if (known) known.tests.push(...finding.tests)
    else byCause.set(causeOf(finding), finding)
  }

  const unexplored = trials.flatMap(({ first, reasonUnexplored: reason }) =>
    reason ? { ...nameOf(first), reason } : [],
  )
  const concurrent = first.messages.flatMap((message) =>
    message.type === 'concurrent' ? { ...nameOf(message), reason: 'It runs concurrently.' } : [],
  )
  return {
    findings: [...byCause.values()],
    notExplored: [...unexplored, ...concurrent, ...filesWithoutTests(first)],
    tests: first.tests.size + concurrent.length,
    overlapping: trials.length,
    explored: trials.length - unexplored.length,
    runs,
  }
}

/** A file that fails to load must not pass for one without races. */
function filesWithoutTests({ messages, tests }: Search['first']): Report['notExplored'] {
  const files = new Set(messages.flatMap((each) => (each.type === 'loaded' && each.file) || []))
  for (const { file } of tests.values()) files.delete(file)
  for (const each of messages) if (each.type === 'concurrent') files.delete(each.file)
  const reason = 'The file failed to load, or all of its tests were skipped.'
  return Array.from(files, (file) => ({ ...nameOf({ file, name: '' }), reason }))
}

/** Tests share a cause if one action wrote the same place, whatever the ids and indexes in its path. */
function causeOf({ differences: [first], overtaken, overtaker }: Finding): string {
  const cause = first
    ? [first.action, first.path.replace(/\[.*?\]/g, '[]')]
    : [overtaken, overtaker]
  return JSON.stringify(cause)
}

function toFinding(trial: Trial, options: Options): Finding {
  const [control, run] = [trial.controls.at(-1)!, trial.suspect!.runs.at(-1)!]
  const differences = trial.differences()
  const shown = differences.slice(0, MAX_EXPLAINED)

  const pairs = overtakings(trial.groups, run)
  const pair = likeliestPair(pairs, [run, control])
  const group = trial.suspect!.order.find((ids) => ids.includes(pair.overtaken))!

  return {
    tests: [{ ...nameOf(run), failure: run.failure ?? null }],
    overtaken: describeRequest(run, pair.overtaken),
    overtaker: describeRequest(run, pair.overtaker),
    order: pairs.length > 1 ? group.map((id) => describeRequest(run, id)) : [],
    differences: shown.map((difference) => {
      const [own, ordinary] = [writeOf(run, difference), writeOf(control, difference)]
      return {
        path: describePath(difference.path),
        expected: difference.expected,
        actual: difference.actual,
        action: (own ?? ordinary)?.actionType ?? null,
        writtenIn: own ? 'other' : ordinary ? 'ordinary' : null,
      }
    }),
    moreDifferences: differences.length - shown.length,
    replay: replayCommand(run, options),
  }
}

/** The pair in which both responses, or requests that they triggered, wrote closest to the difference. */
function likeliestPair(pairs: Overtaking[], runs: TestRecord[]): Overtaking {
  const closenessIn = (run: TestRecord, id: string): number =>
    Math.max(
      run.closeness[id] ?? 0,
      // A write of its own is better evidence than one of a request that followed it.
      ...run.requests.flatMap((next) =>
        next.sentAfter === id ? closenessIn(run, next.id) / 2 : [],
      ),
    )
  const closeness = (id: string): number => Math.max(...runs.map((run) => closenessIn(run, id)))
  const score = ({ overtaken, overtaker }: Overtaking): number =>
    (closeness(overtaken) + 0.1) * (closeness(overtaker) + 0.1)
  return pairs.reduce((best, pair) => (score(pair) > score(best) ? pair : best))
}

const writeOf = ({ writes }: TestRecord, difference: StateDifference): Write | undefined =>
  writes.find(({ store, path }) => store === difference.store && `${path}` === `${difference.path}`)

/** Requests that look alike are told apart by the order in which they were sent. */
function describeRequest({ requests }: TestRecord, id: string): string {
  const request = requests.find((each) => each.id === id)!
  const alike = requests.filter(({ name }) => name === request.name)
  return alike.length > 1 ? `${request.name} (#${alike.indexOf(request) + 1})` : request.name
}

function replayCommand(run: TestRecord, { orders, seed, ignore, command }: Options): string {
  return [
    ...['npx', 'courier-races', '--replay', `${nameOf(run).file}:${idOfTest(run)}`],
    ...(orders === DEFAULT_ORDERS ? [] : ['--orders', String(orders)]),
    ...(seed === DEFAULT_SEED ? [] : ['--seed', String(seed)]),
    ...ignore.flatMap((path) => ['--ignore', path]),
    ...['--', ...command],
  ]
    .map(quoteForShell)
    .join(' ')
}

const quoteForShell = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
