/** Logs what the callback throws. A bug in a plugin's callback must not keep a request from ending. */
export function isolate(callback: () => void): void {
  try {
    callback()
  } catch (error) {
    console.error(error)
  }
}
