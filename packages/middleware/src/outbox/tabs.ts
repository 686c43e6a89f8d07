/* Tabs coordinate through Web Locks, which the browser frees when a tab dies, and a channel. */
import type { Interruption } from '../engine/timers'

export type Release = () => void

export interface Locks {
  /** Whether other tabs see these locks. */
  readonly areShared: boolean
  /** Waits for the lock. */
  acquire(name: string): Promise<Release>
  /** Waits for the lock, and resolves with nothing if it is interrupted first. */
  acquireUnless(name: string, interruption: Interruption): Promise<Release | undefined>
  /** Takes the lock only if it is free. */
  tryAcquire(name: string): Promise<Release | undefined>
}

/** React Native, older Node, and pages outside a secure context have no Web Locks. */
export const findWebLocks = (): LockManager | undefined => globalThis.navigator?.locks

/** @param prefix Keeps its Web Locks apart from the app's own. */
export function createLocks(prefix: string): Locks {
  const manager = findWebLocks()
  return manager ? createWebLocks(manager, prefix) : createLocalLocks()
}

function createWebLocks(manager: LockManager, prefix: string): Locks {
  /** A release takes a moment, during which the lock must not be mistaken for another tab's. */
  const releasing = new Map<string, Promise<unknown>>()

  async function request(name: string, options: LockOptions): Promise<Release | undefined> {
    await releasing.get(name)
    return new Promise((resolve, reject) => {
      const hold = (): Promise<void> =>
        new Promise((letGo) =>
          resolve(() => {
            releasing.set(
              name,
              done.then(() => releasing.delete(name)),
            )
            letGo()
          }),
        )
      const done: Promise<unknown> = manager
        .request(`${prefix}:${name}`, options, (lock) =>
          lock && !options.signal?.aborted ? hold() : resolve(undefined),
        )
        .catch((error: unknown) => (options.signal?.aborted ? resolve(undefined) : reject(error)))
    })
  }

  return {
    areShared: true,
    // A request that waits without a signal is always granted.
    acquire: (name) => request(name, {}) as Promise<Release>,
    tryAcquire: (name) => request(name, { ifAvailable: true }),

    acquireUnless(name, interruption) {
      const controller = new AbortController()
      const unsubscribe = interruption(() => controller.abort())
      return request(name, { signal: controller.signal }).finally(unsubscribe)
    },
  }
}

/** These locks only apply within one store. */
function createLocalLocks(): Locks {
  const held = new Map<string, Promise<void>>()

  async function acquire(name: string): Promise<Release> {
    while (held.has(name)) await held.get(name)
    let letGo: () => void
    held.set(name, new Promise((resolve) => (letGo = resolve)))
    return () => {
      held.delete(name)
      letGo()
    }
  }
  return {
    areShared: false,
    acquire,
    acquireUnless: acquire,
    tryAcquire: async (name) => (held.has(name) ? undefined : acquire(name)),
  }
}

/**
 * Messages only save time: a tab that misses one learns the same from the locks and the storage.
 * Version 0.2 knows `removed`, and takes every other message as `added`.
 */
export type TabMessage =
  | { type: 'added' }
  | { type: 'removed' | 'failed' | 'blocked'; number: number; key: string }
  /** The sender has rebuilt these entries. */
  | { type: 'taken'; numbers: number[] }
  /** The sender has released its locks, but is still trying to send its writes. */
  | { type: 'heartbeat' }

export interface Channel {
  post(message: TabMessage): void
  close(): void
}

export function openChannel(name: string, onMessage: (message: TabMessage) => void): Channel {
  // Without locks, a tab that was told of another tab's write would send it too.
  let channel: (BroadcastChannel & { unref?(): void }) | undefined =
    findWebLocks() && globalThis.BroadcastChannel && new BroadcastChannel(name)
  channel?.addEventListener('message', ({ data }: MessageEvent<TabMessage>) => onMessage(data))
  // In Node, an open channel would keep the process alive.
  channel?.unref?.()
  return {
    post: (message) => channel?.postMessage(message),
    close() {
      channel?.close()
      channel = undefined
    },
  }
}
