// @vitest-environment jsdom
/* What must hold whenever the user acts, and in whatever order the responses arrive. */
import {
  defineRequest,
  extendRequest,
  preloadRequest,
  resetRequests,
  selectResult,
} from '@redux-courier/middleware'
import { useSend } from '@redux-courier/middleware/react'
import { StrictMode } from 'react'
import { useSelector } from 'react-redux'
import { expect, test } from 'vitest'
import { explore, getItem, saveItem, setUp, Show, useCleanSlate } from './support'

useCleanSlate()

const lastSegment = ({ url }) => url.split('/').at(-1)

test.each([
  ['parallel', 'b'],
  ['latest', 'b'],
  ['parallel', null],
])("under %s, from a to %s, no render shows another's result", async (concurrency, next) => {
  const get = extendRequest(getItem, () => ({ concurrency }))
  const item = (id) => (
    <Show
      action={id && get(id)}
      onRender={({ data, error }) => {
        expect([undefined, id]).toContain(data)
        expect(error?.message ?? `/items/${id}`).toContain(`/items/${id}`)
      }}
    />
  )
  await explore({
    setup: () => setUp({ Mode: StrictMode }),
    respond: (request) => ({ body: lastSegment(request) }),
    run: (h) => h.show(item('a')),
    steps: { change: (h) => h.show(item(next)) },
    faults: ['500'],
    check: (h) => expect(h.text()).toMatch(next ? /^(success b|failure 500);$/ : /^idle;$/),
  })
})

test.each([false, true])(
  "after a reset, nothing of the last user's shows (keepPrevious: %s)",
  async (keepPrevious) => {
    const user = (state = 'ann', action) => (resetRequests.match(action) ? 'bob' : state)
    const mine = defineRequest('MINE', (id) => ({
      url: `/mine/${id}`,
      headers: (state) => ({ 'x-user': state.user }),
    }))
    let send
    function Page({ id }) {
      const name = useSelector((state) => state.user)
      const [save, { data }] = useSend(mine)
      const check = (shown) => expect([undefined, name]).toContain(shown)
      send = save
      check(data)
      return <Show action={mine(id)} keepPrevious={keepPrevious} onRender={(r) => check(r.data)} />
    }
    await explore({
      setup: () => setUp({ reducers: { user } }),
      respond: ({ headers }) => ({ body: headers['x-user'] }),
      run(h) {
        h.show(<Page id={1} />)
        h.act(() => send(0))
      },
      steps: {
        'go on': (h) => h.show(<Page id={2} />),
        'sign out': (h) => void h.act(resetRequests()),
      },
      invariant(state) {
        if (state.user === 'bob') expect(JSON.stringify(state)).not.toMatch('ann')
      },
      check: (h) => expect(h.text()).toBe('success bob;'),
    })
  },
)

/** A server with one number, which each write raises. */
function counter() {
  let version
  return {
    setup: () => ((version = 0), setUp()),
    respond: ({ method }) => ({ body: `v${method === 'POST' ? ++version : version}` }),
  }
}

const item = <Show action={getItem(1)} freshFor={Infinity} />

test('a write shows in the end, also when it arrives in mid-fetch', async () => {
  await explore({
    ...counter(),
    run: (h) => h.show(item),
    steps: { save: (h) => void h.act(saveItem({})) },
    overtake: true,
    check: (h) => expect(h.text()).toBe('success v1;'),
  })
})

test('a write shows in the end, whenever the component goes and comes back', async () => {
  await explore({
    ...counter(),
    run: (h) => h.show(item),
    steps: {
      save: (h) => void h.act(saveItem({})),
      leave: (h) => h.show(null),
      'come back': (h) => h.show(item),
    },
    check: (h) => expect(h.text()).toBe('success v1;'),
  })
})

test('a preload never puts older data in place of newer', async () => {
  const server = counter()
  let newest
  await explore({
    ...server,
    setup: () => ((newest = ''), server.setup()),
    run: (h) => void h.dispatch(preloadRequest(getItem(1))),
    steps: {
      save: (h) => void h.act(saveItem({})),
      open: (h) => h.show(item),
      hover: (h) => void h.act(preloadRequest(getItem(1))),
    },
    invariant(state) {
      const { data = newest } = selectResult(state, getItem(1))
      expect(data >= newest).toBe(true)
      newest = data
    },
    check: (h) => expect(h.text()).toBe('success v1;'),
  })
})
