import { expectTypeOf, test } from 'vitest'
import { defineRequest, preloadRequest, selectResult, updateResult } from '../../src'
import type { RequestDispatch, RequestFailure, RequestHandle, ResultsState } from '../../src'
import { usePages, useRequest, useRequests, useSend, useSuspenseRequest } from '../../src/react'

interface Post {
  id: number
  title: string
}
interface Page {
  items: Post[]
  nextCursor: string | null
}

const getPost = defineRequest<Post, number>('GET_POST', (id) => ({ url: `/posts/${id}` }))
const countPosts = defineRequest('COUNT', () => ({ run: async () => 3 }))
const listFeed = defineRequest<Page, { cursor?: string }>('FEED', (params) => ({
  url: '/',
  params,
}))
const listFrom = defineRequest<Post[], number>('FROM', (offset) => ({ url: `/${offset}` }))

declare const id: number | undefined
declare const dispatch: RequestDispatch
declare const state: { results: ResultsState }

test('status narrows data and error, also when they are destructured', () => {
  const { status, data, error } = useRequest(id ? getPost(id) : null)
  expectTypeOf(data).toEqualTypeOf<Post | undefined>()
  if (status === 'success') expectTypeOf(data).toEqualTypeOf<Post>()
  if (status === 'loading') expectTypeOf(data).toEqualTypeOf<undefined>()
  if (status === 'failure') expectTypeOf(error).toEqualTypeOf<RequestFailure>()
})

test('keepPrevious gives data while it loads', () => {
  const { status, data } = useRequest(getPost(1), { keepPrevious: true })
  if (status === 'loading') expectTypeOf(data).toEqualTypeOf<Post | undefined>()
})

test('run types the data, and an action written by hand has unknown data', () => {
  expectTypeOf(useSuspenseRequest(countPosts()).data).toEqualTypeOf<number>()
  const byHand = { type: 'X', payload: 1, meta: { request: { run: () => 1 } } }
  expectTypeOf(useSuspenseRequest(byHand).data).toEqualTypeOf<unknown>()
  // @ts-expect-error The creator must be called.
  useRequest(getPost)
  // @ts-expect-error It cannot be idle.
  useSuspenseRequest(null)
})

test('useRequests types a tuple by place, and a list', () => {
  const [post, count] = useRequests([getPost(1), id ? countPosts() : null])
  expectTypeOf(post.data).toEqualTypeOf<Post | undefined>()
  expectTypeOf(count.data).toEqualTypeOf<number | undefined>()
  const posts = useRequests([1, 2].map((each) => getPost(each)))
  expectTypeOf(posts.map(({ data }) => data)).toEqualTypeOf<(Post | undefined)[]>()
})

test('useSend takes the argument, and gives the handle', () => {
  const [send, sending] = useSend(getPost)
  expectTypeOf(send(1)).toEqualTypeOf<RequestHandle<Post, number>>()
  if (sending.status === 'success') expectTypeOf(sending.data).toEqualTypeOf<Post>()
  // @ts-expect-error It needs its argument.
  send()
  expectTypeOf(useSend(countPosts)[0]().unwrap()).toEqualTypeOf<Promise<number>>()
})

test('usePages infers pages, items and cursors', () => {
  const feed = usePages((cursor) => listFeed({ cursor }), {
    next: (page, { headers }) => page.nextCursor ?? headers.link,
    items: (page) => page.items,
    id: (item) => item.title,
  })
  expectTypeOf(feed.items).toEqualTypeOf<Post[]>()
  expectTypeOf(feed.data).toEqualTypeOf<Page[] | undefined>()

  const byOffset = usePages((offset) => listFrom(offset), { first: 0, next: (page) => page.length })
  expectTypeOf(byOffset.items).toEqualTypeOf<Post[]>()
  expectTypeOf(usePages(listFrom, { first: 0, next: () => null }).items).toEqualTypeOf<Post[]>()

  const maybe = usePages((cursor?: string) => (id ? listFeed({ cursor }) : null), {
    next: (page) => page.nextCursor,
    items: (page) => page.items,
  })
  expectTypeOf(maybe.items).toEqualTypeOf<Post[]>()
  // @ts-expect-error The cursor is a string.
  usePages((cursor?: string) => listFeed({ cursor }), { next: (page) => page.items.length })
})

test('results are typed without React too', async () => {
  expectTypeOf((await dispatch(preloadRequest(getPost(1)))).data).toEqualTypeOf<Post | undefined>()
  expectTypeOf(selectResult(state, getPost(1)).data).toEqualTypeOf<Post | undefined>()
})

test('the flags narrow as status does, and false skips', () => {
  const { isSuccess, isError, data, error, updatedAt } = useRequest(id !== undefined && getPost(id))
  expectTypeOf(data).toEqualTypeOf<Post | undefined>()
  if (isSuccess) expectTypeOf(data).toEqualTypeOf<Post>()
  if (isSuccess) expectTypeOf(updatedAt).toEqualTypeOf<number>()
  if (isError) expectTypeOf(error).toEqualTypeOf<RequestFailure>()
  const [, sending] = useSend(getPost)
  if (sending.isLoading) expectTypeOf(sending.arg).toEqualTypeOf<number>()
})

test('select types the data', () => {
  expectTypeOf(useRequest(getPost(1), { select: (post) => post.title }).data).toEqualTypeOf<
    string | undefined
  >()
  expectTypeOf(
    useSuspenseRequest(getPost(1), { select: (post) => post.id }).data,
  ).toEqualTypeOf<number>()
  const [first] = useRequests([getPost(1)], { select: (post) => post.id, keepPrevious: true })
  expectTypeOf(first.data).toEqualTypeOf<number | undefined>()
  const pages = usePages(listFrom, { first: 0, next: () => null, select: (all) => all.length })
  expectTypeOf(pages.data).toEqualTypeOf<number | undefined>()
  expectTypeOf(pages.items).toEqualTypeOf<Post[]>()
})

test("next knows the page's cursor", () => {
  const byNumber = usePages((page: number) => listFrom(page), {
    first: 1,
    next: (page, { cursor, pages }) => (page.length === pages[0]?.length ? cursor + 1 : null),
  })
  expectTypeOf(byNumber.items).toEqualTypeOf<Post[]>()
  usePages((page) => listFrom(page), { first: 1, next: (_, { cursor }) => cursor + 1 })
})

test('updateResult is typed by the request or its creator', () => {
  expectTypeOf(dispatch(updateResult(getPost(1), (post) => ({ ...post, title: '' })))).toBeVoid()
  updateResult(listFrom, (posts, offset) => {
    expectTypeOf(offset).toEqualTypeOf<number>()
    return posts.filter((post) => post.id > offset)
  })
  updateResult(countPosts, (count) => count + 1)
  // @ts-expect-error It must return the same type.
  updateResult(getPost(1), (post) => post.title)
  // @ts-expect-error It must return the new data.
  updateResult(getPost, () => {})
  const rename = defineRequest('RENAME', (title: string) => ({
    url: '/',
    optimistic: [updateResult(getPost, (post) => ({ ...post, title }))],
  }))
  expectTypeOf(rename('a').payload).toEqualTypeOf<string>()
  // @ts-expect-error Only updates go there.
  defineRequest('WRONG', () => ({ url: '/', optimistic: [getPost(1)] }))
})
