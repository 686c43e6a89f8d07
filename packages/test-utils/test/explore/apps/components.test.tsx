// @vitest-environment jsdom
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createElement, useEffect, useState } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { createHarness } from '../../../src/vitest'
import { fetchJson, race, send } from '../../support/race'

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  vi.spyOn(console, 'error')
})
afterEach(() => expect(console.error).not.toHaveBeenCalled())

const reducer = (state = {}, { type, payload }) => (type === 'SHOW' ? { text: payload } : state)

const showing = (Component) => ({
  setup() {
    const h = createHarness({ reducer })
    render(createElement(Provider, { store: h.store }, createElement(Component)))
    return h
  },
  teardown: cleanup,
})

race('typing into a search box', 'the response to GET /search?q=ab arrives before', (isFixed) => {
  function Search() {
    const [q, setQ] = useState('')
    const dispatch = useDispatch()
    useEffect(() => {
      let isCurrent = true
      if (q) {
        void fetchJson(`/search?q=${q}`).then(({ text }) => {
          if (isCurrent || !isFixed) dispatch({ type: 'SHOW', payload: text })
        })
      }
      return () => void (isCurrent = false)
    }, [q])
    return (
      <>
        <input value={q} onChange={({ target }) => setQ(target.value)} />
        <output>{useSelector(({ text }) => text)}</output>
      </>
    )
  }
  return {
    ...showing(Search),
    respond: ({ params }) => ({ body: { text: `Found ${params.q}` } }),
    run: () => userEvent.setup({ delay: 20 }).type(screen.getByRole('textbox'), 'ab'),
    check: () => expect(screen.getByRole('status').textContent).toBe('Found ab'),
  }
})

const TWO_CLICKS = `The flow fails when the user does "click again" before the response to POST /orders (sent 1st) arrives.

The whole order:
  1. the user does "click", and the app sends POST /orders (sent 1st)
  2. the user does "click again", and the app sends POST /orders (sent 2nd)
  3. POST /orders (sent 1st) gets 200`

race('a button that stays enabled', TWO_CLICKS, (isFixed) => {
  function Order() {
    const [stage, setStage] = useState('new')
    function order() {
      setStage('sending')
      void send('POST', '/orders').then(() => setStage('sent'))
    }
    return <button disabled={isFixed ? stage !== 'new' : stage === 'sent'} onClick={order} />
  }
  const click = () => userEvent.click(screen.getByRole('button'))
  return {
    ...showing(Order),
    respond: () => ({ body: {} }),
    steps: { click, 'click again': click },
    check: (h) => expect(h.requests).toHaveLength(1),
  }
})

race('a request on mount that arrives after a later one', 'GET /tabs/1', (isFixed) => {
  function Tabs() {
    const [tab, setTab] = useState(1)
    const [text, setText] = useState('')
    useEffect(() => {
      const controller = new AbortController()
      const signal = isFixed ? controller.signal : undefined
      fetchJson(`/tabs/${tab}`, { signal }).then(setText, () => {})
      return () => controller.abort()
    }, [tab])
    return <button onClick={() => setTab(2)}>{text}</button>
  }
  return {
    ...showing(Tabs),
    respond: ({ path }) => Response.json(path),
    steps: {
      async 'open tab 2'() {
        await userEvent.click(screen.getByRole('button'))
        await screen.findByText('/tabs/2')
      },
    },
    check: () => expect(screen.getByRole('button').textContent).toBe('/tabs/2'),
  }
})
