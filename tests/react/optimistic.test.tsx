// @vitest-environment jsdom
import {
  defineRequest,
  extendRequest,
  invalidateTags,
  preloadRequest,
  resetRequests,
  selectResult,
  updateResult,
  watchRequest,
} from '@redux-courier/middleware'
import { outboxPlugin, resumeOutbox } from '@redux-courier/middleware/outbox'
import { usePages, useRequest } from '@redux-courier/middleware/react'
import { describe, expect, test, vi } from 'vitest'
import { append, createApp, flush, getList } from './manual'
import { forgiveCaughtErrors, Show, useCleanSlate } from './support'

useCleanSlate()

const dataOf = (app, action = getList('a')) => selectResult(app.getState(), action).data
const saved = (app) => JSON.parse(JSON.stringify(app.getState()))

/** An app that shows list `a`, which the server gave as `s`. `seen` has each value that was rendered. */
async function showingList(options = undefined, get = getList) {
  const seen = []
  const onRender = ({ data }) => data !== seen.at(-1) && seen.push(data)
  const app = createApp(options)
  const element = <Show action={get('a')} freshFor={Infinity} onRender={onRender} />
  await app.show(element)
  await app.answer('GET /a', 's')
  return { ...app, seen, element }
}

async function preload(app, action, body) {
  await app.dispatch(preloadRequest(action))
  await app.answer(app.open().at(-1), body)
}

describe('updateResult', () => {
  test('changes one result, or all of a creator with their arguments, and sends nothing', async () => {
    const app = await showingList()
    const other = extendRequest(getList, () => ({}))
    await preload(app, getList('b'), 't')
    await preload(app, other('a'), 'u')
    await app.dispatch(updateResult(getList('b'), (text) => `${text}1`))
    await app.dispatch(updateResult(getList, (text, name) => text + name))
    expect([app.text(), dataOf(app, getList('b')), dataOf(app, other('a'))]).toEqual([
      'success sa;',
      't1b',
      'u',
    ])
    expect(app.sent()).toHaveLength(3)
  })

  test('does nothing where there is no data', async () => {
    const app = createApp()
    const recipe = vi.fn()
    await app.show([<Show key="a" action={getList('a')} />, <Show key="b" action={getList('b')} />])
    await app.answer('GET /b', '', 500)
    const before = app.getState()
    for (const target of [getList, getList('a'), getList('c')])
      await app.dispatch(updateResult(target, recipe))
    expect(recipe).not.toHaveBeenCalled()
    expect(app.getState()).toBe(before)
  })

  test('reaches restored results, or marks one as stale whose argument cannot be read back', async () => {
    const args = [{ text: 'a,}"', list: [1, { b: null }] }, undefined, new Date(0)]
    const find = defineRequest('FIND', () => ({ url: '/find' }))
    const first = createApp()
    for (const arg of args) await preload(first, find(arg), 's')
    const app = createApp({ preloadedState: saved(first) })
    await app.dispatch(updateResult(find, (text, arg) => text + (arg?.text ?? '!')))
    expect(args.map((arg) => dataOf(app, find(arg)))).toEqual(['sa,}"', 's!', 's'])
    await app.show(
      args.map((arg, key) => <Show key={key} action={find(arg)} freshFor={Infinity} />),
    )
    expect(app.sent()).toHaveLength(1)
  })

  test('explains mistakes, and changes nothing if its function throws', async () => {
    const app = await showingList()
    await preload(app, getList('b'), 't')
    const failForB = updateResult(getList, (text, name) => (name === 'a' ? 'changed' : undefined))
    expect(() => app.store.dispatch(failForB)).toThrow('the function for LIST returned nothing')
    expect(dataOf(app)).toBe('s')
    expect(() => updateResult(getList)).toThrow('and a function from the old data to the new')
    const wrong = extendRequest(append, () => ({ optimistic: [() => {}] }))
    expect(() => app.store.dispatch(wrong('x'))).toThrow('an array of updateResult')
  })

  test('is not undone by an older response in the HTTP cache', async () => {
    const cached = extendRequest(getList, () => ({ cache: { ttl: 1e9 } }))
    const app = await showingList(undefined, cached)
    await app.dispatch(updateResult(cached, () => 'new'))
    await app.dispatch(preloadRequest(cached('a')))
    expect([app.seen, app.open()]).toEqual([['s', 'new'], ['GET /a']])
  })
})

describe('optimistic updates', () => {
  test('show from STARTED, are folded in on SUCCESS, and leave the result stale', async () => {
    const atEachAction = []
    const spy = (store) => (next) => (action) => {
      if (action.type.startsWith('APPEND')) atEachAction.push(dataOf(store))
      return next(action)
    }
    const app = await showingList({ after: [spy] })
    await app.dispatch(append('x'))
    await app.answer('POST /x', null)
    expect([app.seen, atEachAction, app.open()]).toEqual([['s', 'sx'], ['sx', 'sx'], []])
    await app.show(null)
    await app.show(app.element)
    expect(app.open()).toEqual(['GET /a'])
  })

  test('of a failed write go, and the others stay in order', async () => {
    const app = await showingList()
    for (const letter of 'xyz') await app.dispatch(append(letter))
    await app.answer('POST /z', null)
    await app.answer('POST /y', null, 422)
    await app.answer('POST /x', null)
    expect(app.seen).toEqual(['s', 'sx', 'sxy', 'sxyz', 'sxz'])
    expect(dataOf(createApp({ preloadedState: saved(app) }))).toBe('sxz')
  })

  test('are applied over a dispatched update', async () => {
    const app = await showingList()
    await app.dispatch(append('x'))
    await app.dispatch(updateResult(getList, (text) => `${text}u`))
    await app.answer('POST /x', null, 500)
    expect(app.seen).toEqual(['s', 'sx', 'sux', 'su'])
  })

  test.each([
    ['before the write and ends during it', ['read', 'write', 'end read', 'end write']],
    ['before the write and ends after it', ['read', 'write', 'end write', 'end read']],
    ['and ends during the write', ['write', 'read', 'end read', 'end write']],
    ['during the write and ends after it', ['write', 'read', 'end write', 'end read']],
  ])('a read that starts %s is not stored, but repeated', async (_, order) => {
    const app = await showingList()
    const steps = {
      read: () => app.dispatch(invalidateTags()),
      write: () => app.dispatch(append('x')),
      'end read': () => app.answer('GET /a', 'doubtful'),
      'end write': () => app.answer('POST /x', null),
    }
    for (const step of order) await steps[step]()
    expect(app.actions.filter(getList.success.match).at(-1).payload).toBe('doubtful')
    await app.answer('GET /a', 'sx!')
    expect([app.seen, app.open()]).toEqual([['s', 'sx', 'sx!'], []])
  })

  test('a write with tags causes one refetch', async () => {
    const app = await showingList()
    await app.dispatch(extendRequest(append, () => ({ invalidates: ['lists'] }))('x'))
    await app.answer('POST /x', null)
    await app.answer('GET /a', 'sx')
    expect([app.seen, app.sent()]).toEqual([
      ['s', 'sx'],
      ['GET /a', 'POST /x', 'GET /a'],
    ])
  })

  test('a first load that overlaps a write is shown without it, and repeated', async () => {
    const app = createApp()
    await app.dispatch(append('x'))
    await app.show(<Show action={getList('a')} />)
    await app.answer('GET /a', 'sx')
    await app.dispatch(append('y'))
    await app.answer('POST /x', null)
    expect([app.text(), app.open()]).toEqual(['success sxy;', ['POST /y']])
    await app.answer('POST /y', null)
    expect([app.text(), app.open()]).toEqual(['success sxy;', ['GET /a']])
  })

  test('a component that mounts on such a first load waits for the write before it refetches', async () => {
    const app = createApp()
    await app.dispatch(append('x'))
    await preload(app, getList('a'), 's')
    await app.show(<Show action={getList('a')} freshFor={Infinity} />)
    expect(app.open()).toEqual(['POST /x'])
    await app.answer('POST /x', null)
    expect(app.open()).toEqual(['GET /a'])
  })

  test('a read that joins an older duplicate does not bring the old value back', async () => {
    const shared = extendRequest(getList, () => ({ concurrency: 'dedupe' }))
    const write = extendRequest(append, () => ({ optimistic: [updateResult(shared, () => 'new')] }))
    const app = await showingList(undefined, shared)
    await app.dispatch(shared('a'))
    await app.dispatch(write('x'))
    await app.answer('POST /x', null)
    await app.dispatch(preloadRequest(shared('a')))
    await app.answer('GET /a', 's')
    expect([app.seen, app.open()]).toEqual([['s', 'new'], ['GET /a']])
  })

  test('keep the identity of what they show when they are folded in', async () => {
    const app = createApp()
    const write = extendRequest(append, () => ({
      optimistic: [updateResult(getList, (rows) => [...rows, { id: Math.random() }])],
    }))
    await preload(app, getList('a'), [{ id: 1 }])
    await app.dispatch(write('x'))
    const shown = dataOf(app)
    await app.answer('POST /x', null)
    expect(dataOf(app)).toBe(shown)
  })

  test('that throw are logged and left out, and the write is still sent', async () => {
    const app = await showingList()
    const broken = updateResult(getList, () => expect.fail('a bug'))
    await app.dispatch(extendRequest(append, () => ({ optimistic: [broken] }))('x'))
    expect([app.seen, app.open()]).toEqual([['s'], ['POST /x']])
    expect(console.error).toHaveBeenCalledOnce()
    forgiveCaughtErrors()
  })

  test('go at a reset, and are no part of saved state', async () => {
    const app = await showingList()
    await app.dispatch(append('x'))
    for (const preloadedState of [saved(app), structuredClone(app.getState()), app.getState()]) {
      expect(dataOf(createApp({ preloadedState }))).toBe('s')
    }
    await app.dispatch(resetRequests())
    await app.answer('GET /a', 'other')
    expect([app.text(), app.open()]).toEqual(['success other;', []])
  })

  test('of a blocked write stay, but hold no read back', async () => {
    let block
    const blocker = () => ({
      start(request) {
        if (request.marks.read) return
        block = () => {
          request.marks.blocked = true
          request.report({ type: 'marked' })
        }
      },
    })
    const app = await showingList({ plugins: [blocker] })
    await app.dispatch(append('x'))
    await app.dispatch(invalidateTags())
    await app.answer('GET /a', 't')
    await flush(block)
    await app.answer('GET /a', 't')
    expect([app.seen, app.open()]).toEqual([['s', 'sx', 'tx'], ['POST /x']])
  })

  test.each(['before', 'after'])('come back from the outbox, %s the results do', async (when) => {
    const texts = new Map()
    const storage = {
      getItem: (key) => texts.get(key) ?? null,
      setItem: (key, text) => void texts.set(key, text),
      removeItem: (key) => void texts.delete(key),
    }
    const plugins = () => [outboxPlugin({ requests: [append], storage })]
    const first = await showingList({ plugins: plugins() })
    await first.dispatch(append('x'))
    const rehydrate = { type: 'persist/REHYDRATE', payload: saved(first) }
    await first.show(null)
    await first.dispatch(resetRequests())

    const app = createApp({ plugins: plugins() })
    const steps = [resumeOutbox(), rehydrate]
    for (const step of when === 'before' ? steps : steps.reverse()) await app.dispatch(step)
    expect(dataOf(app)).toBe('sx')
    await app.answer('POST /x', null, 422)
    expect(dataOf(app)).toBe('s')
  })
})

describe('in a list of pages', () => {
  let list
  function Pages() {
    list = usePages(getList, { first: 'a', next: (_, { cursor }) => ({ a: 'b', b: 'c' })[cursor] })
    return list.data?.join()
  }

  test('each page is updated, or the one that is named', async () => {
    const app = createApp()
    await preload(app, getList('a'), '1')
    await app.show(<Pages />)
    await app.dispatch(updateResult(getList, (text) => `${text}!`))
    await flush(() => list.loadMore())
    await app.answer('GET /b', '2')
    await app.dispatch(updateResult(getList, (text, name) => text + name))
    await app.dispatch(updateResult(getList('b'), (text) => `${text}?`))
    expect(app.text()).toBe('1!a,2b?')
  })

  test('a page that loads during a write is shown without it, and the list is refetched', async () => {
    const app = createApp()
    await app.show(<Pages />)
    await app.answer('GET /a', '1')
    await app.dispatch(append('x'))
    await flush(() => list.loadMore())
    await app.answer('GET /b', '2x')
    expect(app.text()).toBe('1x,2x')
    await app.answer('POST /x', null)
    expect([app.text(), app.open()]).toEqual(['1x,2x', ['GET /a']])
  })
})

describe('a watcher', () => {
  test('updates a stored result, but creates none, and a plain dispatch does neither', async () => {
    const app = await showingList()
    await app.dispatch(getList('a'))
    await app.answer('GET /a', 'plain')
    for (const name of 'ab') {
      await app.dispatch(watchRequest(getList(name)))
      await app.answer(`GET /${name}`, 'watched')
    }
    expect([app.seen, dataOf(app, getList('b'))]).toEqual([['s', 'watched'], undefined])
  })

  test('never replaces a newer response, or an optimistic update', async () => {
    let result
    const Reader = () => (result = useRequest(getList('a'))).data
    const app = createApp()
    await app.dispatch(watchRequest(getList('a')))
    await app.show(<Reader />)
    await app.answerLast('GET /a', 'newer')
    await app.answer('GET /a', 'older')
    expect(result.data).toBe('newer')

    await app.dispatch(append('x'))
    await app.dispatch(watchRequest(getList('a')))
    await app.answer('GET /a', 'newerx')
    expect(result.data).toBe('newerx')
    await app.answer('POST /x', null, 422)
    expect(result.data).toBe('newer')
  })
})
