/* The outbox's storage, which outlives a page. */

/** @param delay Milliseconds before a call takes effect, and again before it answers. */
export function createDisk(delay, log) {
  const items = new Map<string, string>()
  /** The serial numbers of all writes that have been stored. */
  const stored = new Set<number>()
  const pause = () => new Promise((resolve) => setTimeout(resolve, delay))

  const calls = {
    getItem: (key) => items.get(key) ?? null,
    setItem(key, text) {
      log(`  stored ${key}`)
      items.set(key, text)
      const serial = /"serial":(\d+)/.exec(text)?.[1]
      if (serial) stored.add(Number(serial))
    },
    removeItem(key) {
      log(`  removed ${key}`)
      items.delete(key)
    },
  }

  const slowly =
    (call) =>
    async (...args) => {
      await pause()
      const result = await call(...args)
      await pause()
      return result
    }

  return {
    stored,
    countEntries: () => [...items.keys()].filter((key) => /:\d+$/.test(key)).length,
    /** The storage of one page. `guard` cuts each call off once that page is gone. */
    connect: (guard) =>
      Object.fromEntries(
        Object.entries(calls).map(([name, call]) => [
          name,
          delay ? slowly(guard(call)) : guard(call),
        ]),
      ),
  }
}
