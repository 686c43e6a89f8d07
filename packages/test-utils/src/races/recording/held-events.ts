import type { TrackedRequest } from './requests'

/** Keeps the events that end a request in their order, while its response is held. */
export class HeldEvents {
  private state: 'waiting' | 'held' | 'delivered' = 'waiting'
  private readonly queue: (() => void)[] = []

  constructor(private readonly request: TrackedRequest) {}

  get isHeld(): boolean {
    return this.state === 'held'
  }

  /** The first call is the response's arrival. */
  deliver(emit: () => void): void {
    if (this.state === 'delivered') return emit()
    this.queue.push(emit)
    if (this.state === 'held') return
    this.state = 'held'
    this.request.arrive(() => {
      this.state = 'delivered'
      for (const next of this.queue.splice(0)) next()
    })
  }

  /** Returns whether events were being held. They are dropped. */
  abort(): boolean {
    const wasHeld = this.request.abort()
    if (wasHeld) this.state = 'delivered'
    return wasHeld
  }
}
