/* The checks of development builds. */
import { checkOptions, ofType, shape } from '../../values/option-rule'
import type { Id } from './items'
import { VERBS, type Creators } from './requests'
import type { Selectors } from './selectors'
import type { Slice } from './state'

export function checkResourceOptions(options: { name: string; url: string }): void {
  if (!options?.name || typeof options.url !== 'string') {
    throw new TypeError('createResource needs { name, url }.')
  }
  checkOptions('createResource', options, {
    name: ofType('string'),
    url: ofType('string'),
    idKey: ofType('string'),
    fromServer: ofType('function'),
    toServer: ofType('function'),
    requests: shape(Object.fromEntries(VERBS.map((verb) => [verb, ofType('function')]))),
    optimistic: ofType('boolean'),
  })
}

/** The reducer needs the argument of some writes, and a sensitive request leaves that out of its actions. */
export function guardCreators(creators: Creators, optimistic: boolean): Creators {
  const { add, update, remove } = creators
  return {
    ...creators,
    add: optimistic ? refuseSensitive(add) : add,
    update: optimistic ? refuseSensitive(update) : update,
    remove: refuseSensitive(remove),
  }
}

function refuseSensitive(create: Creators['add']): Creators['add'] {
  return Object.assign((...args: Parameters<typeof create>) => {
    const action = create(...args)
    if (!action.meta.request.sensitive) return action
    throw new TypeError(`${action.type} cannot be sensitive: the reducer needs its argument.`)
  }, create)
}

export function guardSelectors({ selectAll, selectById, selectStatus }: Selectors): Selectors {
  function checked<Given extends Pick<Slice, 'edits'>>(selector: string, slice: Given): Given {
    if (Array.isArray(slice?.edits)) return slice
    throw new TypeError(`${selector} takes the resource's slice, such as state.expenses.`)
  }
  return {
    selectAll: (slice) => selectAll(checked('selectAll', slice)),
    selectById: (slice, id: Id) => selectById(checked('selectById', slice), id),
    selectStatus: (slice) => selectStatus(checked('selectStatus', slice)),
  }
}
