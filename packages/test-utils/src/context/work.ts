/** One unfinished piece of a flow: a request, an HTTP exchange, a thunk or a saga effect. */
export interface Job {
  describe(): string
  /** Whether it will make progress without help from the test or from the clock. */
  isMoving?(): boolean
}

/** The unfinished jobs of one harness. */
export interface Work {
  readonly jobs: ReadonlySet<Job>
  /** A counter that grows whenever anything happens, so that a wait can tell an idle turn. */
  activity: number
  /** Whether the store has yet to notify components of its latest state. */
  isPageStale(): boolean
  /** Whether the flow waits for Node to finish a file, crypto or compression job. */
  isWaitingForNode(): boolean
  /** Returns the function that finishes the job. */
  start(job: Job): () => void
}

export function createWork(): Work {
  const jobs = new Set<Job>()
  const work: Work = {
    jobs,
    activity: 0,
    isPageStale: () => false,
    isWaitingForNode: () => false,
    start(job) {
      jobs.add(job)
      work.activity++
      return () => void (jobs.delete(job) && work.activity++)
    },
  }
  return work
}

/** Whether any job will make progress without help from the test or from the clock. */
export const isMoving = ({ jobs }: Work): boolean => [...jobs].some((job) => job.isMoving?.())
