/*
 * The evidence about one test whose requests overlap. A false finding is worse than none, so it is a
 * finding only if every run in the ordinary order agrees, and every run in one other order differs.
 */
import { createHash } from 'node:crypto'
import { findOverlaps } from '../overlaps'
import type { Group, TestPlan, TestRecord } from '../protocol'
import { compareStores, type StateDifference } from './compare'
import type { Options } from './options'
import { otherOrders, overtakings } from './orders'

/** A response waits this much longer than its group took in the first run. */
const SPARE_PATIENCE = 400

/** A short name for a test within its file. */
export function idOfTest({ key }: TestRecord): string {
  const [, ...nameAndNumber] = JSON.parse(key) as unknown[]
  return createHash('sha256').update(JSON.stringify(nameAndNumber)).digest('hex').slice(0, 6)
}

export class Trial {
  readonly groups: Group[]
  readonly orders: Group[][]
  /** The runs in the ordinary order. */
  readonly controls: TestRecord[]
  /** The first order that looked like a finding, and the runs in it. */
  suspect: { order: Group[]; runs: TestRecord[] } | undefined
  /** Why nothing can be said of this test. */
  obstacle: string | undefined
  /** Why the last order said nothing, for as long as no order has. */
  private doubt: string | undefined = 'Its responses could not be put in another order.'

  constructor(
    readonly first: TestRecord,
    private readonly options: Pick<Options, 'orders' | 'seed' | 'ignore'>,
  ) {
    this.groups = findOverlaps(first.requests)
    this.orders = otherOrders(this.groups, options.orders, options.seed)
    this.controls = [first]
    if (first.failure) this.obstacle = 'It fails as it is.'
    else if (first.stores.length === 0) this.obstacle = 'It changes no store that was found.'
  }

  /** Why it was not explored, once all runs are over. */
  get reasonUnexplored(): string | undefined {
    return this.obstacle ?? this.doubt
  }

  planFor(groups: Group[]): TestPlan {
    const slowest = Math.max(...this.first.requests.map(({ duration = 0 }) => duration))
    const explain = this.differences().map(({ store, path }) => ({ store, path }))
    return { groups, patience: slowest + SPARE_PATIENCE, explain: explain.slice(0, MAX_EXPLAINED) }
  }

  differences(): StateDifference[] {
    return this.suspect ? compareStores(this.controls, this.suspect.runs, this.options.ignore) : []
  }

  addControl(run: TestRecord | undefined): void {
    if (!run) this.obstacle = 'It did not run again under the same name.'
    else if (run.failure) this.obstacle = 'It is flaky, or fails when a response is delayed.'
    else this.controls.push(run)
    this.dropClearedSuspect()
  }

  addOrder(order: Group[], run: TestRecord | undefined): void {
    if (!run || overtakings(this.groups, run).length === 0) return
    if (run.failure && run.endedEarly) {
      this.doubt &&= 'It does not wait for all of its responses.'
    } else if (!run.failure && unanswered(run) !== unanswered(this.controls.at(-1)!)) {
      this.doubt &&= 'It ends while a request is still in flight.'
    } else {
      this.doubt = undefined
      this.suspect = { order, runs: [run] }
      this.dropClearedSuspect()
    }
  }

  addRepeat(run: TestRecord | undefined): void {
    const { runs } = this.suspect!
    const hasFailed = (record: TestRecord): boolean => record.failure !== undefined
    if (run && overtakings(this.groups, run).length > 0 && hasFailed(run) === hasFailed(runs[0]!)) {
      runs.push(run)
    } else {
      this.obstacle = 'It is flaky: the same order did not give the same result again.'
    }
    this.dropClearedSuspect()
  }

  private dropClearedSuspect(): void {
    const isCleared = !this.suspect?.runs[0]!.failure && this.differences().length === 0
    if (this.obstacle || isCleared) this.suspect = undefined
  }
}

export const MAX_EXPLAINED = 5

const unanswered = ({ requests }: TestRecord): number =>
  requests.filter(({ deliveredAt, wasAborted }) => deliveredAt === undefined && !wasAborted).length
