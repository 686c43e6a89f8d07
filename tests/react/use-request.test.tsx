// @vitest-environment jsdom
import {
  abortRequests,
  defineRequest,
  extendRequest,
  invalidateTags,
  resetRequests,
  selectResult,
} from '@redux-courier/middleware'
import { useRequest, useRequests } from '@redux-courier/middleware/react'
import { StrictMode, version } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { getItem, saveItem, setUp, Show, summary, useCleanSlate } from './support'

useCleanSlate()

test('this runs on the React that its project names', () => {
  expect(parseInt(version)).toBe(Number(process.env.REACT ?? 19))
})

describe('a first load', () => {
  test('is loading from the first render, and renders twice', async () => {
    const h = setUp()
    const renders = []
    h.api.get('/items/1').reply(200, 'one')
    h.show(<Show action={getItem(1)} onRender={(r) => renders.push([summary(r), r.isFetching])} />)
    await h.settle()
    expect(renders).toEqual([
      ['loading', true],
      ['success one', false],
    ])
    expect(h).toHaveDispatched([getItem.started, getItem.success])
    expect(selectResult(h.getState(), getItem(1)).data).toBe('one')
    expect(JSON.parse(JSON.stringify(h.getState()))).toStrictEqual(h.getState())
  })

  test('null is idle, and sends nothing', async () => {
    const h = setUp()
    h.show(<Show action={null} every={1} />)
    await h.settle()
    expect([h.text(), h.types]).toEqual(['idle;', []])
  })

  test("one argument's failure is not another's", async () => {
    const h = setUp()
    h.api.get('/items/1').reply(200, 'one').get('/items/2').reply(404)
    h.show([1, 2].map((id) => <Show key={id} action={getItem(id)} />))
    await h.settle()
    expect(h.text()).toBe('success one;failure 404;')
  })

  test('a run request works, also when its value is undefined', async () => {
    const h = setUp()
    const double = defineRequest('DOUBLE', (n) => ({ run: async () => (n ? n * 2 : undefined) }))
    h.show([0, 2].map((n) => <Show key={n} action={double(n)} />))
    await h.settle()
    expect(h.text()).toBe('success;success 4;')
  })

  test('ends when it is skipped, or aborted from outside', async () => {
    const h = setUp()
    const never = extendRequest(getItem, () => ({ condition: () => false }))
    const slow = defineRequest('SLOW', () => ({ run: () => new Promise(() => {}) }))
    h.show([never(1), slow()].map((action) => <Show key={action.type} action={action} />))
    h.act(abortRequests())
    await h.settle()
    expect(h.text()).toBe('failure skipped;failure aborted;')
  })
})

describe('sharing', () => {
  test('StrictMode and a second component send one request, and abort none', async () => {
    const h = setUp({ Mode: StrictMode })
    h.api.get('/items/1').reply(200, 'one')
    h.show(['a', 'b'].map((key) => <Show key={key} action={getItem(1)} />))
    await h.settle()
    expect(h.text()).toBe('success one;success one;')
    expect(h.types.filter((type) => type.startsWith('GET'))).toEqual([
      'GET_ITEM_STARTED',
      'GET_ITEM_SUCCESS',
    ])
  })

  test('the last to leave aborts the run, and leaves nothing that looks like loading', async () => {
    const h = setUp()
    const slow = defineRequest('SLOW', () => ({ run: () => new Promise(() => {}) }))
    const showAll = (keys) => h.show(keys.map((key) => <Show key={key} action={slow()} />))
    showAll(['a', 'b'])
    showAll(['b'])
    await Promise.resolve()
    expect(h.types).not.toContain('SLOW_FAILURE')
    showAll([])
    await h.settle()
    expect(h.types).toContain('SLOW_FAILURE')
    expect(selectResult(h.getState(), slow()).status).toBe('idle')
  })

  test('under dedupe, a hook joins a request that was dispatched by hand', async () => {
    const h = setUp()
    const shared = extendRequest(getItem, () => ({ concurrency: 'dedupe' }))
    h.api.get('/items/1').reply(200, 'one')
    h.dispatch(shared(1))
    h.show(<Show action={shared(1)} />)
    await h.settle()
    expect([h.text(), h.paths()]).toEqual(['success one;', ['/items/1']])
  })

  test('creators that differ only in a function keep their own results', async () => {
    const h = setUp()
    const [first, last] = [0, -1].map((at) =>
      extendRequest(getItem, () => ({ transform: (text) => text.at(at) })),
    )
    h.api.get('/items/1').twice().reply(200, 'one')
    h.show([first, last].map((get, key) => <Show key={key} action={get(1)} />))
    await h.settle()
    expect(h.text()).toBe('success o;success e;')
  })

  test('arguments that are equal share a result, and those that only look alike do not', async () => {
    const h = setUp()
    let runs = 0
    const count = defineRequest('COUNT', () => ({ run: () => ++runs }))
    const args = [{ a: 1, b: 2 }, { b: 2, a: 1 }, 1, '1', new Date(0), new Date(0), new Date(1)]
    h.show(args.map((arg, key) => <Show key={key} action={count(arg)} />))
    await h.settle()
    expect(h.text().replaceAll('success ', '')).toBe('1;1;2;3;4;4;5;')
  })

  test('what latest superseded runs again when its lane is free', async () => {
    const h = setUp()
    const latest = extendRequest(getItem, () => ({ concurrency: 'latest' }))
    const seen = new Set()
    h.api
      .persist()
      .get(/items/)
      .reply(200, (path) => path.at(-1))
    h.show(
      [1, 2, 3].map((id) => (
        <Show key={id} action={latest(id)} onRender={({ status }) => seen.add(status)} />
      )),
    )
    await h.settle()
    expect(h.text()).toBe('success 1;success 2;success 3;')
    expect([...seen]).toEqual(['loading', 'success'])
    expect(h.types.filter((type) => type === 'GET_ITEM_STARTED')).toHaveLength(5)
  })
})

/** A harness whose server counts its responses: `1.1` is item 1, as the first response. */
function counting(options) {
  const h = setUp(options)
  let count = 0
  h.api
    .persist()
    .get(/items/)
    .optionally()
    .reply(200, (path) => `${path.at(-1)}.${++count}`)
  return h
}

describe('a refetch', () => {
  test('keeps data and error until it ends, and a failed one keeps the data', async () => {
    const h = setUp()
    let result
    const shown = []
    h.api.get('/items/1').reply(200, 'old').get('/items/1').reply(500)
    h.api.get('/items/1').reply(200, 'new')
    function Item() {
      result = useRequest(getItem(1))
      return summary(result) + (result.isFetching ? '…' : '')
    }
    h.show(<Item />)
    await h.settle()
    for (let round = 0; round < 2; round++) {
      const done = h.act(() => result.refetch())
      shown.push(h.text())
      await h.settle()
      await done
      shown.push(h.text())
    }
    expect(shown).toEqual(['success old…', 'failure old 500', 'failure old 500…', 'success new'])
  })

  test('renders not at all if it is equal, and keeps the parts that are', async () => {
    const h = setUp()
    const seen = []
    let result
    for (const b of [1, 1, 2]) h.api.get('/items/1').reply(200, { a: [1], b })
    h.show(<Show action={getItem(1)} onRender={(r) => seen.push((result = r).data)} />)
    await h.settle()
    h.act(() => result.refetch())
    await h.settle()
    expect([seen.length, h.requests.length]).toEqual([2, 2])
    h.act(() => result.refetch())
    await h.settle()
    expect(seen[2]).toEqual({ a: [1], b: 2 })
    expect(seen[2].a).toBe(seen[1].a)
  })

  test('a field that no render has read is up to date when it is read', async () => {
    const h = counting()
    let result
    const Quiet = () => void (result = useRequest(getItem(1)))
    h.show(<Quiet />)
    await h.settle()
    expect(result.data).toBe('1.1')
  })

  test('in mid-run it follows that run, and two at once are one', async () => {
    const h = counting()
    let result
    const slow = h.hold('GET', '/items/1')
    h.show(<Show action={getItem(1)} onRender={(r) => (result = r)} />)
    await vi.waitUntil(() => h.requests.length)
    const seenAtEnd = h
      .act(() => result.refetch())
      .then(() => selectResult(h.getState(), getItem(1)))
    await slow.reply(200, 'old')
    await h.settle()
    expect((await seenAtEnd).data).toBe('1.1')
    h.act(() => [result.refetch(), result.refetch()])
    await h.settle()
    expect(h.text()).toBe('success 1.2;')
  })

  test('goes past the cache', async () => {
    const h = counting()
    const cached = extendRequest(getItem, () => ({ cache: { ttl: 1e9 } }))
    let result
    h.show(<Show action={cached(1)} onRender={(r) => (result = r)} />)
    await h.settle()
    h.act(() => result.refetch())
    await h.settle()
    expect(h.text()).toBe('success 1.2;')
  })
})

describe('in time', () => {
  test('a result is fresh for two seconds, and goes a minute after its last use', async () => {
    vi.useFakeTimers()
    const h = counting()
    async function remountAfter(delay, options) {
      h.show(null)
      await h.after(delay)
      h.show(<Show action={getItem(1)} {...options} />)
      const atOnce = h.text()
      await h.settle()
      return atOnce + h.text()
    }
    expect(await remountAfter(0)).toBe('loading;success 1.1;')
    expect(await remountAfter(1999)).toBe('success 1.1;success 1.1;')
    expect(await remountAfter(1)).toBe('success 1.1;success 1.2;')
    expect(await remountAfter(0, { freshFor: 0 })).toBe('success 1.2;success 1.3;')
    await h.after(600_000)
    expect(await remountAfter(59_999, { freshFor: Infinity })).toBe('success 1.3;success 1.3;')
    expect(await remountAfter(60_000, { freshFor: Infinity })).toBe('loading;success 1.4;')
  })

  test('it polls, also from a fresh result, and a change of options sends nothing', async () => {
    vi.useFakeTimers()
    const h = counting()
    h.show(<Show action={getItem(1)} />)
    await h.after(3000)
    h.show(<Show action={getItem(1)} every={5000} />)
    await h.after(1999)
    expect(h.text()).toBe('success 1.1;')
    await h.after(1)
    expect(h.text()).toBe('success 1.2;')
    h.show(<Show action={getItem(1)} onFocus />)
    await h.after(50_000)
    expect(h.text()).toBe('success 1.2;')
    h.act(() => dispatchEvent(new Event('focus')))
    await h.settle()
    expect(h.text()).toBe('success 1.3;')
  })

  test('a retry in an effect backs off, and shows as fetching meanwhile', async () => {
    vi.useFakeTimers()
    const h = setUp()
    let result
    h.api.get('/items/1').reply(429, '', { 'retry-after': '30' }).get('/items/1').reply(200, 'one')
    h.show(<Show action={getItem(1)} onRender={(r) => (result = r)} />)
    await h.settle()
    h.act(() => result.refetch())
    await h.after(29_000)
    expect([h.text(), result.isFetching]).toEqual(['failure 429;', true])
    await h.after(1000)
    expect([h.text(), result.isFetching]).toEqual(['success one;', false])
  })
})

describe('invalidation', () => {
  test('reloads what is shown, and what is not when it shows again', async () => {
    const h = counting()
    const showAll = (ids) =>
      h.show(ids.map((id) => <Show key={id} action={getItem(id)} freshFor={Infinity} />))
    h.api.post('/items').reply(204)
    showAll([1, 2])
    await h.settle()
    showAll([1])
    h.act(saveItem({}))
    await h.settle()
    expect(h.text()).toBe('success 1.3;')
    showAll([1, 2])
    await h.settle()
    expect(h.text()).toBe('success 1.3;success 2.4;')
  })

  test('of another tag leaves a result fresh', async () => {
    const h = counting()
    h.show(<Show action={getItem(1)} />)
    await h.settle()
    h.show(null)
    h.act(invalidateTags(['others']))
    h.show(<Show action={getItem(1)} freshFor={Infinity} />)
    await h.settle()
    expect(h.text()).toBe('success 1.1;')
  })
})

describe('keepPrevious', () => {
  test('shows the last data while the next loads, and not once that has failed', async () => {
    const h = setUp()
    const shown = []
    h.api.get('/items/1').reply(200, 'one').get('/items/2').optionally().reply(200, 'two')
    h.api.get('/items/3').reply(404)
    h.show(<Show action={getItem(1)} keepPrevious />)
    await h.settle()
    for (const id of [2, 3]) {
      h.show(<Show action={getItem(id)} keepPrevious />)
      shown.push(h.text())
    }
    await h.settle()
    expect([...shown, h.text()]).toEqual(['loading one;', 'loading one;', 'failure 404;'])
  })

  test('keeps nothing through null, or through a reset', async () => {
    const h = counting()
    h.show(<Show action={getItem(1)} keepPrevious />)
    await h.settle()
    h.show(<Show action={null} keepPrevious />)
    expect(h.text()).toBe('idle;')
    h.show(<Show action={getItem(2)} keepPrevious />)
    expect(h.text()).toBe('loading;')
    await h.settle()
    h.show(<Show action={getItem(3)} keepPrevious />)
    h.act(resetRequests())
    expect(h.text()).toBe('loading;')
    await h.settle()
    expect(h.text()).toMatch(/^success 3/)
  })
})

describe('useRequests', () => {
  const List = ({ ids }) =>
    useRequests(
      ids.map((id) => id && getItem(id)),
      { freshFor: 0 },
    )
      .map(summary)
      .join()

  test('gives a list that may be sorted', async () => {
    const h = counting()
    const Reversed = () =>
      useRequests([getItem(1), null])
        .sort((a, b) => a.status.localeCompare(b.status))
        .map(summary)
        .join()
    h.show(<Reversed />)
    await h.settle()
    expect(h.text()).toBe('idle,success 1.1')
  })

  test('follows its list, and loads only what is new to it', async () => {
    const h = counting({ Mode: StrictMode })
    h.show(<List ids={[]} />)
    h.show(<List ids={[null]} />)
    expect(h.text()).toBe('idle')
    h.show(<List ids={[1, null, 1]} />)
    await h.settle()
    expect(h.text()).toBe('success 1.1,idle,success 1.1')
    h.show(<List ids={[2, 1]} />)
    expect(h.text()).toBe('loading,success 1.1')
    await h.settle()
    expect(h.text()).toBe('success 2.2,success 1.1')
    h.show(<List ids={[2]} />)
    await h.settle()
    h.act(invalidateTags())
    await h.settle()
    expect(h.paths()).toEqual(['/items/1', '/items/2', '/items/2'])
  })
})
