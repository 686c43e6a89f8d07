import { markRequest } from '../actions/marks'
import { PLACES } from '../engine/places'
import type { ActiveRequest, Plugin, PluginStore } from '../engine/plugin'
import { failed, type Outcome } from '../http/outcome'
import { isolate } from '../values/isolate'
import { isString } from '../values/kinds'
import { RESUME, WATCH } from './commands'
import { countServerError, deliver } from './delivery'
import { checkOutboxOptions, type OutboxOptions } from './options'
import type { OutboxProblem } from './problem'
import { cannotStore, createQueue, type Queue, type QueueHost } from './queue'
import { rebuild, unsendable } from './rebuild'
import { createSerial } from './serial'
import { transactOnIndexedDb } from './stored/indexed-db'
import { createLog } from './stored/log'
import { transactOn } from './stored/storage'
import { createLocks } from './tabs'
import type { Write } from './write'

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
    const shared = { locks: createLocks(), serial: createSerial(), report, restart }
    const writes = new WeakMap<ActiveRequest, { write: Write; queue: Queue; isDone?: boolean }>()
    const listeners = new Set<{ hear(waiting: number): void }>()
    const REBUILT = Symbol('rebuilt')
    let bindRebuilt: ((request: ActiveRequest) => Write) | undefined
    let current: Queue | undefined
    let announced = 0

    /** `undefined` while nobody is signed in. `null` is the one owner of an app without accounts. */
    function readOwner(): string | null | undefined {
      if (!owner) return null
      // The plugin is typed for any store, and `owner` names the state of its own.
      const id: unknown = owner((store as PluginStore<State>).getState())
      if (id === null || id === undefined || id === '') return undefined
      if (isString(id) || Number.isSafeInteger(id)) return String(id)
      throw new TypeError("owner has to return the user's id: a string, or a whole number")
    }

    function checkOwner(): void {
      if (current && !isSignedIn(current.owner)) close()
    }

    function isSignedIn(id: string | null): boolean {
      try {
        return readOwner() === id
      } catch {
        // As `state.user.id` does once `user` is null.
        return false
      }
    }

    function close(): void {
      const closing = current
      current = undefined
      closing?.close()
      // A reset has yet to reach the reducers.
      void Promise.resolve().then(announce)
    }

    function open(): Queue | undefined {
      checkOwner()
      const id = readOwner()
      if (id === undefined) return undefined
      const onDamagedBound = (storageKey: string): void =>
        report({ kind: 'damaged', message: `The outbox does without the damaged ${storageKey}.` })
      current ??= createQueue({
        ...shared,
        owner: id,
        log: createLog(transact, name, id, onDamagedBound),
        checkOwner,
        onChange: announce,
      })
      return current
    }

    function announce(): void {
      const waiting = current?.size ?? 0
      if (waiting === announced) return
      announced = waiting
      for (const { hear } of listeners) isolate(() => hear(waiting))
    }

    function restart(...[entry, bind]: Parameters<QueueHost['restart']>) {
      const rebuilt = rebuild(creators, entry)
      if (!rebuilt.ok) return rebuilt
      bindRebuilt = bind
      try {
        const handle = store.dispatch(markRequest(rebuilt.action, { [REBUILT]: true }))
        if (!bindRebuilt) return { ok: true as const, handle }
        return { ok: false as const, why: unsendable(entry.type, 'it never reached the plugin') }
      } catch (error) {
        return { ok: false as const, why: unsendable(entry.type, error) }
      } finally {
        bindRebuilt = undefined
      }
    }

    function admit(request: ActiveRequest): { write: Write; queue: Queue } {
      const queue = open()
      if (!queue) throw new Error('nobody is signed in, as owner returned no id')
      if (!request.marks[REBUILT]) return { write: queue.add(request), queue }
      const bind = bindRebuilt
      bindRebuilt = undefined
      if (!bind) throw new Error('it is stored already')
      return { write: bind(request), queue }
    }

    /** The last moment before a write leaves: whatever it waited for, its headers are read by now. */
    function asOwner(request: ActiveRequest, next: () => Promise<Outcome>): Promise<Outcome> {
      const queue = writes.get(request)?.queue
      if (!queue || (queue === current && isSignedIn(queue.owner))) return next()
      checkOwner()
      return Promise.resolve(failed('aborted'))
    }

    return {
      place: PLACES.outbox,

      start(request) {
        const { action, marks, spec } = request
        if (!marks[REBUILT] && (!creators.has(action.type) || marks.read)) return
        // It is a refresh's own, and the first write may be waiting for that refresh.
        if (marks.skipsLane) return
        let admitted
        try {
          admitted = admit(request)
        } catch (error) {
          throw new Error(cannotStore(error), { cause: error })
        }
        writes.set(request, admitted)
        const { run } = spec
        const extra = { idempotencyKey: admitted.write.key }
        if (run) spec.run = (context) => run({ ...context, ...extra })
      },

      async send(request, next) {
        const admitted = writes.get(request)
        if (!admitted || admitted.isDone) return next()
        const outcome = await deliver(admitted.write, admitted.queue, header !== false, next)
        // A plugin further out may send it again.
        admitted.isDone = true
        return outcome
      },

      attempt(request, next) {
        const write = writes.get(request)?.write
        if (!write) return next()
        return next().then(async (outcome) => {
          await countServerError(write, outcome)
          return outcome
        })
      },

      exchange(request, next, http) {
        const write = writes.get(request)?.write
        if (write && header) http.init.headers.set(header, write.key)
        return asOwner(request, next)
      },

      run: asOwner,
      reset: close,

      commands: {
        async [RESUME]() {
          try {
            return (await open()?.resume()) ?? []
          } catch (error) {
            console.error('outboxPlugin: owner threw.', error)
            return []
          }
        },
        [WATCH](hear: (waiting: number) => void) {
          const listener = { hear }
          hear(announced)
          listeners.add(listener)
          return () => void listeners.delete(listener)
        },
      },

      holdings: () =>
        (current?.writes() ?? []).map(({ request: { action, spec }, since }) => ({
          kind: 'waiting',
          holder: 'outbox',
          action,
          since,
          tags: spec.tags ?? [],
        })),
    }
  }
}
