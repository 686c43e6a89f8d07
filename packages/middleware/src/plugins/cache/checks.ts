import type { ActiveRequest } from '../../engine/plugin'

/** Returns a function that warns, once for each type, about a write that has `tags`. */
export function createTaggedWriteWarning(): (request: ActiveRequest) => void {
  const warned = new Set<string>()
  return ({ action: { type }, spec: { method, tags }, marks }) => {
    // A `run` without a method may well be a read.
    if (!tags?.length || marks.read || method === 'RUN' || warned.has(type)) return
    warned.add(type)
    console.warn(
      `${type}: tags say what a request reads, so they do nothing on this ${method}. ` +
        'To refetch the requests with these tags, write invalidates instead. ' +
        'If it only reads, add cache: { ttl: 0 }.',
    )
  }
}
