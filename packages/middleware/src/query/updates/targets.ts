/* Finds the results that an update is for, and applies it to them. */
import type { RequestAction } from '../../actions/request-action'
import { isFunction } from '../../values/kinds'
import { shareStructure } from '../../values/structural-sharing'
import type { Query } from '../query'
import type { QueryCache } from '../query-cache'
import { hasType, isSameKey, parseArgument, type ResultKey } from '../results/result-key'
import { hasData, type Stored } from '../results/stored'
import { entriesOf, type Entry } from '../results/table'
import type { Creator, Update } from './update'

/** One response within a result: the only one, or a page of a list. */
export interface Part {
  action: RequestAction
  key: ResultKey
}

export function partsOf(
  cache: QueryCache,
  { definition }: Query,
  stored: Stored | undefined,
): Part[] {
  if (!definition.requestsOf) return [definition]
  const actions = hasData(stored) ? definition.requestsOf(stored) : [definition.action]
  return actions.map((action) => ({ action, key: cache.keyOf(action) }))
}

/** Replaces the data of each part. It returns the data itself if no part changes. */
export function mapParts(
  cache: QueryCache,
  query: Query,
  stored: Stored,
  change: (data: unknown, part: Part) => unknown,
): unknown {
  const { data } = stored
  const changed = partsOf(cache, query, stored).map((part, index) =>
    // The data of a list is the array of its pages.
    change(query.definition.requestsOf ? (data as unknown[])[index] : data, part),
  )
  return shareStructure(data, query.definition.requestsOf ? changed : changed[0])
}

/** An update, bound to a store. */
export class Target {
  private readonly key: ResultKey | undefined
  /** The `maker` in the keys of a creator's requests. It is known once there is an argument to try. */
  private maker: string | undefined

  constructor(
    private readonly cache: QueryCache,
    private readonly update: Update,
  ) {
    if (!isFunction(update.target)) this.key = cache.keyOf(update.target)
  }

  /** Opens the queries of restored results too. One that cannot be opened is marked as stale. */
  findQueries(): Query[] {
    const { cache, key } = this
    const { target } = this.update
    if (!isFunction(target)) cache.openStored(target)
    const unknown = entriesOf(cache.table()).filter(
      (entry) => hasType(entry.name, target.type) && !cache.peek(entry),
    )
    if (isFunction(target)) for (const entry of unknown) this.openRestored(target, entry)

    const queries = cache.all().filter((query) => this.concerns(query))
    const found = new Set(queries.map((query) => query.find()))
    const mayBeMeant = ({ name, stored }: Entry): boolean =>
      !key || name === key.name || stored.cursors !== undefined
    cache.markStale(unknown.filter((entry) => mayBeMeant(entry) && !found.has(entry.stored)))
    return queries
  }

  concerns(query: Query): boolean {
    if (query.action.type !== this.update.target.type) return false
    return partsOf(this.cache, query, query.find()).some((part) => this.matches(part))
  }

  /** The part's data after the update. */
  change(data: unknown, part: Part): unknown {
    if (!this.matches(part)) return data
    const changed = this.update.recipe(data, part.action.payload)
    if (changed !== undefined || data === undefined) return changed
    throw new TypeError(
      `updateResult: the function for ${part.action.type} returned nothing. Return the new data, and leave the old unchanged.`,
    )
  }

  private matches({ action, key }: Part): boolean {
    const { target } = this.update
    if (!isFunction(target)) return isSameKey(key, this.key!)
    if (action.type !== target.type) return false
    // The argument is of this creator, or of one with the same type.
    this.maker ??= this.cache.keyOf(target(action.payload as never)).maker
    return key.maker === this.maker
  }

  private openRestored(creator: Creator, { name }: Entry): void {
    try {
      this.cache.openStored(creator(parseArgument(name, creator.type) as never))
    } catch {
      // Its argument, such as a date, cannot be read back.
    }
  }
}
