/*
 * A cache hit must give the same result as a miss would have. So the cache keeps a response's bytes,
 * and each hit parses them with its own request's options. The value of `run` is copied instead.
 */
import type { Outcome, ReplyHead, ResponseOptions, Succeeded } from '../../http/outcome'
import { isArrayBuffer, isDate, isMap, isPlainObject, isSet } from '../../values/kinds'

/** Returns a new copy of the response each time, which the app may freeze or change. */
export type Replay = (options: ResponseOptions) => Outcome | Promise<Outcome>

const copyHead = ({ status, headers }: ReplyHead): ReplyHead => ({
  status,
  headers: { ...headers },
})

/** Returns nothing for data that is nested too deep to copy. */
export function preserve({ data, reply, reread }: Succeeded): Replay | undefined {
  const head = copyHead(reply)
  if (reread) return (options) => reread(copyHead(head), options)
  try {
    const kept = copy(data, new Map())
    return () => ({ ok: true, data: copy(kept, new Map()), reply: copyHead(head) })
  } catch {
    return undefined
  }
}

/** Every kind is copied alike, so one stands for all. */
const isTypedArray = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && 'map' in value

/** Instances of other classes, such as an SDK's, cannot be rebuilt. They are shared. */
function copy(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (copies.has(value)) return copies.get(value)
  if (isDate(value)) return new Date(value)
  if (isSet(value)) return new Set(Array.from(value, (item) => copy(item, copies)))
  if (isMap(value)) return new Map(Array.from(value, ([key, item]) => [key, copy(item, copies)]))
  if (isArrayBuffer(value)) return value.slice(0)
  // The `slice` of Node's Buffer would share the bytes.
  if (isTypedArray(value)) return value.map((element) => element)
  if (!Array.isArray(value) && !isPlainObject(value)) return value

  const result: object = Array.isArray(value) ? value.slice() : { ...value }
  if (Object.getPrototypeOf(value) === null) Object.setPrototypeOf(result, null)
  copies.set(value, result)
  for (const [name, item] of Object.entries(value)) Reflect.set(result, name, copy(item, copies))
  return result
}
