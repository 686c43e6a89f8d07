import type { CreateHarness } from './harness'

/** Harnesses that are disposed of once no test is running, for runners that cannot say whose each is. */
export interface Pool {
  add(harness: { dispose(): Promise<void> }): void
  onTestStart(): void
  /** Rejects with what the first of the harnesses has to complain of. */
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

/** A `createHarness` that hands each harness to `keep`. */
export const keeping = (create: CreateHarness, keep: Pool['add']): CreateHarness =>
  ((options?: object) => {
    const harness = create(options)
    keep(harness)
    return harness
  }) as CreateHarness
