import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { from, mergeMap, Subject, switchMap, timer } from 'rxjs'
import { expect } from 'vitest'
import { createHarness } from '../../../src/vitest'
import { fetchJson, race, send } from '../../support/race'

const reducer = (state = null, { type, payload }) => (type === 'SHOW' ? payload : state)
const type = (q) => (h) => h.dispatch({ type: 'TYPED', q })

const search = {
  respond: ({ params }) => ({ body: [params.q] }),
  steps: { 'type a': type('a'), 'type b': type('ab') },
  check: (h) => expect(h.getState()).toEqual(['ab']),
}
const STALE =
  'the response to GET /search?q=ab arrives before the response to GET /search?q=a arrives'

function harnessWith(effect) {
  const listeners = createListenerMiddleware()
  listeners.startListening({ type: 'TYPED', effect })
  return createHarness({
    store: () =>
      configureStore({ reducer, middleware: (get) => get().prepend(listeners.middleware) }),
  })
}

race('a listener that is cancelled only while it waits', STALE, (isFixed) => ({
  ...search,
  setup: () =>
    harnessWith(async ({ q }, api) => {
      api.cancelActiveListeners()
      await api.delay(300)
      const reply = fetchJson(`/search?q=${q}`)
      api.dispatch({ type: 'SHOW', payload: await (isFixed ? api.pause(reply) : reply) })
    }),
}))

race('autosaves that overtake', 'the server handles PUT /draft (sent 2nd) before', (isFixed) => {
  let saved, line
  return {
    setup() {
      line = Promise.resolve()
      return harnessWith(async ({ q }, api) => {
        api.cancelActiveListeners()
        await api.delay(300)
        const save = () => send('PUT', '/draft', { q })
        line = isFixed ? line.then(save) : save()
      })
    },
    respond: ({ body }) => ((saved = body.q), { body }),
    steps: search.steps,
    check: () => expect(saved).toBe('ab'),
    overtake: true,
  }
})

race('an rxjs timer under mergeMap', STALE, (isFixed) => {
  function epic({ dispatch }) {
    const typed = new Subject()
    const find = (q) => timer(300).pipe(mergeMap(() => from(fetchJson(`/search?q=${q}`))))
    typed
      .pipe((isFixed ? switchMap : mergeMap)(find))
      .subscribe((payload) => dispatch({ type: 'SHOW', payload }))
    return (next) => (action) => (action.type === 'TYPED' ? typed.next(action.q) : next(action))
  }
  return { ...search, setup: () => createHarness({ reducer, middleware: [epic] }) }
})
