// @vitest-environment jsdom
import {
  defineRequest,
  extendRequest,
  invalidateTags,
  preloadRequest,
  resetRequests,
} from '@redux-courier/middleware'
import { usePages } from '@redux-courier/middleware/react'
import { StrictMode, useEffect } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { explore, setUp, useCleanSlate } from './support'

useCleanSlate()

const listFeed = defineRequest('FEED', (params) => ({ url: '/feed', params, tags: ['feed'] }))
const paramsOf = (url) => Object.fromEntries(new URL(url, 'http://localhost').searchParams)

/** Serves two letters a page, by offset, or from the letter after the cursor. */
function pageOf(rows, url) {
  const { search = '', offset, after } = paramsOf(url)
  const start = after ? rows.indexOf(after) + 1 : Number(offset ?? 0)
  const letters = [...rows.slice(start, start + 2)]
  const hasMore = start + 2 < rows.length
  return {
    items: letters.map((letter) => ({ id: search + letter })),
    ...(hasMore && { offset: start + 2, after: letters.at(-1) }),
  }
}

let feed
function Feed({
  by = 'after',
  search = undefined,
  list = listFeed,
  onRender = undefined,
  ...options
}) {
  feed = usePages((cursor) => list({ search, [by]: cursor }), {
    next: (page) => page[by],
    items: (page) => page.items,
    ...options,
  })
  const ids = feed.items.map(({ id }) => id)
  onRender?.(ids)
  return ids.join('') + (feed.hasMore ? '+' : '') + (feed.isLoadingMore ? '…' : '')
}

function serving(rows = 'abcde', options = undefined) {
  const h = Object.assign(setUp(options), {
    rows,
    failing: undefined,
    async more() {
      h.act(() => feed.loadMore())
      await h.settle()
      return h.text()
    },
    async refetch() {
      h.act(() => feed.refetch())
      await h.settle()
      return h.text()
    },
  })
  h.api
    .persist()
    .get('/feed')
    .query(true)
    .optionally()
    .reply((url) =>
      url === h.failing
        ? [500]
        : [200, pageOf(h.rows, url), { 'x-after': pageOf(h.rows, url).after ?? '' }],
    )
  return h
}

async function showing(element, ...args) {
  const h = serving(...args)
  h.show(element)
  await h.settle()
  return h
}

describe('loading more', () => {
  test('loads page after page, to the end, and a double click asks once', async () => {
    const h = await showing(<Feed />, 'abcde', { Mode: StrictMode })
    const { loadMore } = feed
    expect(h.text()).toBe('ab+')
    h.act(() => loadMore())
    h.act(() => loadMore())
    expect(h.text()).toBe('ab+…')
    await h.settle()
    expect([h.text(), await h.more(), await h.more()]).toEqual(['abcd+', 'abcde', 'abcde'])
    expect(h.paths()).toEqual(['/feed', '/feed?after=b', '/feed?after=d'])
    expect([feed.data.length, feed.loadMore]).toEqual([3, loadMore])
  })

  test('a row that is inserted on top between two pages makes none show twice', async () => {
    const h = await showing(<Feed by="offset" first={0} />)
    const [, b] = feed.items
    h.rows = 'Xabcde'
    expect([await h.more(), await h.more()]).toEqual(['abc+', 'abcde'])
    expect(await h.refetch()).toBe('Xabcde')
    expect(feed.items[2]).toBe(b)
  })

  test('id says what an item is, and items without one all show', async () => {
    const h = await showing(<Feed by="offset" id={({ id }) => id.toLowerCase()} />, 'aAbc')
    expect(h.text()).toBe('a+')
    h.show(<Feed by="offset" items={() => [{}, {}]} />)
    expect(feed.items).toHaveLength(2)
  })

  test('a page that fails leaves the others, and can be asked for again', async () => {
    const h = await showing(<Feed />)
    h.failing = '/feed?after=b'
    expect([await h.more(), feed.status, feed.error.status]).toEqual(['ab+', 'failure', 500])
    h.failing = undefined
    expect([await h.more(), feed.status, feed.error]).toEqual(['abcd+', 'success', undefined])
  })

  test('a sentinel that stays in view does not hammer a page that fails', async () => {
    vi.useFakeTimers()
    function InfiniteScroll() {
      const { hasMore, isLoadingMore, loadMore, error } = usePages((after) => listFeed({ after }), {
        next: (page) => page.after,
      })
      useEffect(() => void (hasMore && !isLoadingMore && loadMore()))
      return error?.status
    }
    const h = serving()
    h.failing = '/feed?after=b'
    h.show(<InfiniteScroll />)
    for (let step = 0; step < 10; step++) await h.after(100)
    expect([h.text(), h.requests.length]).toEqual(['500', 5])
  })

  test('a cursor that comes again ends the list', async () => {
    const h = await showing(<Feed next={() => 'b'} />)
    expect([await h.more(), await h.more(), h.requests.length]).toEqual(['abcd', 'abcd', 2])
  })

  test('maxPages drops the oldest, and a refetch begins with the oldest that is left', async () => {
    const h = await showing(<Feed maxPages={2} />, 'abcdefg')
    expect([await h.more(), await h.more(), await h.refetch()]).toEqual(['abcd+', 'cdef+', 'cdef+'])
    expect(h.paths().slice(3)).toEqual(['/feed?after=b', '/feed?after=d'])
  })
})

describe('a refetch', () => {
  test('walks with fresh cursors, past the cache, and swaps all pages at once', async () => {
    const cached = extendRequest(listFeed, () => ({ cache: { ttl: 1e9 } }))
    const shown = new Set()
    const h = await showing(<Feed list={cached} onRender={(ids) => shown.add(ids.join(''))} />)
    await h.more()
    h.rows = 'XbYde'
    await h.refetch()
    h.rows = 'ZXbYde'
    h.act(invalidateTags(['feed']))
    await h.settle()
    expect([...shown]).toEqual(['', 'ab', 'abcd', 'XbYd', 'ZXbY'])
  })

  test('that fails halfway leaves the list as it was, and one may find it shorter', async () => {
    const h = await showing(<Feed />)
    await h.more()
    h.rows = 'Xbcde'
    h.failing = '/feed?after=b'
    expect([await h.refetch(), feed.status]).toEqual(['abcd+', 'failure'])
    h.rows = 'X'
    expect([await h.refetch(), feed.status]).toEqual(['X', 'success'])
  })

  test('a reset begins again from the first page', async () => {
    const h = await showing(<Feed />)
    await h.more()
    h.act(() => feed.loadMore())
    h.act(resetRequests())
    expect(feed.items).toEqual([])
    await h.settle()
    expect(h.text()).toBe('ab+')
  })
})

describe('the first page', () => {
  test('may be preloaded', async () => {
    const h = serving()
    await h.dispatch(preloadRequest(listFeed({})))
    h.show(<Feed freshFor={Infinity} />)
    expect([h.text(), await h.more()]).toEqual(['ab+', 'abcd+'])
    expect(h.paths()).toEqual(['/feed', '/feed?after=b'])
  })

  test('is fetched again if its cursor is in the headers, which are not stored', async () => {
    const h = serving()
    await h.dispatch(preloadRequest(listFeed({})))
    h.show(<Feed freshFor={Infinity} next={(_, { headers }) => headers['x-after'] || null} />)
    expect(h.text()).toBe('ab')
    await h.settle()
    expect([h.text(), await h.more(), await h.more()]).toEqual(['ab+', 'abcd+', 'abcde'])
  })

  test('may be null', async () => {
    const h = await showing(<Feed list={() => null} />)
    expect([await h.more(), feed.status, h.paths()]).toEqual(['', 'idle', []])
  })
})

describe('in every order', () => {
  let rows
  const flow = (element) => ({
    setup: () => ((rows = 'abcdefg'), setUp()),
    respond: ({ url }) => ({ body: pageOf(rows, url) }),
    run: (h) => h.show(element),
  })
  const more = (h) => void h.act(() => feed.loadMore())

  test.each(['parallel', 'latest'])(
    'under %s, loadMore cancels no refetch',
    async (concurrency) => {
      const list = extendRequest(listFeed, () => ({ concurrency }))
      let hadPage
      await explore({
        ...flow(<Feed list={list} />),
        steps: {
          insert(h) {
            rows = 'Xabcdefg'
            h.act(invalidateTags(['feed']))
          },
          more(h) {
            hadPage = feed.hasMore
            more(h)
          },
        },
        check(h) {
          expect(h.text()).toBe(hadPage ? 'Xabc+' : 'Xa+')
          expect(h.types).not.toContain('FEED_FAILURE')
        },
      })
    },
  )

  test('an invalidation during loadMore leaves no old page', async () => {
    await explore({
      ...flow(<Feed />),
      steps: {
        more,
        insert(h) {
          rows = 'Xabcdefg'
          h.act(invalidateTags(['feed']))
        },
      },
      check: (h) => expect(['Xa+', 'Xabc+']).toContain(h.text()),
    })
  })

  test('clicks never ask twice for a page that came, nor skip one that failed', async () => {
    await explore({
      ...flow(<Feed />),
      steps: { click: more, again: more },
      faults: ['500'],
      maxFaults: 1,
      check(h, landings) {
        const came = landings
          .filter(({ status }) => status === 200)
          .map(({ request }) => request.url)
        expect(new Set(came).size).toBe(came.length)
        expect(h.text().replace('+', '')).toBe(rows.slice(0, came.length * 2))
      },
    })
  })

  test('a new search text never shows a page of the old one', async () => {
    const search = (text) => (
      <Feed search={text} onRender={(ids) => ids.forEach((id) => expect(id[0]).toBe(text))} />
    )
    await explore({
      ...flow(search('1')),
      steps: { more, type: (h) => h.show(search('2')), 'more again': more },
      check: (h) => expect(['2a2b+', '2a2b2c2d+']).toContain(h.text()),
    })
  })
})
