import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createItemTable } from '../../src/state/resource/items'

test('an item is found where a plain search finds it, after any changes and with ids that repeat', () => {
  const ids = Array.from({ length: 12 }, (_, id) => id)
  const id = fc.constantFrom(...ids)
  const change = fc.record({ id, isRemoval: fc.constantFrom(true, true, false) })
  const lists = fc.array(id, { maxLength: 30, size: 'max' })
  const changes = fc.array(change, { maxLength: 30, size: 'max' })
  fc.assert(
    fc.property(lists, changes, (first, steps) => {
      const table = createItemTable('id')
      let items = first.map((id) => ({ id }))
      for (const [count, { id, isRemoval }] of steps.entries()) {
        items = table.set(items, id, isRemoval ? undefined : { id, count })
        expect(ids.map((id) => table.indexOf(items, String(id)))).toEqual(
          ids.map((id) => items.findIndex((item) => item.id === id)),
        )
      }
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('and after hundreds of removals', () => {
  const table = createItemTable('id')
  let items = Array.from({ length: 601 }, (_, id) => ({ id }))
  for (let id = 0; id < 600; id++) {
    items = table.set(items, id, undefined)
    expect([table.indexOf(items, id), table.indexOf(items, 600)]).toEqual([-1, 599 - id])
  }
})
