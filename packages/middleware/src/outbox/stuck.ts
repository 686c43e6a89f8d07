/* Tells other plugins not to wait for a write that is stuck, or for the writes behind it. */
import type { RequestMarks } from '../actions/marks'
import type { Item } from './items'
import type { SendQueue } from './send-queue'

/** The marks of a write that may wait for hours. */
export const BLOCKED: RequestMarks = { skipsLine: true, blocked: true }

/** Marks each of this tab's writes. Later ones get the marks from the item, while it is the first. */
export function markStuck(item: Item | undefined, sendQueue: SendQueue, marks: RequestMarks): void {
  const earlier = item?.marksWhileStuck ?? {}
  if (!item || Object.keys(marks).every((name) => name in earlier)) return
  item.marksWhileStuck = { ...earlier, ...marks }
  for (const { request } of sendQueue.all()) {
    Object.assign(request.marks, marks)
    request.report({ type: 'marked' })
  }
}
