/* Keeps our wrappers above whatever the suite has put in place of `fetch`, `XMLHttpRequest` and `http`. */
import http from 'node:http'
import https from 'node:https'
import { syncBuiltinESMExports } from 'node:module'
import { createPatches, intercept } from '../../context/patch'
import { interceptCalls } from '../../network/as-request'
import { describeHttp, describeWrapped } from './describe'
import { throughNodeHttp } from './node-http'
import { throughPromise } from './promises'
import type { RequestLog } from './requests'
import { wrapXhrClass } from './xhr'

export interface Transports {
  /** Wraps what the suite has replaced since the last call. It costs little if that is nothing. */
  rewrap(): void
  restore(): void
}

export function watchTransports(track: RequestLog['track']): Transports {
  const patches = createPatches()
  const stopCalls = interceptCalls((call, proceed) =>
    throughPromise(track(describeWrapped(call)), call.args, proceed),
  )

  const wrapFetch = (inner: typeof fetch): typeof fetch =>
    intercept(inner, (args, proceed) => {
      const [input, init] = args as [Partial<Request> | undefined, RequestInit | undefined]
      const description = describeHttp(init?.method ?? input?.method, input?.url ?? input)
      return throughPromise(track(description), args, () => proceed(...args))
    })

  function rewrap(): void {
    patches.wrap(globalThis, 'fetch', wrapFetch)
    patches.wrap(globalThis, 'XMLHttpRequest', (Inner) => wrapXhrClass(Inner, track))
    let hasChanged = false
    for (const module of [http, https as typeof http & typeof https]) {
      for (const name of ['request', 'get'] as const) {
        patches.wrap(module, name, (inner) => {
          hasChanged = true
          return intercept(inner, (args, proceed) =>
            throughNodeHttp(track, args, () => proceed(...args) as http.ClientRequest),
          )
        })
      }
    }
    if (hasChanged) syncBuiltinESMExports()
  }

  rewrap()
  return {
    rewrap,
    restore() {
      stopCalls()
      patches.undo()
      syncBuiltinESMExports()
    },
  }
}
