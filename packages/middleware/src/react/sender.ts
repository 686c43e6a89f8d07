/* The state of one component's latest write. The write itself does not depend on the component. */
import type { FinalAction } from '../actions/lifecycle'
import type { RequestAction, RequestHandle } from '../actions/request-action'
import { NO_RESULT, toResult, type RequestResult } from '../query/select'
import type { Connection } from './connection'
import { createTracker } from './tracker'

/** Where the latest call of `useSend`'s function stands. An abort leaves it `idle`. */
export type SendState<Data = unknown> = RequestResult<Data> & {
  /** Goes back to `idle`. A request under way goes on. */
  reset(): void
}

export interface Sender {
  send(action: RequestAction): RequestHandle
  read(): SendState
  subscribe(listener: () => void): () => void
}

function resultOf({ error, payload }: FinalAction): RequestResult {
  if (!error) return { status: 'success', data: payload, error: undefined }
  const isNoFailure = payload.kind === 'aborted' || payload.kind === 'skipped'
  return isNoFailure ? NO_RESULT : toResult({ error: payload })
}

export function createSender({ keeper, dispatch, listen }: Connection): Sender {
  const track = createTracker<SendState>()
  let latest: { result: RequestResult; session: object } | undefined
  let notify: (() => void) | undefined

  function reset(): void {
    latest = undefined
    notify?.()
  }

  return {
    send(action) {
      const { session } = keeper.service
      const call = { result: toResult({}), session }
      const handle = dispatch(action)
      function end(result: RequestResult): void {
        call.result = result
        notify?.()
      }
      handle.then(
        (final) => end(resultOf(final)),
        (error: unknown) => {
          // A bug in the app must show, also if nobody awaits the handle.
          console.error(error)
          const message = `${action.type} failed: the app threw on its final action`
          end(toResult({ error: { kind: 'invalid', message } }))
        },
      )
      latest = call
      notify?.()
      return handle
    },

    read() {
      const result = latest?.session === keeper.service.session ? latest.result : NO_RESULT
      return track({ ...result, reset })
    },

    subscribe(listener) {
      notify = listener
      // No result has the empty name, so it hears only of resets.
      const stopListening = listen('', listener)
      return () => {
        notify = undefined
        stopListening()
      }
    },
  }
}
