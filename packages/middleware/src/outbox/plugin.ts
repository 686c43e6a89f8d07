import { PLACES } from '../engine/places'
import type { ActiveRequest, Plugin, PluginStore } from '../engine/plugin'
import type { Interruption } from '../engine/timers'
import type { Outcome } from '../http/outcome'
import { isolate } from '../values/isolate'
import { subscribeToReconnect } from '../values/page-events'
import { RESUME, WATCH } from './commands'
import { createCount } from './count'
import { deliver, transmit, watchAttempt, type Delivery } from './delivery'
import { attachKey } from './key'
import { checkOutboxOptions, type OutboxOptions } from './options'
import { createOwnership } from './owner'
import { cannotStore, logProblem, type OutboxProblem } from './problem'
import { createQueue, type Queue } from './queue'
import { createRebuilder } from './rebuild'
import { createSerial } from './serial'
import { transactOnIndexedDb } from './stored/indexed-db'
import { createLog } from './stored/log'
import { transactOn } from './stored/storage'
import { createLocks } from './tabs'

/**
 * Stores each write of `requests` before it is sent, and keeps it until the API has accepted or
 * refused it, or the app discards it. Writes are sent in order, each under one idempotency key, and
 * only while their owner is signed in.
 *
 * @example
 * outboxPlugin({ requests: [expenses.add, expenses.update], owner: (state) => state.session.userId })
 */
export function outboxPlugin<State = unknown>(options: OutboxOptions<State>): Plugin {
  if (process.env.NODE_ENV !== 'production') checkOutboxOptions(options)
  const { owner, storage, header = 'Idempotency-Key', name = 'courier-outbox' } = options
  const { classify, onProblem = logProblem } = options
  const rules = { hasKey: header !== false, classify }
  const creators = new Map(options.requests.map((creator) => [creator.type, creator]))
  const report = (problem: OutboxProblem): void => isolate(() => onProblem(problem))

  return (store) => {
    const transact = storage ? transactOn(storage, name) : transactOnIndexedDb(name)
    const locks = createLocks(name)
    const serial = createSerial()
    const { rebuild, recognise } = createRebuilder(creators, store)
    const deliveries = new WeakMap<ActiveRequest, Delivery>()
    const count = createCount(() => ownership.current?.size ?? 0)
    // A plugin fits any store, and `owner` declares the state of the one that it is written for.
    const readId = owner && (() => owner((store as PluginStore<State>).getState()))
    // Deferred, since a reset has yet to reach the reducers.
    const onClose = (): void => void Promise.resolve().then(count.announce)
    const ownership = createOwnership(readId, openQueue, onClose)
    const reconnects: Interruption[] = [subscribeToReconnect]
    if (store.subscribeToReconnect) reconnects.push(store.subscribeToReconnect)

    function openQueue(id: string | null): Queue {
      const queue: Queue = createQueue({
        owner: id,
        log: createLog(transact, name, id, report),
        locks,
        serial,
        rules,
        reconnects,
        rebuild,
        report,
        isOpen: () => ownership.isOpen(queue),
        latest: () => ownership.openFor(id),
        onChange: count.announce,
        onWrite(write) {
          deliveries.set(write.request, { write, queue })
          attachKey(write.request.spec, header, write.key)
        },
      })
      return queue
    }

    function transmitWrite(
      request: ActiveRequest,
      next: () => Promise<Outcome>,
      signal: AbortSignal,
    ): Promise<Outcome> {
      const delivery = deliveries.get(request)
      return delivery ? transmit(delivery, next, signal) : next()
    }

    return {
      place: PLACES.outbox,

      start(request) {
        const { action, marks } = request
        if (recognise(request) || !creators.has(action.type) || marks.read) return
        // It belongs to a token refresh, for which the first write may be waiting.
        if (marks.skipsLane) return
        try {
          const queue = ownership.open()
          if (!queue) throw new Error('nobody is signed in, as owner returned no id')
          queue.add(request)
        } catch (error) {
          throw cannotStore(error)
        }
      },

      send(request, next) {
        const delivery = deliveries.get(request)
        // A write that is settled already is being sent again by a plugin further out.
        if (!delivery || delivery.write.settled) return next()
        return deliver(delivery, rules, next)
      },

      attempt(request, next) {
        const delivery = deliveries.get(request)
        return delivery ? watchAttempt(delivery, next) : next()
      },

      exchange: (request, next, { init }) => transmitWrite(request, next, init.signal),
      run: transmitWrite,
      reset: ownership.close,

      commands: {
        [RESUME]: () => ownership.open()?.resume() ?? Promise.resolve([]),
        [WATCH]: count.watch,
      },

      holdings: () =>
        (ownership.current?.sendQueue.all() ?? []).map(({ request: { action, spec }, since }) => ({
          kind: 'waiting',
          holder: 'outbox',
          action,
          since,
          tags: spec.tags ?? [],
        })),
    }
  }
}
