/*
 * A page that is closing does not live long enough to store a write. So a `keepalive` write is
 * sent at once, while it is being stored, unless that would overtake an earlier write.
 */
import type { ActiveRequest } from '../engine/plugin'
import { isPageHidden } from '../values/page-events'
import type { Items } from './items'
import type { SendQueue } from './send-queue'

/** A listener of our own might run after the app's, so this looks at the event being dispatched. */
const isPageClosing = (): boolean => globalThis.event?.type === 'pagehide'

/** @param hasReadStorage Whether `items` includes the writes that earlier pages left. */
export function maySendEarly(
  { spec }: ActiveRequest,
  items: Items,
  sendQueue: SendQueue,
  hasReadStorage: boolean,
): boolean {
  if (!spec.init?.keepalive) return false
  if (isPageClosing()) {
    // This is the last chance, so several writes go together, as they would without the outbox.
    const writes = [...sendQueue.all(), ...items.inOrder().map(({ write }) => write)]
    return writes.every((write) => write?.isSentEarly)
  }
  return items.size === 0 && sendQueue.size === 0 && (hasReadStorage || isPageHidden())
}
