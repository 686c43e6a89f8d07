/*
 * Lets a component render only for the fields that it reads. It is given an object of getters,
 * which is replaced only when a field that has been read changes. Other fields change in place, so
 * one that is read for the first time, even in an event handler, is up to date.
 */

/** Takes the newest values, and returns the object to show. */
export type Tracker<View> = (view: View) => View

export function createTracker<View extends object>(): Tracker<View> {
  const read = new Set<keyof View>()
  let current: { view: View; shown: View } | undefined

  function show(view: View): NonNullable<typeof current> {
    const own = { view, shown: {} as View }
    for (const name of Object.keys(view) as (keyof View)[]) {
      function get(): unknown {
        read.add(name)
        return own.view[name]
      }
      Object.defineProperty(own.shown, name, { get, enumerable: true })
    }
    return own
  }

  function hasChanged(before: View, after: View): boolean {
    for (const name of read) if (!Object.is(before[name], after[name])) return true
    return false
  }

  return (view) => {
    if (!current || hasChanged(current.view, view)) current = show(view)
    else current.view = view
    return current.shown
  }
}
