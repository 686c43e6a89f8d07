import { vi } from 'vitest'

/** Gives Node the browser's `navigator.onLine` and `online` event. */
export function stubConnection(onLine) {
  const navigator = { onLine }
  const events = new EventTarget()
  vi.stubGlobal('navigator', navigator)
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events))
  vi.stubGlobal('removeEventListener', events.removeEventListener.bind(events))
  return {
    events,
    set(isOnline) {
      navigator.onLine = isOnline
      if (isOnline) events.dispatchEvent(new Event('online'))
    },
  }
}
