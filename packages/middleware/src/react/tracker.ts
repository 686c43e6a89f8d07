/**
 * Lets a component render only for the fields that it reads. The object that it gets is replaced only
 * when one of those changes. Other fields change in place, so one that is read for the first time,
 * even in an event handler, is up to date.
 */
export class Tracker<View extends object> implements ProxyHandler<View> {
  private readonly read: (keyof View)[] = []
  private view: View | undefined
  private proxy: View | undefined

  /** Takes the newest values, in an object that it may keep, and returns the object to show. */
  track(next: View): View {
    const { view, proxy } = this
    if (view && proxy && !this.hasChanged(view, next)) {
      Object.assign(view, next)
      return proxy
    }
    this.view = next
    this.proxy = new Proxy(next, this)
    return this.proxy
  }

  get(view: View, property: PropertyKey): unknown {
    const name = property as keyof View
    if (!this.read.includes(name)) this.read.push(name)
    return view[name]
  }

  private hasChanged(before: View, after: View): boolean {
    for (const name of this.read) if (!Object.is(before[name], after[name])) return true
    return false
  }
}
