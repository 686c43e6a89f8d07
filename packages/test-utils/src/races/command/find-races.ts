/* The runs of the command, each in a new process: record, control, reorder, and confirm. */
import { resolve } from 'node:path'
import { paragraphs, section } from '../../messages/format'
import { findOverlaps } from '../overlaps'
import type { Group, RunnerName, TestRecord } from '../protocol'
import { CommandError } from './command-error'
import type { Options } from './options'
import { runSuite, type SuiteRun } from './suite'
import { idOfTest, Trial } from './trial'

/** Two control runs show what differs anyway, and two repeats keep chance from making a finding. */
const CONTROL_RUNS = 2
const REPEATS = 2

export interface Search {
  first: SuiteRun
  trials: Trial[]
  runs: number
}

export interface Environment {
  onProgress(text: string): void
  signal: AbortSignal
}

export async function findRaces(options: Options, environment: Environment): Promise<Search> {
  const { command, replay } = options
  const { onProgress, signal } = environment
  onProgress('Run 1: the suite as it is')
  const first = await runSuite(command, { files: replay && [replay.file], signal })
  const runner = checkSetUp(first)
  const trials = testsToExplore(first, options).map((record) => new Trial(record, options))
  let runs = 1
  let canFilterFiles = true

  /** Runs the files of the tests that `orderOf` has an order for, and gives each test its record. */
  async function run(
    purpose: string,
    orderOf: (trial: Trial) => Group[] | undefined,
    onRecord: (trial: Trial, record: TestRecord | undefined) => void,
  ): Promise<void> {
    const chosen = trials.filter((trial) => !trial.obstacle && orderOf(trial))
    if (chosen.length === 0) return
    const files = [...new Set(chosen.map((trial) => trial.first.file))]
    const plan = Object.fromEntries(
      chosen.map((trial) => [trial.first.key, trial.planFor(orderOf(trial)!)]),
    )
    onProgress(`Run ${++runs}: ${purpose} (tests: ${chosen.length}, files: ${files.length})`)
    let result = canFilterFiles && (await runSuite(command, { plan, files, runner, signal }))
    if (!result || result.tests.size === 0) {
      // Not every command takes the names of files at its end.
      canFilterFiles = false
      result = await runSuite(command, { plan, signal })
    }
    for (const trial of chosen) onRecord(trial, result.tests.get(trial.first.key))
  }

  const addControl = (trial: Trial, record?: TestRecord): void => trial.addControl(record)
  for (let count = 0; count < CONTROL_RUNS; count++) {
    await run('the ordinary order, with delays', ({ groups }) => groups, addControl)
  }
  for (let index = 0; trials.some(({ orders }) => index < orders.length); index++) {
    await run(
      'another order',
      ({ orders, suspect }) => (suspect ? undefined : orders[index]),
      (trial, record) => trial.addOrder(trial.orders[index]!, record),
    )
    // One run cannot tell a random id from a difference, so a later order may still need its turn.
    await run(
      'that order again',
      ({ suspect }) => (suspect?.runs.length === 1 ? suspect.order : undefined),
      (trial, record) => trial.addRepeat(record),
    )
  }
  for (let count = 1; count < REPEATS; count++) {
    await run(
      'confirming the findings',
      ({ suspect }) => suspect?.order,
      (trial, record) => trial.addRepeat(record),
    )
  }
  // A value that changes now and then, such as the minute, may have changed since the control runs.
  await run('the ordinary order again', ({ suspect, groups }) => suspect && groups, addControl)
  return { first, trials, runs }
}

function checkSetUp({ messages, tests, output }: SuiteRun): RunnerName {
  const loaded = messages.flatMap((message) => (message.type === 'loaded' ? message : []))
  const runner = loaded.find((message) => message.runner)?.runner
  if (runner && tests.size > 0) return runner

  const entry = "['@redux-courier/test-utils/races']"
  const cause = runner
    ? 'The command ran no test that can be explored.'
    : loaded.length > 0
      ? `The setup file was loaded too early. In Jest, list it in setupFilesAfterEnv: ${entry}.`
      : "The setup file was not loaded. Check that the command runs your tests, and that the runner's " +
        `configuration has this:\n  Vitest: setupFiles: ${entry}\n  Jest: setupFilesAfterEnv: ${entry}`
  const lastLines = output ? output.split('\n').slice(-20) : []
  throw new CommandError(paragraphs(cause, section("The command's output ended with:", lastLines)))
}

function testsToExplore({ messages, tests }: SuiteRun, { replay }: Options): TestRecord[] {
  if (!messages.some(({ type }) => type === 'store')) {
    throw new CommandError(
      'No store was found, so there is nothing to compare. Where tests have no window, or the store ' +
        "does not support Redux DevTools, pass it to trackStore from '@redux-courier/test-utils/races'.",
    )
  }
  const isWanted = (record: TestRecord): boolean =>
    !replay || (record.file === resolve(replay.file) && idOfTest(record) === replay.test)
  const wanted = [...tests.values()].filter(isWanted)
  if (wanted.length === 0) {
    throw new CommandError('The test to replay was not found. Has it been renamed or moved?')
  }

  const overlapping = wanted.filter(({ requests }) => findOverlaps(requests).length > 0)
  // The files' records come in any order, and those of one file in the order of its tests.
  if (overlapping.length > 0) return overlapping.sort((a, b) => a.file.localeCompare(b.file))
  const requests = wanted.reduce((sum, record) => sum + record.requests.length, 0)
  const failed = wanted.filter(({ failure }) => failure !== undefined).length
  throw new CommandError(
    `No test had overlapping requests, so there is nothing to reorder (tests: ${wanted.length}, ` +
      `failed: ${failed}, requests: ${requests}). A mocked module or an axios adapter is seen only if asRequest wraps it.`,
  )
}
