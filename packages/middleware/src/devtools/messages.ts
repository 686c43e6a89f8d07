import type { Writer } from './writer'

const MAX_MESSAGES = 500
/** In characters: for each message, and for all of them. */
const MESSAGE_BUDGET = 2000
const TOTAL_BUDGET = 64_000

/** Takes a stream's messages as they come. Once the record is full, it only counts them. */
export function traceMessages({ update, capture }: Writer): (arrived: unknown[]) => void {
  let left = TOTAL_BUDGET

  return (arrived) =>
    update(({ messages: { count, kept } = { count: 0, kept: [] } }) => {
      const copies: unknown[] = []
      for (const message of arrived) {
        if (left <= 0 || kept.length + copies.length >= MAX_MESSAGES) break
        const copy = capture.value(message, MESSAGE_BUDGET)
        left -= JSON.stringify(copy ?? null).length
        copies.push(copy)
      }
      return {
        messages: {
          count: count + arrived.length,
          kept: copies.length ? [...kept, ...copies] : kept,
        },
      }
    })
}
