/** How the reading of a stream ended. */
export type ReadEnd = 'done' | 'cancelled' | 'failed'

export interface ReaderListener {
  onChunk(bytes: number): void
  onEnd(end: ReadEnd): void
}

/** Adds a method to one object, where it hides the one of the object's class and is as invisible. */
export function override(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, configurable: true, writable: true })
}

/**
 * Reports what is read through `stream.getReader()`. It reads and keeps nothing itself, so
 * backpressure and cancellation reach the source as they would without it.
 */
export function watchReader(
  stream: ReadableStream | null | undefined,
  listener: ReaderListener,
): void {
  if (typeof stream?.getReader !== 'function') return
  const getReader = stream.getReader.bind(stream) as (
    ...args: unknown[]
  ) => ReadableStreamDefaultReader

  override(stream, 'getReader', (...options: unknown[]) => {
    const reader = getReader(...options)
    const read = reader.read.bind(reader) as (...args: unknown[]) => ReturnType<typeof reader.read>
    const cancel = reader.cancel.bind(reader)

    override(reader, 'read', async (...args: unknown[]) => {
      try {
        const result = await read(...args)
        if (result.done) listener.onEnd('done')
        else listener.onChunk(result.value?.byteLength ?? 0)
        return result
      } catch (error) {
        listener.onEnd('failed')
        throw error
      }
    })
    override(reader, 'cancel', (reason: unknown) => {
      listener.onEnd('cancelled')
      return cancel(reason)
    })
    return reader
  })
}
