import type { CreateHarness } from './harness'

/**
 * Disposes of its harnesses once no test is running. It serves the runners that cannot tell which
 * test made a harness.
 */
export interface Pool {
  add(harness: { dispose(): Promise<void> }): void
  onTestStart(): void
  /** Rejects with the error of the first `dispose()` that fails. */
  onTestEnd(): Promise<void>
}

export function createPool(): Pool {
  const open: { dispose(): Promise<void> }[] = []
  let running = 0
  return {
    add: (harness) => void open.push(harness),
    onTestStart: () => void running++,
    async onTestEnd() {
      running = Math.max(0, running - 1)
      if (running) return
      const results = await Promise.allSettled(open.splice(0).map((harness) => harness.dispose()))
      for (const result of results) if (result.status === 'rejected') throw result.reason
    },
  }
}

/** Returns a `createHarness` that passes each new harness to `keep`. */
export const keeping = (create: CreateHarness, keep: Pool['add']): CreateHarness =>
  ((options?: object) => {
    const harness = create(options)
    keep(harness)
    return harness
  }) as CreateHarness
