/*
 * The requests of one test, and the order in which their responses are delivered.
 *
 * Every request reaches its mock at once. Only the responses of a planned group are held: until all
 * of them have arrived, and then each until the one before it has been handled.
 */
import { AsyncLocalStorage } from 'node:async_hooks'
import { hrtime } from 'node:process'
import { startDeadline, turn } from '../../clock/real'
import type { Group, RequestRecord, TestPlan } from '../protocol'

/** A request, as a transport sees it. */
export interface TrackedRequest {
  /** Calls the mock. What that sends in turn, as a `fetch` polyfill does, is part of this request. */
  send<Result>(callMock: () => Result): Result
  /** Calls `deliver` now, or later if the response is held. */
  arrive(deliver: () => void): void
  /** Says that the app is reading the response's body, which the next response must not overtake. */
  noteReading(reading: PromiseLike<unknown>): void
  /** Returns whether the response was being held. It is then never delivered. */
  abort(): boolean
}

export interface RequestDescription {
  name: string
  /** What identifies it across runs, together with its number among those of the same shape. */
  shape: string
  /** Set if the app reads the response through Node's streams, which take whole turns of the event loop. */
  isStreamed?: true
}

interface Held {
  deliver(): void
  isStreamed: boolean
}

/** Enough for an app to parse a response and dispatch. Unlike a timer, it works under fake ones. */
const MICROTASKS_BETWEEN_RESPONSES = 200

async function drainMicrotasks(): Promise<void> {
  for (let count = 0; count < MICROTASKS_BETWEEN_RESPONSES; count++) await undefined
}

const sending = new AsyncLocalStorage<RequestRecord>()

const now = (): number => Number(hrtime.bigint()) / 1e6

export class RequestLog {
  readonly records: RequestRecord[] = []
  /** The request whose response was delivered last. */
  lastDelivered: string | undefined
  /** Grows whenever a request is sent or answered. */
  clock = 0

  private readonly counts = new Map<string, number>()
  private readonly held = new Map<string, Held>()
  private readonly readings = new Map<string, PromiseLike<unknown>>()
  private readonly waitingGroups: Set<Group>

  constructor(private readonly plan: TestPlan | undefined) {
    this.waitingGroups = new Set(plan?.groups)
  }

  get isHolding(): boolean {
    return this.held.size > 0
  }

  get isAwaitingResponse(): boolean {
    return this.records.some((each) => each.deliveredAt === undefined && !each.wasAborted)
  }

  /** Returns nothing for a request that a mock or a polyfill makes on behalf of another. */
  track({ name, shape, isStreamed }: RequestDescription): TrackedRequest | undefined {
    const outer = sending.getStore()
    if (outer && outer.duration === undefined && !outer.wasAborted) return undefined

    const count = (this.counts.get(shape) ?? 0) + 1
    this.counts.set(shape, count)
    const record: RequestRecord = {
      id: `${shape} #${count}`,
      name,
      sentAt: ++this.clock,
      sentAfter: this.lastDelivered,
    }
    this.records.push(record)
    const start = now()

    return {
      send: (callMock) => sending.run(record, callMock),
      arrive: (deliver) => {
        record.duration = now() - start
        this.arrive(record, { deliver, isStreamed: Boolean(isStreamed) })
      },
      noteReading: (reading) => this.readings.set(record.id, reading),
      abort: () => {
        if (record.deliveredAt !== undefined) return false
        record.wasAborted = true
        const wasHeld = this.held.delete(record.id)
        const group = this.groupOf(record.id)
        if (group) this.releaseIfComplete(group)
        return wasHeld
      },
    }
  }

  /** Stops holding, as when the test has ended. */
  releaseAll(): void {
    for (const group of this.waitingGroups) void this.release(group)
  }

  private groupOf(id: string): Group | undefined {
    return [...this.waitingGroups].find((group) => group.includes(id))
  }

  private arrive(record: RequestRecord, response: Held): void {
    const deliver = (): void => {
      record.deliveredAt = ++this.clock
      this.lastDelivered = record.id
      response.deliver()
    }
    const group = record.wasAborted ? undefined : this.groupOf(record.id)
    if (!group) return deliver()

    const isFirst = !group.some((id) => this.held.has(id))
    this.held.set(record.id, { ...response, deliver })
    if (isFirst) void startDeadline(this.plan!.patience).passed.then(() => this.release(group))
    this.releaseIfComplete(group)
  }

  private releaseIfComplete(group: Group): void {
    const wasAborted = (id: string): boolean =>
      this.records.some((each) => each.id === id && each.wasAborted)
    if (group.every((id) => this.held.has(id) || wasAborted(id))) void this.release(group)
  }

  private async release(group: Group): Promise<void> {
    if (!this.waitingGroups.delete(group)) return
    for (const id of group) {
      const response = this.held.get(id)
      if (!response) continue
      this.held.delete(id)
      response.deliver()
      await (response.isStreamed ? turn() : drainMicrotasks())
      await this.finishReading(id)
    }
  }

  /** The body of a response that has only just arrived may take longer than that of one that was held. */
  private async finishReading(id: string): Promise<void> {
    const reading = this.readings.get(id)
    if (!reading) return
    const deadline = startDeadline(this.plan!.patience)
    await Promise.race([Promise.allSettled([reading]), deadline.passed])
    deadline.clear()
    await drainMicrotasks()
  }
}
