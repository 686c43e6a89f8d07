/*
 * Timers, `fetch` and rejections are process-wide. The async context says which harness or
 * exploration the running code belongs to. It follows that code through promises and timers, so
 * concurrent tests stay apart.
 */
import { AsyncLocalStorage } from 'node:async_hooks'

/** Each module that stores something here declares its own field, by augmenting this interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface AsyncContext {}

const storage = new AsyncLocalStorage<AsyncContext>()

export const currentContext = (): AsyncContext => storage.getStore() ?? {}

/** Runs `code`, and everything that it triggers, in this context. */
export const within = <Result>(context: AsyncContext, code: () => Result): Result =>
  storage.run(context, code)

/** Adds fields to the context for the rest of the calling code. */
export const extendContext = (fields: AsyncContext): void =>
  storage.enterWith({ ...currentContext(), ...fields })
