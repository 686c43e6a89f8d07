/* The checks of development builds. */
import { explainMisfit, findMisfit, ofType, shape } from '../../values/option-rule'
import type { Id } from './change'
import type { State } from './reducer'
import type { Creators } from './requests'

type Selectors = Record<`select${'All' | 'ById' | 'Status'}`, (slice: State, id: Id) => unknown>

export function checkOptions(options: { name: string; url: string }): void {
  if (!options?.name || typeof options.url !== 'string')
    throw new TypeError('createResource needs { name, url }.')
  const [text, callback] = [ofType('string'), ofType('function')]
  const rules = {
    name: text,
    url: text,
    idKey: text,
    fromServer: callback,
    toServer: callback,
    requests: shape({
      list: callback,
      get: callback,
      add: callback,
      update: callback,
      remove: callback,
    }),
    optimistic: ofType('boolean'),
  }
  const misfit = findMisfit(options, rules)
  if (misfit) throw explainMisfit('createResource', misfit, rules)
}

/** Makes its creators and selectors refuse what they cannot serve. */
export function guardResource(resource: Creators & Selectors, optimistic: boolean): void {
  // These reach the state by their argument alone, which a sensitive request keeps to itself.
  for (const verb of optimistic ? (['add', 'update', 'remove'] as const) : (['remove'] as const)) {
    const create = resource[verb]
    resource[verb] = Object.assign((arg: unknown) => {
      const action = create(arg)
      if (!action.meta.request.sensitive) return action
      throw new TypeError(`${action.type} cannot be sensitive: the reducer needs its argument.`)
    }, create)
  }

  for (const name of ['selectAll', 'selectById', 'selectStatus'] as const) {
    const select = resource[name]
    resource[name] = (slice, id) => {
      if (Array.isArray(slice?.edits)) return select(slice, id)
      throw new TypeError(`${name} takes the resource's slice, such as state.expenses.`)
    }
  }
}
