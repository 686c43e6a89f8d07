/*
 * Lets a component render only for the fields that it reads. The object that it is given is
 * replaced only when a field that has been read changes. Other fields change in place, so one that
 * is read for the first time, even in an event handler, is up to date.
 */

/** Takes the newest values, in an object that it may keep, and returns the object to show. */
export type Tracker<View> = (view: View) => View

export function createTracker<View extends object>(): Tracker<View> {
  const read = new Set<keyof View>()
  let current: { view: View; shown: View } | undefined

  function get(view: View, property: PropertyKey): unknown {
    const name = property as keyof View
    read.add(name)
    return view[name]
  }

  function hasChanged(before: View, after: View): boolean {
    for (const name of read) if (!Object.is(before[name], after[name])) return true
    return false
  }

  return (view) => {
    if (current && !hasChanged(current.view, view)) Object.assign(current.view, view)
    else current = { view, shown: new Proxy(view, { get }) }
    return current.shown
  }
}
