import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { defineRequest, extendRequest, type RequestFailure } from '../../src'

type Post = { id: number }
const receivePosts = (topic: string, posts: Post[]) => ({ type: 'RECEIVE', topic, posts })

test('the callbacks of emit get the data, the failure and the argument', () => {
  const load = defineRequest<Post[], string>('POSTS', (topic) => ({ url: topic }), {
    emit: {
      started: (topic) => void expectTypeOf(topic).toEqualTypeOf<string>(),
      success: (posts, topic) => receivePosts(topic, posts),
      failure: (failure) => void expectTypeOf(failure).toEqualTypeOf<RequestFailure>(),
    },
  })
  extendRequest(load, () => ({}), {
    emit: { success: (posts, topic) => receivePosts(topic, posts) },
  })

  const schema = z.array(z.object({ id: z.number() }))
  const inferred = defineRequest('POSTS', (topic: string) => ({ url: topic, schema }), {
    emit: { success: (posts, topic) => receivePosts(topic, posts) },
  })
  expectTypeOf(inferred).toEqualTypeOf(load)
})

test('misuse is rejected', () => {
  const build = (topic: string) => ({ url: topic })
  // @ts-expect-error The arguments are in the other order.
  defineRequest<Post[], string>('A', build, { emit: { success: receivePosts } })
  // @ts-expect-error A string is no action.
  defineRequest<Post[], string>('A', build, { emit: { started: () => 'LOADING' } })
})
