import { expectTypeOf, test } from 'vitest'
import { createResource } from '../../src'

test('an id may be a bigint only where the item says so', () => {
  const big = createResource<{ id: bigint; name: string }>({ name: 'BIG', url: '/big' })
  expectTypeOf(big.remove(1n).payload).toEqualTypeOf<string | number | bigint>()
  big.update({ id: 1n, name: 'Tea' })
  const plain = createResource({ name: 'PLAIN', url: '/plain' })
  expectTypeOf(plain.remove(1).payload).toEqualTypeOf<string | number>()
})
