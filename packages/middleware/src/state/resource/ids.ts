import { isString, isUnsafeInteger } from '../../values/kinds'

/** An optimistic item has this in front of its id until the server has given it one. */
export const PROVISIONAL = 'pending:'

/** The lane in which the requests for one item queue. */
export const laneKey = (name: string, id: unknown): string => `${name}/${String(id)}`

/** Returns the reason if this id cannot name an item on the server. */
export function problemWithId(id: unknown): string | undefined {
  if (isUnsafeInteger(id)) {
    return 'the id is too large for a number to be exact; read ids as strings or bigints with parseJson'
  }
  if (isString(id) && id.startsWith(PROVISIONAL)) {
    return 'the item is still being added, and has no id on the server yet'
  }
  return undefined
}
