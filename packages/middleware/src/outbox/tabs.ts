/* How tabs agree: by Web Locks, which the browser frees when a tab dies, and a channel for news. */

export type Release = () => void

export interface Locks {
  /** Waits for the lock. */
  acquire(name: string): Promise<Release>
  /** Takes the lock only if it is free. */
  tryAcquire(name: string): Promise<Release | undefined>
}

/** Absent from React Native, older Node, and pages that are no secure context. */
export const findWebLocks = (): LockManager | undefined => globalThis.navigator?.locks

/** @param prefix Keeps its Web Locks apart from the app's own. */
export function createLocks(prefix: string): Locks {
  const manager = findWebLocks()
  return manager ? createWebLocks(manager, prefix) : createLocalLocks()
}

function createWebLocks(manager: LockManager, prefix: string): Locks {
  /** A release takes a moment, in which the lock must not pass for another tab's. */
  const releasing = new Map<string, Promise<unknown>>()

  async function request(name: string, ifAvailable: boolean): Promise<Release | undefined> {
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
        .request(`${prefix}:${name}`, { ifAvailable }, (lock) =>
          lock ? hold() : resolve(undefined),
        )
        .catch(reject)
    })
  }
  return {
    // A request that waits is always granted.
    acquire: (name) => request(name, false) as Promise<Release>,
    tryAcquire: (name) => request(name, true),
  }
}

/** These hold within one store alone. */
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
  return { acquire, tryAcquire: async (name) => (held.has(name) ? undefined : acquire(name)) }
}

/** It only saves waiting: a tab that misses some finds the same in the storage. */
export type News = { type: 'added' } | { type: 'removed'; number: number; key: string }

export interface Channel {
  post(news: News): void
  close(): void
}

export function openChannel(name: string, onNews: (news: News) => void): Channel {
  // Without locks, a tab that heard of another's write would send it too.
  let channel: (BroadcastChannel & { unref?(): void }) | undefined =
    findWebLocks() && globalThis.BroadcastChannel && new BroadcastChannel(name)
  channel?.addEventListener('message', ({ data }: MessageEvent<News>) => onNews(data))
  // Node's would keep the process alive.
  channel?.unref?.()
  return {
    post: (news) => channel?.postMessage(news),
    close() {
      channel?.close()
      channel = undefined
    },
  }
}
