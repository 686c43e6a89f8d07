/** `isLoss` says that the result has gone, as at a reset, and may have to be fetched again. */
export type ResultListener = (isLoss: boolean) => void

/** The one channel through which React learns of changes. A listener is notified only of one name. */
export class ResultListeners {
  private readonly byName = new Map<string, Set<ResultListener>>()

  get isEmpty(): boolean {
    return this.byName.size === 0
  }

  count(name: string): number {
    return this.byName.get(name)?.size ?? 0
  }

  add(name: string, listener: ResultListener): void {
    this.byName.set(name, (this.byName.get(name) ?? new Set<ResultListener>()).add(listener))
  }

  remove(name: string, listener: ResultListener): void {
    const listeners = this.byName.get(name)
    listeners?.delete(listener)
    if (listeners?.size === 0) this.byName.delete(name)
  }

  notify(name: string, isLoss = false): void {
    this.byName.get(name)?.forEach((listener) => listener(isLoss))
  }

  notifyAllOfLoss(): void {
    for (const name of this.byName.keys()) this.notify(name, true)
  }
}
