/* Vitest has no hook between a test's body and its `afterEach` hooks, so the body is wrapped. */
import type { RunnerTestCase } from 'vitest'
import type { Runner } from '../races/recording/runner'
import { forbidSnapshotWrites } from './snapshots'

function fullName(task: Pick<RunnerTestCase, 'name' | 'suite'>): string {
  // In Vitest 2, the file is the outermost suite.
  const isInSuite = task.suite && !('filepath' in task.suite)
  return isInSuite ? `${fullName(task.suite!)} > ${task.name}` : task.name
}

export async function loadVitestRunner(): Promise<Runner> {
  const vitest = await import('vitest')
  // Vitest 4.1 deprecates this entry, but its replacement `TestRunner.setTestFn` sets nothing.
  const { getFn, setFn } = await import('vitest/suite')
  const seen = new WeakSet<object>()

  return {
    name: 'vitest',
    file: vitest.expect.getState().testPath,
    listen(onTest, onFileEnd) {
      vitest.afterAll(() => onFileEnd())
      vitest.beforeEach(({ task, onTestFinished }) => {
        forbidSnapshotWrites(vitest.expect.getState())
        if (seen.has(task)) return
        seen.add(task)
        const isConcurrent = Boolean(task.concurrent)
        const listener = onTest({ file: task.file.filepath, name: fullName(task), isConcurrent })
        if (!listener) return

        const body = getFn(task)
        setFn(task, async () => {
          setFn(task, body)
          listener.onBodyStart()
          try {
            return await body()
          } finally {
            await listener.onBodyEnd()
          }
        })
        onTestFinished(() => listener.onEnd(task.result?.errors ?? []))
      })
    },
  }
}
