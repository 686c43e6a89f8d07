import type { RequestAction } from '../../actions/request-action'
import { hasRequest } from '../../actions/request-action'
import { createCommand, type Command } from '../../engine/commands'
import { isFunction, isString } from '../../values/kinds'
import type { QueryCache } from '../query-cache'
import type { AnyRequest, DataOf } from '../results/select'
import { hasData } from '../results/stored'
import { OptimisticWrites } from './optimistic-writes'
import { mapParts, Target } from './targets'
import { UPDATE_RESULT, type Update } from './update'

/** What `updateResult` returns. Dispatch it, or list it in a write's `optimistic` option. */
export type ResultUpdate = Command & { type: typeof UPDATE_RESULT }

type ArgOf<Action> = Action extends { payload?: infer Arg } ? Arg : unknown

/** Returns the new data. It must not change the old. */
type Recipe<Action> = (data: DataOf<Action>, arg: ArgOf<Action>) => DataOf<Action>

/**
 * Changes one request's stored result. It sends nothing, and does nothing if there is no data.
 *
 * @example dispatch(updateResult(getTodo(7), (todo) => ({ ...todo, title })))
 */
export function updateResult<Action extends AnyRequest>(
  action: Action,
  recipe: NoInfer<Recipe<Action>>,
): ResultUpdate
/**
 * Changes every stored result of a creator, and each page of its lists.
 *
 * @example
 * optimistic: [updateResult(listTodos, (todos) => todos.filter((todo) => todo.id !== id))]
 */
export function updateResult<Action extends RequestAction>(
  creator: { (...args: never[]): Action; type: string },
  recipe: NoInfer<Recipe<Action>>,
): ResultUpdate
export function updateResult(target: unknown, recipe: Update['recipe']): ResultUpdate {
  if (process.env.NODE_ENV !== 'production') checkUpdate(target, recipe)
  const update: Update = {
    target: target as Update['target'],
    recipe,
    apply: (cache) => applyUpdate(cache, update),
    startWrite(cache, write, updates) {
      // Only this function sets it.
      const writes = (cache.writes ??= new OptimisticWrites(cache)) as OptimisticWrites
      writes.start(write, updates)
    },
  }
  return createCommand(UPDATE_RESULT, update, 'watchPlugin()') as ResultUpdate
}

function applyUpdate(cache: QueryCache, update: Update): void {
  const target = new Target(cache, update)
  // Nothing is stored until all is computed. The recipe may throw, and a list may share its first page.
  const changes = target.findQueries().flatMap((query) => {
    const stored = query.find()
    if (!hasData(stored)) return []
    const data = mapParts(cache, query, stored, (own, part) => target.change(own, part))
    return data === stored.data ? [] : [{ query, stored: { ...stored, data } }]
  })
  const { session } = cache
  for (const { query, stored } of changes) if (cache.session === session) query.update(stored)
}

function checkUpdate(target: unknown, recipe: unknown): void {
  const isCreator = isFunction(target) && isString(Reflect.get(target, 'type'))
  if ((isCreator || hasRequest(target)) && isFunction(recipe)) return
  throw new TypeError(
    'updateResult takes a request action or a creator, and a function from the old data to the new.',
  )
}
