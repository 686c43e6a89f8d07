/* The server, the network, the browser and the page of one sequence, and the record that the checks read. */
import { setMaxListeners } from 'node:events'
import { vi } from 'vitest'
import { turn } from '../support/store'
import { createApp } from './app'
import { createDisk } from './disk'
import { createNetwork } from './network'
import { createServer, USERS } from './server'

/** More exchanges than this between two moves end the wait, so that a storm is cheap to find. */
const MAX_EXCHANGES = 300

export function createSimulation(courier, setup, { onAction }) {
  const start = Date.now()
  const trace = []
  const log = (line) => trace.push(`${String(Date.now() - start).padStart(7)} ${line}`)
  const server = createServer()
  const network = createNetwork(server, setup.latencies, log)
  const disk = createDisk(setup.diskDelay, log)

  let waitingMove
  function executeWaitingMove() {
    const move = waitingMove
    waitingMove = undefined
    move?.()
  }

  const simulation = {
    courier,
    setup,
    server,
    network,
    disk,
    trace,
    log,
    /** Who is at the keyboard, whether or not their tokens are still good. */
    user: USERS[0],
    isOnline: true,
    /** What is lost in a reload. */
    page: undefined,
    /** The calls that write, in order. A write's serial number is its place here, from 1. */
    writes: [],

    openPage(preloadedState?) {
      vi.clearAllTimers()
      network.abandon()
      const events = new EventTarget()
      setMaxListeners(0, events)
      globalThis.addEventListener = events.addEventListener.bind(events)
      globalThis.removeEventListener = events.removeEventListener.bind(events)
      const whileOpen =
        (call) =>
        (...args) =>
          page.savedState ? new Promise(() => {}) : call(...args)
      const page = {
        events,
        calls: [],
        watchers: [],
        /** By id, the argument of each request that has had STARTED, and no final action. */
        open: new Map(),
        /** The revision of each note that a write's SUCCESS has confirmed. */
        confirmed: new Map(),
        /** Set once the page is closed. What its code still does then has no effect. */
        savedState: undefined,
        app: createApp(courier, setup, {
          fetch: whileOpen(network.fetch),
          storage: disk.connect(whileOpen),
          preloadedState,
          onAction(action, state) {
            if (page.savedState) return
            log(`  ${action.type} ${action.error ? action.payload.kind : ''}`)
            onAction(simulation, action, state)
          },
          afterAction: executeWaitingMove,
        }),
      }
      simulation.page = page
      page.app.resume()
    },

    closePage() {
      simulation.page.savedState = JSON.parse(JSON.stringify(simulation.page.app.getState()))
    },

    signIn() {
      simulation.page.app.dispatch({ type: 'SIGNED_IN', payload: server.signIn(simulation.user) })
      simulation.page.app.resume()
    },

    /** Keeps a handle, and its final action once it has one. */
    track(handle, facts = {}) {
      const { page } = simulation
      const call = { handle, user: simulation.user, final: undefined, ...facts }
      page.calls.push(call)
      void handle.then((final) => page.savedState ?? (call.final = final))
      return call
    },

    send: (action, facts?) => simulation.track(simulation.page.app.dispatch(action), facts),

    openCalls: () =>
      simulation.page.calls.filter(
        ({ handle, final }) => !final && simulation.page.open.has(handle.requestId),
      ),

    /** Lets the time pass, with every promise step between two timers. */
    async wait(milliseconds, isDone = () => false) {
      const limit = network.count() + MAX_EXCHANGES
      let isOver = false
      const timer = setTimeout(() => (isOver = true), milliseconds)
      await turn()
      while (!isOver && !isDone() && network.count() < limit) {
        vi.advanceTimersToNextTimer()
        await turn()
      }
      clearTimeout(timer)
    },

    /** Runs some timers, and only so many of the promise steps that follow from the last. */
    async step({ timers, steps }) {
      for (let timer = 0; timer < timers; timer++) {
        await turn()
        vi.advanceTimersToNextTimer()
      }
      for (let step = 0; step < steps; step++) await undefined
    },

    /** Executes the move as a subscriber would, or after ten seconds without an action. */
    async inNextAction(move) {
      waitingMove = move
      await simulation.wait(10_000, () => !waitingMove)
      executeWaitingMove()
    },
  }

  vi.stubGlobal('navigator', {
    get onLine() {
      return simulation.isOnline
    },
  })
  simulation.openPage()
  simulation.signIn()
  return simulation
}
