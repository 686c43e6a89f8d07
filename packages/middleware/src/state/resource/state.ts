import { LOADING, type RequestStatus } from '../status'
import type { Change } from './change'
import type { Fields, Id } from './items'

export interface Read {
  requestId: string
  /** The changes that were confirmed since it was sent. They are applied to its response, so it cannot undo them. */
  missed: readonly Change[]
}

export interface Get extends Read {
  id: Id
  key: string
  /** The lists that were in flight when it was sent. */
  olderLists: readonly string[]
}

/** The slice of a resource. Read it with the resource's selectors. */
export interface ResourceState<Item> {
  /** The resource's name, by which it finds its slice in saved state. */
  name?: string
  /** Only what the server has confirmed. */
  items: readonly Item[]
  /** The writes in flight. Empty unless the resource is optimistic. */
  edits: readonly (Change & { requestId: string })[]
  /** The lists in flight, oldest first. */
  lists: readonly Read[]
  gets?: readonly Get[]
  /** How the last list ended. */
  listed: RequestStatus
}

/** A slice as it may have been saved. */
export type Slice = ResourceState<Fields>

export type State = Required<Slice>

export const statusOf = ({ lists, listed }: ResourceState<unknown>): RequestStatus =>
  lists.length > 0 ? LOADING : listed
