/** One unfinished piece of a flow: a request, an exchange, a thunk or a saga effect. */
export interface Job {
  describe(): string
  /** Whether it will get on without help from the test or from the clock. */
  isMoving?(): boolean
}

/** The unfinished jobs of one harness. */
export interface Work {
  readonly jobs: ReadonlySet<Job>
  /** Grows at every sign of life. */
  activity: number
  /** Whether the store has yet to tell components of its latest state. */
  isPageStale(): boolean
  /** Returns the function that finishes the job. */
  start(job: Job): () => void
}

export function createWork(): Work {
  const jobs = new Set<Job>()
  const work: Work = {
    jobs,
    activity: 0,
    isPageStale: () => false,
    start(job) {
      jobs.add(job)
      work.activity++
      return () => void (jobs.delete(job) && work.activity++)
    },
  }
  return work
}

export const isMoving = ({ jobs }: Work): boolean => [...jobs].some((job) => job.isMoving?.())
