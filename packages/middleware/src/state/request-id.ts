/* A request's id is `<its store's random prefix>-<count>`. In a hand-written action it may be any string. */

const storeOf = (requestId: string): string | undefined => /^(.+)-\d+$/.exec(requestId)?.[1]

/** Whether the ids were given by two stores, such as before and after a reload. */
export function areOfTwoStores(a: string, b: string): boolean {
  const [first, second] = [storeOf(a), storeOf(b)]
  return first !== undefined && second !== undefined && first !== second
}

/** Of two requests of one store, whether the first was dispatched before the second. */
export const isEarlier = (a: string, b: string): boolean =>
  a.length === b.length ? a < b : a.length < b.length
