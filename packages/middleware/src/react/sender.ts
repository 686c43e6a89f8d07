import type { FinalAction } from '../actions/lifecycle'
import type { RequestAction, RequestHandle } from '../actions/request-action'
import { NO_RESULT, toResult, type RequestResult } from '../query/results/select'
import { wasCalledOff } from '../query/results/stored'
import type { Connection } from './connection'
import { flagsOf, type SendState } from './results'
import { Tracker } from './tracker'

function resultOf({ error, payload }: FinalAction): RequestResult {
  if (!error) return { status: 'success', data: payload, error: undefined }
  return wasCalledOff(payload) ? NO_RESULT : toResult({ error: payload })
}

/** No result has this name, so its listeners are notified only of resets. */
const RESETS_ONLY = ''

/** Keeps the state of one component's latest write. The write itself does not depend on the component. */
export class Sender {
  private readonly tracker = new Tracker<SendState>()
  private latest: { result: RequestResult; arg: unknown; session: object } | undefined
  private notify: (() => void) | undefined

  constructor(private readonly connection: Connection) {}

  send(action: RequestAction): RequestHandle {
    const { session, store } = this.connection.cache
    const call = { result: toResult({}), arg: action.payload, session }
    const handle = store.dispatch(action)
    const end = (result: RequestResult): void => {
      call.result = result
      this.notify?.()
    }
    handle.then(
      (final) => end(resultOf(final)),
      (error: unknown) => {
        // A bug in the app must be seen, even if nobody awaits the handle.
        console.error(error)
        const message = `${action.type} failed: the app threw on its final action`
        end(toResult({ error: { kind: 'invalid', message } }))
      },
    )
    this.latest = call
    this.notify?.()
    return handle
  }

  readonly read = (): SendState => {
    const call = this.latest?.session === this.connection.cache.session ? this.latest : undefined
    const result = call?.result ?? NO_RESULT
    const arg = result.status === 'idle' ? undefined : call?.arg
    // The flags agree with the status that they were made from.
    return this.tracker.track({
      ...result,
      ...flagsOf(result.status),
      arg,
      reset: this.reset,
    } as SendState)
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.notify = listener
    this.connection.listen(RESETS_ONLY, listener)
    return () => {
      this.notify = undefined
      this.connection.stopListening(RESETS_ONLY, listener)
    }
  }

  private readonly reset = (): void => {
    this.latest = undefined
    this.notify?.()
  }
}
