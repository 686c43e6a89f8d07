/* A command carries its own code, so a bundle pays only for the commands that it imports. */
import type { Dispatched } from '../actions/request-action'
import { isString } from '../values/kinds'
import type { Context } from './engine'
import { flightsOf } from './lanes'

/** Commands are marked in `meta.request` too, so that other actions cost a single check. */
export const COMMAND = 'courier/command'

/** An action that tells the middleware or a plugin to do something. It never reaches a reducer. */
export type Command<Result = void> = {
  type: string
  payload: unknown
  meta: { request: typeof COMMAND }
} & Dispatched<Result>

/** A command as the engine sees it. */
export interface RunnableCommand {
  type: string
  payload: unknown
  meta: { run(context: Context, command: RunnableCommand): unknown; plugin?: string }
}

function command<Result>(
  type: string,
  payload: unknown,
  meta: RunnableCommand['meta'],
): Command<Result> {
  return { type, payload, meta: { request: COMMAND, ...meta } } as unknown as Command<Result>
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
  return command(type, payload, { run: runHandlers, plugin })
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
  return command('courier/abortRequests', key, { run: abortLanes })
}

/**
 * Resolves once nothing is in flight, requests that follow from others included.
 * @example await store.dispatch(whenIdle())
 */
export function whenIdle(): Command<Promise<void>> {
  return command('courier/whenIdle', undefined, { run: drainLanes })
}

function runHandlers({ plugins }: Context, { type, payload, meta }: RunnableCommand): unknown {
  const handlers = plugins.flatMap(({ commands }) => commands?.[type] ?? [])
  if (!handlers.length) {
    throw new TypeError(`${type} needs ${meta.plugin} in the middleware's plugins.`)
  }
  return handlers.map((handler) => handler(payload as never)).find((result) => result !== undefined)
}

function abortLanes({ lanes }: Context, { payload: key }: RunnableCommand): void {
  const chosen = isString(key) ? [lanes[key]] : Object.values(lanes)
  // Requests that these FAILUREs set off are left to run.
  for (const flight of chosen.flatMap(flightsOf)) flight.abort()
}

async function drainLanes({ lanes }: Context): Promise<void> {
  do {
    for (const flight of Object.values(lanes).flatMap(flightsOf))
      await new Promise<void>(flight.onEnd)
    // A chained request can be any number of promise steps away.
    await nextTask()
  } while (Object.keys(lanes).length)
}

/** Waits out all pending promise steps. A message, unlike a timer, arrives under fake timers too. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    if (!globalThis.MessageChannel) return void setTimeout(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(0)
  })
}
