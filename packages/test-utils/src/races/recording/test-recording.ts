/* What happens in one test: its requests, and the states that its stores go through. */
import { stripVTControlCharacters } from 'node:util'
import { sleep, startDeadline, turn } from '../../clock/real'
import { takeSnapshot } from '../../explore/state/snapshot'
import { changedPaths, findLastWrite } from '../../explore/state/writes'
import { redactText } from '../../messages/redact'
import { findOverlaps } from '../overlaps'
import type { TestPlan, TestRecord } from '../protocol'
import { RequestLog } from './requests'
import type { StoreChange } from './stores'

/** `after` is the request whose response had been delivered last. */
type History = { state: unknown; actionType: string | undefined; after: string | undefined }[]

type Ending = Pick<TestRecord, 'requests' | 'endedEarly' | 'stores' | 'writes' | 'closeness'>

/** How long to wait, after a test's body, for the responses that it did not wait for. */
const MAX_SETTLING = 200

export class TestRecording {
  readonly requests: RequestLog
  private readonly histories = new Map<number, History>()
  private changes = 0
  private ending: Ending | undefined

  constructor(private readonly plan: TestPlan | undefined) {
    this.requests = new RequestLog(plan)
  }

  onChange({ store, before, state, actionType }: StoreChange): void {
    const history = this.histories.get(store) ?? [
      { state: before, actionType: undefined, after: undefined },
    ]
    history.push({ state, actionType, after: this.requests.lastDelivered })
    this.histories.set(store, history)
    this.changes++
  }

  /** Lets the app handle the remaining responses, so that a late one is not taken for a race. */
  async endBody(): Promise<void> {
    const endedEarly = this.requests.isHolding
    if (this.plan || findOverlaps(this.requests.records).length > 0) await this.settle()
    this.ending = this.describeEnding(endedEarly)
  }

  finish(errors: readonly unknown[]): Ending & Pick<TestRecord, 'failure'> {
    // After a timeout, the body has not ended.
    const ending = this.ending ?? this.describeEnding(this.requests.isHolding)
    this.requests.releaseAll()
    return errors.length > 0 ? { ...ending, failure: summarize(errors[0]) } : ending
  }

  private async settle(): Promise<void> {
    const activity = (): number => this.requests.clock + this.changes
    const deadline = startDeadline(MAX_SETTLING)
    while (!deadline.hasPassed) {
      const before = activity()
      await sleep(1)
      await turn()
      if (activity() === before && !this.requests.isAwaitingResponse) break
    }
    deadline.clear()
  }

  private describeEnding(endedEarly: boolean): Ending {
    const requests = this.requests.records.map((record) => ({ ...record }))
    const isCompared = this.plan !== undefined || findOverlaps(requests).length > 0
    const histories = isCompared
      ? [...this.histories].sort(([a], [b]) => a - b).map(([, history]) => history)
      : []
    const stores = histories.map((history) => ({
      first: takeSnapshot(history[0]!.state),
      last: takeSnapshot(history.at(-1)!.state),
    }))
    const writes = (this.plan?.explain ?? []).flatMap(({ store, path }) => {
      const write = findLastWrite(histories[store] ?? [], path)
      return write ? { store, path, actionType: write.actionType } : []
    })
    const [first] = this.plan?.explain ?? []
    const closeness = first ? measureCloseness(histories[first.store] ?? [], first.path) : {}
    return { requests, endedEarly, stores, writes, closeness }
  }
}

function measureCloseness(history: History, path: readonly string[]): TestRecord['closeness'] {
  const closeness: TestRecord['closeness'] = {}
  history.forEach(({ state, after }, index) => {
    if (after === undefined) return
    for (const changed of changedPaths(history[index - 1]!.state, state)) {
      const names = changed.split('.').slice(1)
      const firstOther = names.findIndex((name, depth) => name !== path[depth])
      closeness[after] = Math.max(closeness[after] ?? 0, firstOther < 0 ? names.length : firstOther)
    }
  })
  return closeness
}

function summarize(error: unknown): string {
  const message = String((error as Error | undefined)?.message ?? error)
  const lines = stripVTControlCharacters(message).split('\n').filter(Boolean)
  return redactText(lines.slice(0, 3).join(' ').replace(/\s+/g, ' ')).slice(0, 300)
}
