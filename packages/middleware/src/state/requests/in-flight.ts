/*
 * The requests in flight, oldest first. Up to 64 are a plain list. More are kept in further lists
 * of that size, and counted by key and type, so that no action copies or searches them all.
 */
import { isEarlier } from '../request-id'
import { addToTally, isTallied, type Tally } from './tally'

const CHUNK_SIZE = 64

export interface Pending {
  requestId: string
  key: string
  /** The type of its STARTED action, by which a creator finds it in any lane. */
  type: string
  arg?: unknown
}

type Chunk = readonly Pending[]

interface Overflow {
  /** The first chunk is the same array as `pending`. */
  chunks: readonly Chunk[]
  keys: Tally
  types: Tally
}

export interface InFlight {
  /** The oldest requests in flight, 64 at most. It is empty only if there are none. */
  pending: Chunk
  overflow?: Overflow
}

const chunksOf = ({ pending, overflow }: InFlight): readonly Chunk[] =>
  overflow?.chunks ?? [pending]

export function overflowOf({ pending, overflow }: InFlight): Overflow {
  if (overflow) return overflow
  const count = (field: 'key' | 'type'): Tally =>
    pending.reduce<Tally>((tally, request) => addToTally(tally, request[field], 1), [])
  return { chunks: [pending], keys: count('key'), types: count('type') }
}

/** Builds the state from changed chunks, and counts the request that was added or removed. */
function withChunks(state: InFlight, chunks: Chunk[], request: Pending, amount: 1 | -1): InFlight {
  const pending = chunks[0]
  if (!pending) return { pending: [] }
  const { keys, types } = overflowOf(state)
  return {
    pending,
    overflow: {
      chunks,
      keys: addToTally(keys, request.key, amount),
      types: addToTally(types, request.type, amount),
    },
  }
}

export function addRequest(state: InFlight, request: Pending): InFlight {
  if (!state.overflow && state.pending.length < CHUNK_SIZE) {
    return { pending: [...state.pending, request] }
  }
  const chunks = chunksOf(state).slice()
  const last = chunks[chunks.length - 1]!
  if (last.length < CHUNK_SIZE) chunks[chunks.length - 1] = [...last, request]
  else chunks.push([request])
  return withChunks(state, chunks, request, 1)
}

/** Returns the request and the state without it, if it is in flight. */
export function takeRequest(
  state: InFlight,
  requestId: string,
): { request: Pending; rest: InFlight } | undefined {
  const isWanted = (request: Pending): boolean => request.requestId === requestId
  const chunks = chunksOf(state)
  let index = likelyChunk(chunks, requestId)
  let request = chunks[index]!.find(isWanted)
  if (!request) {
    index = chunks.findIndex((chunk) => chunk.some(isWanted))
    request = chunks[index]?.find(isWanted)
  }
  if (!request) return undefined

  const others = chunks[index]!.filter((other) => other !== request)
  if (!state.overflow) return { request, rest: { pending: others } }
  return { request, rest: withChunks(state, shrink(chunks, index, others), request, -1) }
}

/** Replaces a chunk with a smaller one. Small neighbours are merged, so that there are few chunks. */
function shrink(chunks: readonly Chunk[], index: number, chunk: Chunk): Chunk[] {
  const changed = chunks.slice()
  const next = chunks[index + 1]
  if (chunk.length === 0) changed.splice(index, 1)
  else if (next && chunk.length + next.length <= CHUNK_SIZE)
    changed.splice(index, 2, chunk.concat(next))
  else changed[index] = chunk
  return changed
}

/** A binary search. Requests start in the order of their ids, unless one triggers another. */
function likelyChunk(chunks: readonly Chunk[], requestId: string): number {
  let low = 0
  let high = chunks.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (isEarlier(requestId, chunks[middle]![0]!.requestId)) high = middle - 1
    else low = middle
  }
  return low
}

export const hasKey = ({ pending, overflow }: InFlight, key: string): boolean =>
  overflow ? isTallied(overflow.keys, key) : pending.some((request) => request.key === key)

export const hasType = ({ pending, overflow }: InFlight, type: string): boolean =>
  overflow ? isTallied(overflow.types, type) : pending.some((request) => request.type === type)

export function requestsOfType(state: InFlight, type: string): Pending[] {
  const requests: Pending[] = []
  if (!hasType(state, type)) return requests
  for (const chunk of chunksOf(state)) {
    for (const request of chunk) if (request.type === type) requests.push(request)
  }
  return requests
}
