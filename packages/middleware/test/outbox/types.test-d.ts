import { configureStore } from '@reduxjs/toolkit'
import { expectTypeOf, test } from 'vitest'
import { createRequestMiddleware, createResource, type RequestHandle } from '../../src'
import { outboxPlugin, resumeOutbox, watchOutbox } from '../../src/outbox'

const notes = createResource<{ id: string; text: string }>({ name: 'NOTE', url: '/notes' })
type State = { userId: number | null }

test('the options take creators, a typed owner, and a storage that is sync or async', () => {
  outboxPlugin({ requests: [notes.add, notes.remove], owner: (state: State) => state.userId })
  outboxPlugin<State>({ requests: [], owner: (state) => state.userId, storage: localStorage })
  const storage = { getItem: async () => null, async setItem() {}, async removeItem() {} }
  outboxPlugin({ requests: [], storage })
  // @ts-expect-error An action is not a creator.
  outboxPlugin({ requests: [notes.remove('a')] })
  // @ts-expect-error An owner is an id.
  outboxPlugin({ requests: [], owner: (state: State) => state })
})

test('a problem is narrowed by its kind, and classify has three answers', () => {
  outboxPlugin({
    requests: [],
    classify: ({ status }) => (status === 403 ? 'keep' : undefined),
    onProblem(problem) {
      expectTypeOf(problem.storageKey).toEqualTypeOf<string | undefined>()
      if (problem.kind === 'failed') expectTypeOf(problem.retry()).toEqualTypeOf<Promise<void>>()
      if (problem.kind === 'blocked') expectTypeOf(problem).not.toHaveProperty('retry')
    },
  })
  // @ts-expect-error It is not one of the three.
  outboxPlugin({ requests: [], classify: () => 'drop' })
})

test('dispatch knows what the commands return', () => {
  const { dispatch } = configureStore({
    reducer: notes.reducer,
    middleware: (getDefault) => getDefault().prepend(createRequestMiddleware()),
  })
  expectTypeOf(dispatch(resumeOutbox())).toEqualTypeOf<Promise<RequestHandle[]>>()
  expectTypeOf(dispatch(watchOutbox(() => {}))).toEqualTypeOf<() => void>()
})
