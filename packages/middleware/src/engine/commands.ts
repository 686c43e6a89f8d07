/* A command carries its own code, so a bundle pays only for the commands that it imports. */
import type { Dispatched } from '../actions/request-action'
import { isString } from '../values/kinds'
import { allFlights, flightsOf } from './lanes'
import type { StoreRegistry } from './store-registry'

/** Commands are marked in `meta.request` too, so that other actions cost a single check. */
export const COMMAND = 'courier/command'

/** An action that tells the middleware or a plugin to do something. It never reaches a reducer. */
export type Command<Result = void> = {
  type: string
  payload: unknown
  meta: { request: typeof COMMAND }
} & Dispatched<Result>

/** A command as the middleware sees it. */
export interface RunnableCommand {
  type: string
  payload: unknown
  meta: { request: typeof COMMAND; run(store: StoreRegistry, payload: unknown): unknown }
}

function command<Result>(
  type: string,
  payload: unknown,
  run: RunnableCommand['meta']['run'],
): Command<Result> {
  const action: RunnableCommand = { type, payload, meta: { request: COMMAND, run } }
  // `Command` adds only a mark that exists in types alone.
  return action as unknown as Command<Result>
}

/**
 * Makes an action for a plugin's `commands` hook. `dispatch` returns what the hook returns.
 * @param plugin The plugin to name in the error when none handles the command.
 */
export function createCommand<Result = void>(
  type: string,
  payload?: unknown,
  plugin = 'a plugin',
): Command<Result> {
  return command(type, payload, (store, given) => {
    // Of several middlewares, the first that has a handler takes the command.
    const [handlers = []] = findHandlers(store, type, plugin)
    const results = handlers.map((handler) => handler(given))
    return results.find((result) => result !== undefined)
  })
}

/** Like `createCommand`, but for the plugins of every middleware in the store. */
export function createBroadcast(type: string, payload: unknown, plugin: string): Command {
  return command(type, payload, (store, given) => {
    for (const handler of findHandlers(store, type, plugin).flat()) handler(given)
  })
}

type Handler = (payload: unknown) => unknown

/** The handlers of each middleware that has some. It throws if none has. */
function findHandlers({ engines }: StoreRegistry, type: string, plugin: string): Handler[][] {
  const found = engines
    // Each handler names the payload of the command that its own plugin defines.
    .map(({ plugins }) => plugins.flatMap(({ commands }) => commands?.[type] ?? []) as Handler[])
    .filter((handlers) => handlers.length > 0)
  if (found.length > 0) return found
  throw new TypeError(`${type} needs ${plugin} in the middleware's plugins.`)
}

/**
 * Aborts every request in the lane `key`, or in the whole store.
 * @example dispatch(abortRequests(listExpenses.type))
 */
export function abortRequests(key?: string): Command {
  if (process.env.NODE_ENV !== 'production' && key !== undefined && !isString(key)) {
    throw new TypeError(
      "abortRequests: key must be a string: the spec's key, or else creator.type.",
    )
  }
  return command('courier/abortRequests', key, abortLanes)
}

/**
 * Resolves once nothing is in flight, requests that follow from others included.
 * @example await store.dispatch(whenIdle())
 */
export function whenIdle(): Command<Promise<void>> {
  return command('courier/whenIdle', undefined, waitUntilIdle)
}

function abortLanes({ engines }: StoreRegistry, key: unknown): void {
  // Requests that these FAILUREs trigger are left to run.
  const flights = engines.flatMap(({ lanes }) =>
    isString(key) ? flightsOf(lanes.get(key)) : allFlights(lanes),
  )
  for (const flight of flights) flight.abortFor('command')
}

async function waitUntilIdle({ engines }: StoreRegistry): Promise<void> {
  do {
    const flights = engines.flatMap(({ lanes }) => allFlights(lanes))
    for (const flight of flights) await new Promise(flight.onEnd)
    // A chained request can be any number of microtasks away.
    await nextTask()
  } while (engines.some(({ lanes }) => lanes.size > 0))
}

/** Resolves after all pending microtasks. A message, unlike a timer, arrives under fake timers too. */
function nextTask(): Promise<void> {
  if (!globalThis.MessageChannel) return new Promise((resolve) => setTimeout(resolve))
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(0)
  })
}
