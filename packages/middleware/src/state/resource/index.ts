import type { RequestCreator } from '../../actions/define-request'
import type { RequestSpec } from '../../actions/spec'
import type { Optional } from '../../values/optional'
import type { RequestStatus } from '../status'
import { checkResourceOptions, guardCreators, guardSelectors } from './checks'
import { createItemTable } from './items'
import { createReducer } from './reducer'
import { defineRequests, type RequestSettings } from './requests'
import { createSelectors } from './selectors'
import type { ResourceState } from './state'

/** A string or a number, or a bigint if the item's own id may be one. */
type Id<Item, IdKey extends string> = string | number | Extract<Item[IdKey & keyof Item], bigint>

type Draft<Item, IdKey extends string> = Omit<Item, IdKey> & { [Key in IdKey]?: Id<Item, IdKey> }

type Edit<Item, IdKey extends string> = Partial<Omit<Item, IdKey>> & {
  [Key in IdKey]: Id<Item, IdKey>
}

// Declared as a method, so that a callback may name a narrower type, such as the server's own items.
type Convert<From, To> = { convert(value: From): To }['convert']

type Override<Arg> = Convert<Arg, Partial<RequestSpec>>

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
  idKey?: IdKey | undefined
  /** Turns one of the server's items into yours. */
  fromServer?: Convert<unknown, Item> | undefined
  /** Turns a new item, or the changed fields of one, into a body. */
  toServer?: Convert<Partial<NoInfer<Item>>, unknown> | undefined
  /**
   * Overrides parts of each spec. A `transform` here unwraps an envelope, before `fromServer`.
   * @example { update: () => ({ method: 'PUT', url: '/expense/:id' }) }
   */
  requests?:
    | NoInfer<
        Optional<{
          list: Override<RequestSpec['params']>
          get: Override<Id<Item, IdKey>>
          add: Override<Draft<Item, IdKey>>
          update: Override<Edit<Item, IdKey>>
          remove: Override<Id<Item, IdKey>>
        }>
      >
    | undefined
  /**
   * Shows each write at once, and rolls it back if it fails.
   * @default false
   */
  optimistic?: boolean | undefined
}

/** The requests, reducer and selectors of a collection. The selectors take its slice. */
export interface Resource<Item, IdKey extends string = 'id'> {
  /** Replaces the items. It aborts an earlier list. Its argument is the query. */
  list: RequestCreator<Item[], RequestSpec['params']>
  /** Replaces one item, or adds it. */
  get: RequestCreator<Item, Id<Item, IdKey>>
  /** Its data is `null` if the response holds no item. */
  add: RequestCreator<Item | null, Draft<Item, IdKey>>
  /** Takes the id and the changed fields. Its data is `null` if the response holds no item. */
  update: RequestCreator<Item | null, Edit<Item, IdKey>>
  remove: RequestCreator<null, Id<Item, IdKey>>
  reducer(state: ResourceState<Item> | undefined, action: { type: string }): ResourceState<Item>
  /** The items, with pending edits applied. A new item's id is `pending:…` until the server has given one. */
  selectAll(slice: ResourceState<Item>): readonly Item[]
  selectById(slice: ResourceState<Item>, id: Id<Item, IdKey>): Item | undefined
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
  if (process.env.NODE_ENV !== 'production') checkResourceOptions(options)
  const { name, idKey = 'id', optimistic = false } = options
  const table = createItemTable(idKey)
  let creators = defineRequests(options as RequestSettings, idKey)
  let selectors = createSelectors(table)
  if (process.env.NODE_ENV !== 'production') {
    creators = guardCreators(creators, optimistic)
    selectors = guardSelectors(selectors)
  }
  const reducer = createReducer({ name, optimistic, creators, table })
  // Inside, an item is any record. Only the caller knows its fields.
  return { ...creators, ...selectors, reducer } as unknown as Resource<Item, IdKey>
}
