/* The requests that one load sends, one after the other. Once it is aborted, it never goes on. */
import type { FinalAction } from '../actions/lifecycle'
import type { RequestAction } from '../actions/request-action'
import type { WatchService } from './watch/service'

export interface Errand {
  /** Sends the request. If `latest` supersedes it, it goes again when its lane is free. */
  send(action: RequestAction): Promise<FinalAction>
  /** Waits for `begin` to call back. What `begin` returns is called if the errand is aborted. */
  wait(begin: (resume: () => void) => () => void): Promise<void>
  readonly isAborted: boolean
  abort(): void
}

const wasSuperseded = ({ error, payload }: FinalAction): boolean =>
  error === true && payload.kind === 'aborted' && payload.message.endsWith('superseded')

export function createErrand({ store, lanes }: WatchService): Errand {
  let stopStep: (() => void) | undefined

  const send: Errand['send'] = (action) =>
    new Promise((resolve, reject) => {
      function dispatch(): void {
        if (errand.isAborted) return
        try {
          const handle = store.dispatch(action)
          stopStep = handle.abort
          handle.then(land, reject)
          // STARTED itself may have aborted the errand.
          if (errand.isAborted) handle.abort()
        } catch (error) {
          reject(error)
        }
      }
      function land(final: FinalAction): void {
        if (errand.isAborted) return
        if (wasSuperseded(final)) stopStep = lanes.whenFree(final.meta.key, dispatch)
        else resolve(final)
      }
      dispatch()
    })

  const errand = {
    isAborted: false,
    send,
    wait: (begin: Parameters<Errand['wait']>[0]) =>
      new Promise<void>((resolve) => {
        stopStep = begin(resolve)
      }),
    abort(): void {
      errand.isAborted = true
      stopStep?.()
    },
  }
  return errand
}
