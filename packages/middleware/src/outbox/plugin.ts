import { PLACES } from '../engine/places'
import type { ActiveRequest, Plugin, PluginStore } from '../engine/plugin'
import { failed, type Outcome } from '../http/outcome'
import { isolate } from '../values/isolate'
import { RESUME, WATCH } from './commands'
import { createCount } from './count'
import { countServerErrors, deliver, type Delivery } from './delivery'
import { attachKey } from './key'
import { checkOutboxOptions, type OutboxOptions } from './options'
import { createOwnership } from './owner'
import { cannotStore, type OutboxProblem } from './problem'
import { createQueue, type Queue } from './queue'
import { createRebuilder } from './rebuild'
import { createSerial } from './serial'
import { transactOnIndexedDb } from './stored/indexed-db'
import { createLog } from './stored/log'
import { transactOn } from './stored/storage'
import { createLocks } from './tabs'

/**
 * Stores each write of `requests` before it is sent, and until the server has accepted or refused
 * it. Writes go out in order, each under one idempotency key, and only as their owner.
 *
 * @example
 * outboxPlugin({ requests: [expenses.add, expenses.update], owner: (state) => state.session.userId })
 */
export function outboxPlugin<State = unknown>(options: OutboxOptions<State>): Plugin {
  if (process.env.NODE_ENV !== 'production') checkOutboxOptions(options)
  const { owner, storage, header = 'Idempotency-Key', name = 'courier-outbox' } = options
  const { onProblem = ({ message }) => console.error(message) } = options
  const creators = new Map(options.requests.map((creator) => [creator.type, creator]))
  const report = (problem: OutboxProblem): void => isolate(() => onProblem(problem))

  return (store) => {
    const transact = storage ? transactOn(storage, name) : transactOnIndexedDb(name)
    const locks = createLocks(name)
    const serial = createSerial()
    const { rebuild, meet } = createRebuilder(creators, store)
    const deliveries = new WeakMap<ActiveRequest, Delivery>()
    const count = createCount(() => ownership.current?.size ?? 0)
    // A plugin fits any store, and `owner` names the state of its own.
    const readId = owner && (() => owner((store as PluginStore<State>).getState()))
    // Deferred, since a reset has yet to reach the reducers.
    const onClose = (): void => void Promise.resolve().then(count.announce)
    const ownership = createOwnership(readId, openQueue, onClose)

    function openQueue(id: string | null): Queue {
      const queue: Queue = createQueue({
        owner: id,
        log: createLog(transact, name, id, report),
        locks,
        serial,
        rebuild,
        report,
        isOpen: () => ownership.isOpen(queue),
        onChange: count.announce,
        onWrite(write) {
          deliveries.set(write.request, { write, queue })
          attachKey(write.request.spec, header, write.key)
        },
      })
      return queue
    }

    /** The last moment before a write leaves: whatever it waited for, its headers are read by now. */
    function onlyAsOwner(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome> {
      const queue = deliveries.get(request)?.queue
      return !queue || ownership.isOpen(queue) ? next() : Promise.resolve(failed('aborted'))
    }

    return {
      place: PLACES.outbox,

      start(request) {
        const { action, marks } = request
        if (meet(request) || !creators.has(action.type) || marks.read) return
        // It is a refresh's own, and the first write may be waiting for that refresh.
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
        // One that is settled is being sent again by a plugin further out.
        if (!delivery || delivery.write.settled) return next()
        return deliver(delivery, header !== false, next)
      },

      attempt(request, next) {
        const delivery = deliveries.get(request)
        return delivery ? countServerErrors(delivery, next) : next()
      },

      exchange: onlyAsOwner,
      run: onlyAsOwner,
      reset: ownership.close,

      commands: {
        [RESUME]: () => ownership.open()?.resume() ?? Promise.resolve([]),
        [WATCH]: count.watch,
      },

      holdings: () =>
        (ownership.current?.turns.all() ?? []).map(({ request: { action, spec }, since }) => ({
          kind: 'waiting',
          holder: 'outbox',
          action,
          since,
          tags: spec.tags ?? [],
        })),
    }
  }
}
