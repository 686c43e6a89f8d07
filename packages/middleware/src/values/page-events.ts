export type PageEvent = 'focus' | 'reconnect'

export const isPageHidden = (): boolean => Boolean(globalThis.document?.hidden)

/** Tells when the user comes back to the page, or the connection does. Returns the undo. */
export function listenToPage(onEvent: (event: PageEvent) => void): () => void {
  function listener({ type }: Event): void {
    if (type === 'online') onEvent('reconnect')
    else if (!isPageHidden()) onEvent('focus')
  }
  function apply(method: 'addEventListener' | 'removeEventListener'): void {
    globalThis.document?.[method]('visibilitychange', listener)
    for (const type of ['focus', 'online']) globalThis[method]?.(type, listener)
  }
  apply('addEventListener')
  return () => apply('removeEventListener')
}
