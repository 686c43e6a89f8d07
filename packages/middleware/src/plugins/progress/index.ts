import type { RequestMeta } from '../../actions/lifecycle'
import type { ActiveRequest, Plugin } from '../../engine/plugin'
import { countDownload, type OnProgress } from './download'
import { fetchByXhr } from './xhr'

/** The fewest milliseconds between two actions, but for the one that completes a direction. */
const INTERVAL = 100

/** `X_PROGRESS`. Bytes count from 0 again at each attempt. */
export type ProgressAction<Arg = unknown> = {
  type: string
  payload: { direction: 'upload' | 'download'; loaded: number; total?: number }
  meta: RequestMeta<Arg>
}

/** Adds the spec option `progress`, which dispatches `X_PROGRESS` between STARTED and the final action. */
export function progressPlugin(): Plugin {
  return () => ({
    options: { progress: true },
    send(request, next) {
      if (request.spec.progress) reportProgress(request)
      return next()
    },
  })
}

function reportProgress(request: ActiveRequest): void {
  const { spec, action, meta } = request
  const custom = spec.fetch === globalThis.fetch ? undefined : spec.fetch
  // XHR would bypass a custom fetch, and knows neither `init` nor how to omit cookies.
  const mayUseXhr =
    globalThis.XMLHttpRequest && !custom && !spec.init && spec.credentials !== 'omit'

  spec.fetch = async (url, init) => {
    const lastAt: Record<string, number> = {}
    const onProgress: OnProgress = (direction, loaded, total) => {
      if (Date.now() - lastAt[direction]! < INTERVAL && loaded !== total) return
      lastAt[direction] = Date.now()
      const payload = total ? { direction, loaded, total } : { direction, loaded }
      // Outside the stream, where a reducer's error would pass for a broken connection.
      void Promise.resolve().then(() => {
        if (!request.ended && !init.signal?.aborted)
          request.dispatch({ type: `${action.type}_PROGRESS`, payload, meta })
      })
    }
    if (mayUseXhr && init.body && !request.http?.init.duplex)
      return fetchByXhr(url, init, onProgress)
    return countDownload(await (custom ?? fetch)(url, init), onProgress)
  }
}
