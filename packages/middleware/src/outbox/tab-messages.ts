/* Keeps this tab's view of the queue in step with what other tabs have done. */
import type { Handover } from './handover'
import type { Item, Items } from './items'
import type { SendQueue } from './send-queue'
import { BLOCKED, markStuck } from './stuck'
import type { TabMessage } from './tabs'
import type { Takeover } from './takeover'

export interface ReceiverHost {
  items: Items
  sendQueue: SendQueue
  handover: Handover
  takeover: Takeover
  giveUp(item: Item): void
  readNew(): Promise<void>
}

export function createReceiver(host: ReceiverHost): (message: TabMessage) => Promise<void> {
  const { items, sendQueue, handover, takeover, giveUp } = host

  return async (message) => {
    if (message.type === 'heartbeat') return handover.onHeartbeat()
    if (message.type === 'taken') {
      const taken = message.numbers.flatMap((number) => items.get(number) ?? [])
      // The message is out of date for an entry whose lock this tab has reclaimed since.
      return taken.filter((item) => !items.isLocked(item)).forEach(giveUp)
    }
    if (!('number' in message)) return host.readNew()

    const item = items.get(message.number)
    if (item?.key !== message.key) return
    if (message.type === 'blocked') markStuck(item, sendQueue, BLOCKED)
    if (message.type === 'failed') await takeover.recheck(item)
    if (message.type === 'removed') {
      giveUp(item)
      items.delete(item)
    }
  }
}
