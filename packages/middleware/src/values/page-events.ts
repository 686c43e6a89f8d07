/* The browser's connection and focus. Where there is no window, the page is online and visible. */

export const isBrowserOnline = (): boolean => globalThis.navigator?.onLine !== false

export const isPageHidden = (): boolean => Boolean(globalThis.document?.hidden)

/** Calls back when the browser goes online. Returns an unsubscribe function. */
export const subscribeToReconnect = (onReconnect: () => void): (() => void) =>
  listen(globalThis, 'online', () => onReconnect())

/** Calls back when the user returns to the page. Returns an unsubscribe function. */
export function subscribeToFocus(onFocus: () => void): () => void {
  function listener(): void {
    if (!isPageHidden()) onFocus()
  }
  const stopVisibility = listen(globalThis.document, 'visibilitychange', listener)
  const stopFocus = listen(globalThis, 'focus', listener)
  return () => {
    stopVisibility()
    stopFocus()
  }
}

/** Returns an unsubscribe function. It does nothing on a platform that lacks the target. */
export function listen(
  target: Partial<EventTarget> | undefined,
  type: string,
  listener: () => void,
): () => void {
  target?.addEventListener?.(type, listener)
  return () => target?.removeEventListener?.(type, listener)
}
