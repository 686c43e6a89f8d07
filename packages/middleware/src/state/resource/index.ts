import type { RequestCreator } from '../../actions/define-request'
import type { RequestSpec } from '../../actions/spec'
import type { RequestStatus } from '../status'
import type { Id } from './change'
import { checkOptions, guardResource } from './checks'
import { createReducer, statusOf, type ResourceState } from './reducer'
import { defineRequests, type RequestSettings } from './requests'
import { createSelectors } from './selectors'

type Draft<Item, IdKey extends string> = Omit<Item, IdKey> & { [Key in IdKey]?: Id }

type Edit<Item, IdKey extends string> = Partial<Omit<Item, IdKey>> & { [Key in IdKey]: Id }

// Declared as a method, so that a callback may name the type of the server's own items.
type Convert<From, To> = { convert(value: From): To }['convert']

/** The options of `createResource`. */
export interface ResourceOptions<Item, IdKey extends string = 'id'> {
  /** The end of its action types: `EXPENSE` gives `LIST_EXPENSE`, `ADD_EXPENSE` and so on. */
  name: string
  /** The list's URL. An item's is this with `/:id`. */
  url: string
  /**
   * The field that identifies an item, after `fromServer`.
   * @default 'id'
   */
  idKey?: IdKey
  /** Turns one of the server's items into yours. */
  fromServer?: Convert<unknown, Item>
  /** Turns a new item, or the changed fields of one, into a body. */
  toServer?(fields: Partial<NoInfer<Item>>): unknown
  /**
   * Overrides parts of each spec. A `transform` here unwraps an envelope, before `fromServer`.
   * @example { update: () => ({ method: 'PUT', url: '/expense/:id' }) }
   */
  requests?: NoInfer<{
    list?(params: RequestSpec['params']): Partial<RequestSpec>
    get?(id: Id): Partial<RequestSpec>
    add?(draft: Draft<Item, IdKey>): Partial<RequestSpec>
    update?(edit: Edit<Item, IdKey>): Partial<RequestSpec>
    remove?(id: Id): Partial<RequestSpec>
  }>
  /**
   * Shows each write at once, and takes it back if it fails.
   * @default false
   */
  optimistic?: boolean
}

/** The requests, reducer and selectors of a collection. The selectors take its slice. */
export interface Resource<Item, IdKey extends string = 'id'> {
  /** Replaces the items. The latest list wins. Its argument is the query. */
  list: RequestCreator<Item[], RequestSpec['params']>
  get: RequestCreator<Item, Id>
  /** Its data is `null` if the reply holds no item. */
  add: RequestCreator<Item | null, Draft<Item, IdKey>>
  /** Takes the id and the changed fields. Its data is `null` if the reply holds no item. */
  update: RequestCreator<Item | null, Edit<Item, IdKey>>
  remove: RequestCreator<null, Id>
  reducer(state: ResourceState<Item> | undefined, action: { type: string }): ResourceState<Item>
  /** With pending edits laid over. A new item's id is `pending:…` until the server has given one. */
  selectAll(slice: ResourceState<Item>): readonly Item[]
  selectById(slice: ResourceState<Item>, id: Id): Item | undefined
  /** The status of the list. */
  selectStatus(slice: ResourceState<Item>): RequestStatus
}

/**
 * Defines list, get, add, update and remove for a REST collection, with their reducer and selectors.
 *
 * @example
 * const expenses = createResource<Expense>({ name: 'EXPENSE', url: '/expenses', optimistic: true })
 * dispatch(expenses.update({ id: 7, amount: 12 }))
 */
export function createResource<
  Item extends object = Record<string, unknown>,
  IdKey extends string = 'id',
>(options: ResourceOptions<Item, IdKey>): Resource<Item, IdKey> {
  if (process.env.NODE_ENV !== 'production') checkOptions(options)
  const { idKey = 'id', optimistic = false } = options
  const creators = defineRequests(options as RequestSettings, idKey)
  const resource = {
    ...creators,
    ...createSelectors(idKey),
    reducer: createReducer(creators, idKey, optimistic),
    selectStatus: statusOf,
  }
  if (process.env.NODE_ENV !== 'production') guardResource(resource, optimistic)
  return resource as unknown as Resource<Item, IdKey>
}
