/*
 * A browser with several tabs, in virtual time: timers, visibility, freezing, Web Locks and
 * BroadcastChannel. It runs one task at a time, each in one tab, and the globals are those of that
 * tab until the task's promise steps have all run. So whatever crosses tabs must be a task.
 */

/** Resolves after every pending promise step, at a fraction of the cost of `setImmediate`. */
const drain = async () => {
  await undefined
  await new Promise((resolve) => process.nextTick(resolve))
}

function createEventTarget() {
  const listeners = new Map()
  return {
    addEventListener: (type, listener) =>
      listeners.set(type, [...(listeners.get(type) ?? []), listener]),
    removeEventListener: (type, listener) =>
      listeners.set(
        type,
        listeners.get(type)?.filter((other) => other !== listener),
      ),
    emit: (type) => listeners.get(type)?.forEach((listener) => listener({ type })),
  }
}

/** Replaces globals by getters, and returns the function that restores them. */
function override(target, getters) {
  const originals = Object.keys(getters).map((name) => {
    const original = Object.getOwnPropertyDescriptor(target, name)
    Object.defineProperty(target, name, { configurable: true, get: getters[name] })
    return () => (original ? Object.defineProperty(target, name, original) : delete target[name])
  })
  return () => originals.forEach((restore) => restore())
}

let browser

/** Points the globals at the latest browser while `run` runs. */
export async function withBrowserGlobals(run) {
  const setTimer = (callback, delay) => browser.setTimer(callback, delay)
  const clearTimer = (task) => browser.cancel(task)
  const [now, random] = [() => browser.now, () => browser.random()]
  const restores = [
    override(globalThis, {
      setTimeout: () => setTimer,
      clearTimeout: () => clearTimer,
      // Without it, keys come from `Math.random`, and so from the seed.
      crypto: () => undefined,
      BroadcastChannel: () => browser.BroadcastChannel,
      document: () => browser.current?.document,
      navigator: () => browser.current?.navigator,
      event: () => browser.current?.event,
      addEventListener: () => browser.current?.window.addEventListener,
      removeEventListener: () => browser.current?.window.removeEventListener,
    }),
    override(Date, { now: () => now }),
    override(Math, { random: () => random }),
  ]
  try {
    return await run()
  } finally {
    for (const restore of restores) restore()
  }
}

export function createBrowser(random, { hasLocks = true } = {}) {
  const tasks = new Set<{ at: number; tab; run(): void; isLockStep?: boolean }>()
  /** For each lock, its holder and then those who wait for it. */
  const lockQueues = new Map()
  const channels = new Set()

  /** Without a tab, it is a task of the browser or the server. */
  function schedule(tab, delay, run, isLockStep = false) {
    const task = { at: self.now + delay, tab, run, isLockStep }
    if (!tab?.isClosed) tasks.add(task)
    return task
  }

  function nextTask() {
    let next
    for (const task of tasks) if (!task.tab?.isFrozen && !(next?.at <= task.at)) next = task
    return next
  }

  /** Steps between processes take a few milliseconds, so that tabs interleave in many ways. */
  const hop = () => Math.floor(random() * 3)

  function leaveLock(name, isLeaving) {
    const [holder, ...rest] = lockQueues.get(name) ?? []
    const remaining = [holder, ...rest].filter((request) => request && !isLeaving(request))
    if (remaining.length > 0) lockQueues.set(name, remaining)
    else lockQueues.delete(name)
    if (remaining[0] !== holder) remaining[0]?.grant()
  }

  const locksOf = (tab) => ({
    request: (name, ...rest) =>
      new Promise((resolve, reject) => {
        const [use, { ifAvailable, signal } = {}] = rest.reverse()
        const step = (run) => schedule(tab, hop(), run, true)
        const queue = lockQueues.get(name) ?? []
        if (ifAvailable && queue.length > 0) return void step(() => resolve(use(null)))

        const leave = () => leaveLock(name, (other) => other === request)
        const request = {
          tab,
          grant: () =>
            step(() => Promise.resolve(use({ name })).finally(leave).then(resolve, reject)),
        }
        signal?.addEventListener('abort', () => {
          if (!(lockQueues.get(name)?.indexOf(request) > 0)) return
          leave()
          reject(signal.reason)
        })
        lockQueues.set(name, [...queue, request])
        if (queue.length === 0) request.grant()
      }),
  })

  class BroadcastChannel {
    tab = self.current
    lastArrival = 0
    constructor(public name) {
      channels.add(this)
    }
    addEventListener(_, listener) {
      this.listener = listener
    }
    postMessage(data) {
      if (this.tab.losesMessages) return
      for (const other of channels) {
        if (other === this || other.name !== this.name) continue
        other.lastArrival = Math.max(other.lastArrival, self.now + hop() * 2)
        const deliver = () => channels.has(other) && other.listener({ data })
        schedule(other.tab, other.lastArrival - self.now, deliver)
      }
    }
    close() {
      channels.delete(this)
    }
  }

  const self = {
    now: 0,
    random,
    BroadcastChannel,
    schedule,
    /** The tab whose code is running. */
    current: undefined,
    cancel: (task) => void tasks.delete(task),
    hasTasks: () => [...tasks].some((task) => task.tab),
    locksHeldBy: (tab) => [...lockQueues].filter(([, [holder]]) => holder.tab === tab).length,

    setTimer(callback, delay = 0) {
      const { current: tab, now } = self
      // A hidden tab's timers fire once a second.
      const at = tab.document.hidden
        ? Math.ceil((now + delay) / 1000) * 1000
        : now + Math.ceil(delay)
      return schedule(tab, at - now, callback)
    },

    async inTab(tab, run) {
      self.current = tab
      const result = run()
      await drain()
      return { result }
    },

    /** Runs the tasks that are due within this many milliseconds, or until `isDone`. */
    async wait(milliseconds, isDone = () => false) {
      const end = self.now + milliseconds
      for (let task = nextTask(); task?.at <= end; task = nextTask()) {
        if (isDone()) return
        tasks.delete(task)
        self.now = Math.max(self.now, task.at)
        self.current = task.tab
        task.run()
        if (task.tab) await drain()
      }
      if (!isDone()) self.now = end
    },

    openTab() {
      const tab = { window: createEventTarget(), document: createEventTarget(), navigator: {} }
      if (hasLocks) tab.navigator.locks = locksOf(tab)
      return tab
    },

    setHidden(tab, hidden) {
      tab.document.hidden = hidden
      return self.inTab(tab, () => tab.document.emit('visibilitychange'))
    },

    /** A browser does not freeze a tab in the middle of a transaction or of being granted a lock. */
    async freeze(tab, storageLock) {
      const isIdle = () =>
        !lockQueues.get(storageLock)?.some((request) => request.tab === tab) &&
        ![...tasks].some((task) => task.tab === tab && task.isLockStep)
      await self.wait(60_000, isIdle)
      await self.inTab(tab, () => tab.document.emit('freeze'))
      tab.isFrozen = true
    },

    thaw(tab) {
      tab.isFrozen = false
      return self.inTab(tab, () => tab.document.emit('resume'))
    },

    closeTab(tab) {
      tab.isClosed = true
      for (const task of tasks) if (task.tab === tab) tasks.delete(task)
      for (const channel of channels) if (channel.tab === tab) channels.delete(channel)
      for (const name of [...lockQueues.keys()]) leaveLock(name, (request) => request.tab === tab)
    },
  }
  browser = self
  return self
}
