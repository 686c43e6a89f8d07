/*
 * One owner's writes, as one tab sees them.
 *
 * - A tab sends an entry only while it holds the lock of that entry's key.
 * - Only the first waiting entry is sent. So the order holds across tabs, and one tab sends at a time.
 * - If the first entry is not its own, a tab waits for that lock. It gets it when the entry is
 *   finished, or when the other tab has closed or gone on standby.
 * - All work on the storage goes through `serial`, in the order in which it was asked for.
 */
import type { RequestMarks } from '../actions/marks'
import type { RequestHandle } from '../actions/request-action'
import type { ActiveRequest } from '../engine/plugin'
import { sleep, type Interruption } from '../engine/timers'
import { failed, type Failed, type Outcome } from '../http/outcome'
import { randomId } from '../values/random-id'
import { dispositionOf, type Disposition, type DispositionRules } from './disposition'
import { createHandover, type Handover } from './handover'
import { createItems, type Item } from './items'
import { maySendEarly } from './keepalive'
import { cannotStore, storageProblem, type OutboxProblem } from './problem'
import type { Rebuilder } from './rebuild'
import { createReporter, toStoredFailure } from './reporter'
import { createSendQueue, type SendQueue } from './send-queue'
import type { Serial } from './serial'
import { createSettler } from './settle'
import { snapshotArgument, type Snapshot } from './stored/argument'
import type { Log } from './stored/log'
import { BLOCKED, markStuck } from './stuck'
import { createReceiver } from './tab-messages'
import { openChannel, type Locks, type Release } from './tabs'
import { createTakeover } from './takeover'
import { note, type Write } from './write'

/** How long to wait before reading from a storage that has failed, while writes depend on it. */
const STORAGE_PAUSE = 5000

const READING = 'read its writes'

export interface Queue {
  readonly owner: string | null
  readonly sendQueue: SendQueue
  readonly handover: Handover
  /** How many entries are waiting, in any tab. */
  readonly size: number
  /** Closes the queue if its owner has left, and returns whether it is still open. */
  isOpen(): boolean
  /** Stores a new write. Throws if its argument cannot be stored. */
  add(request: ActiveRequest): void
  /** Resolves once a write that was sent early has been stored, or could not be. */
  whenStored(write: Write): Promise<void>
  reclaim(): Promise<void>
  saveServerErrors(write: Write): Promise<void>
  /** Gives these marks to the write and to all behind it, for as long as it is the first. */
  markStuck(write: Write, marks: RequestMarks): void
  /** Marks the write and all behind it as blocked, in every tab. */
  markBlocked(write: Write): void
  reportBlocked(write: Write, outcome: Failed): void
  /** Only the first call for a write counts. */
  settle(write: Write, disposition: Disposition, outcome: Outcome): Promise<void>
  resume(): Promise<RequestHandle[]>
  /** Moves a failed entry to the end of the queue. */
  retry(number: number, key: string): Promise<void>
  discard(number: number, key?: string): Promise<void>
  /** Ends its requests, and keeps their entries. */
  close(): void
}

export interface QueueHost {
  owner: string | null
  log: Log
  locks: Locks
  serial: Serial
  rules: DispositionRules
  reconnects: Interruption[]
  rebuild: Rebuilder['rebuild']
  isOpen(): boolean
  /** This owner's open queue, if they are signed in. A problem may outlive the queue that reported it. */
  latest(): Queue | undefined
  report(problem: OutboxProblem): void
  onWrite(write: Write): void
  onChange(): void
}

export function createQueue(host: QueueHost): Queue {
  const { owner, log, locks, serial, isOpen } = host
  const items = createItems()
  const sendQueue = createSendQueue(advance, host.reconnects)
  const channel = openChannel(log.name, (message) =>
    handover.whenNotFrozen(() => void step(READING, () => receive(message))),
  )
  const parts = { ...host, items, sendQueue, channel }
  const handover = createHandover({ ...parts, onVisible: reclaim })
  const reporter = createReporter({
    ...host,
    retry: (number, key) => (host.latest() ?? queue).retry(number, key),
    discard: (number, key) => (host.latest() ?? queue).discard(number, key),
  })
  const settler = createSettler({ ...parts, reporter, readNew })
  const takeover = createTakeover({ ...parts, handover, reporter, register, giveUp })
  const receive = createReceiver({ ...parts, handover, takeover, giveUp, readNew })

  /** Does work on the storage, and then starts the next write. */
  function withStorage(work: () => Promise<void>): Promise<void> {
    const stopKeepingLocks = handover.keepLocks()
    return serial(async () => {
      try {
        await work()
      } finally {
        advance()
        stopKeepingLocks()
      }
    })
  }

  /** Like `withStorage`, but it reports a failure and never rejects. */
  const step = (what: string, work: () => Promise<void>): Promise<void> =>
    withStorage(() => work().catch((error: unknown) => host.report(storageProblem(what, error))))

  const itemOf = ({ number }: Write): Item | undefined =>
    number === undefined ? undefined : items.get(number)

  function advance(): void {
    if (!isOpen()) return
    const [first] = items.head(1)
    if (first?.write) sendQueue.start(first.write)
    else if (first && takeover.wants(first) && !first.isAwaited) void awaitLock(first)
    host.onChange()
  }

  async function awaitLock(item: Item): Promise<void> {
    item.isAwaited = true
    try {
      items.setLock(item, await handover.waitForLock(item))
      if (items.isLocked(item)) {
        await withStorage(async () => {
          await takeover.takeOver([item])
          // A tab that has left this entry behind has left its others too.
          if (item.write) await takeover.takeOver(items.inOrder())
        })
      }
    } catch (error) {
      host.report(storageProblem(READING, error))
      await sleep(STORAGE_PAUSE)
    }
    item.isAwaited = false
    advance()
  }

  function reclaim(): Promise<void> {
    return step(READING, takeover.reclaim)
  }

  function register(write: Write): void {
    host.onWrite(write)
    sendQueue.add(write)
    Object.assign(write.request.marks, items.head(1)[0]?.marksWhileStuck)
    write.request.onEnd((outcome) => {
      if (!write.settled) settleEnded(write, dispositionOf(write, outcome, host.rules), outcome)
    })
  }

  async function store(write: Write, snapshot: Snapshot): Promise<void> {
    const { request, key, since } = write
    const { type } = request.action
    let release: Release | undefined
    let stored: Awaited<ReturnType<Log['append']>>
    try {
      await snapshot.readFiles()
      // No other tab may find the entry before its lock is taken.
      release = await locks.acquire(key)
      stored = await log.append({ type, owner, key, since, serverErrors: 0, arg: snapshot.json })
    } catch (error) {
      // It is too late for a `setup` failure if the request has ended or has been sent.
      if (request.ended || write.isSentEarly) host.report(storageProblem(`store ${type}`, error))
      else request.end(failed('setup', { reason: cannotStore(error) }))
      return release?.()
    }
    const earlier = takeover.learn(stored.earlier)
    const item = { number: stored.number, key, write }
    write.number = item.number
    items.add(item)
    items.setLock(item, release)
    note(request, items.size > 1 ? `stored, behind ${items.size - 1}` : 'stored')
    channel.post({ type: 'added' })
    await takeover.takeOver(earlier)
  }

  function settle(write: Write, disposition: Disposition, outcome: Outcome): Promise<void> {
    const known = itemOf(write)
    write.settled ??= step(`update ${write.request.action.type}`, async () => {
      // It may have been stored, or dropped, while this step was waiting.
      const item = known ?? itemOf(write)
      if (item) await settler.settle(item, write, disposition, outcome)
    })
    return write.settled
  }

  function settleEnded(write: Write, disposition: Disposition, outcome: Outcome): void {
    if (disposition !== 'remove') note(write.request, 'stays stored')
    else if (write.number !== undefined) note(write.request, 'discarded')
    void settle(write, disposition, outcome)
  }

  function abort(write: Write, disposition: Disposition, reason: string): void {
    if (!write.settled) settleEnded(write, disposition, failed('aborted'))
    write.request.abort(reason)
  }

  function giveUp({ write }: Item): void {
    if (!write || write.settled) return
    handover.onWriteLost()
    abort(write, 'hand-over', 'another tab has taken it over')
  }

  async function readNew(): Promise<void> {
    await takeover.takeOver(takeover.learn(await log.readNew()))
  }

  const queue: Queue = {
    owner,
    sendQueue,
    handover,
    isOpen,
    settle,
    reclaim,
    get size() {
      return items.size
    },

    add(request) {
      const snapshot = snapshotArgument(request.action.payload)
      const write: Write = {
        request,
        key: randomId(),
        since: Date.now(),
        serverErrors: 0,
        isRebuilt: false,
        isSentEarly: maySendEarly(request, items, sendQueue, log.hasBeenRead),
      }
      register(write)
      void step(READING, () => store(write, snapshot))
    },

    whenStored: (write) => serial(async () => void (write.isSentEarly = false)),

    saveServerErrors: ({ number, key, serverErrors }) =>
      step('count a server error', async () => {
        if (number !== undefined) await log.update(number, key, { serverErrors })
      }),

    markStuck: (write, marks) => markStuck(itemOf(write), sendQueue, marks),

    markBlocked(write) {
      const item = itemOf(write)
      markStuck(item, sendQueue, BLOCKED)
      if (item) channel.post({ type: 'blocked', number: item.number, key: item.key })
    },

    reportBlocked(write, outcome) {
      const item = itemOf(write)
      if (item) reporter.blocked(item.number, write, toStoredFailure(write, outcome))
    },

    async resume() {
      sendQueue.wake()
      handover.onActive()
      await step(READING, async () => {
        const isKnown = (number: number): boolean =>
          items.get(number) !== undefined || settler.isFinished(number)
        takeover.learn(await log.readAll(isKnown))
        const all = items.inOrder()
        for (const item of all) item.isSuspended = false
        await takeover.takeOver(all)
      })
      return sendQueue.all().flatMap(({ handle }) => handle ?? [])
    },

    retry: (number, key) =>
      withStorage(async () => {
        await log.moveToEnd(number, key)
        handover.onActive()
        await readNew()
        channel.post({ type: 'added' })
      }),

    discard(number, key) {
      const item = items.get(number)
      const isSame = item !== undefined && (key === undefined || key === item.key)
      if (isSame && item.write) abort(item.write, 'remove', 'discarded')
      return withStorage(async () => {
        await log.remove(number, key)
        if (!isSame) return
        items.delete(item)
        channel.post({ type: 'removed', number, key: item.key })
      })
    },

    close() {
      channel.close()
      handover.close()
      for (const write of sendQueue.all()) abort(write, 'suspend', 'its owner has left')
    },
  }
  return queue
}
