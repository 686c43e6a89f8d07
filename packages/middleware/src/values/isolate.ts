/** Logs what the callback throws. A fault in bookkeeping must not keep a request from ending. */
export function isolate(callback: () => void): void {
  try {
    callback()
  } catch (error) {
    console.error(error)
  }
}
