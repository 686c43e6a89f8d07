import { progressType } from '../../actions/lifecycle'
import { PLACES } from '../../engine/places'
import type { ActiveRequest, Plugin } from '../../engine/plugin'
import type { Fetch, HttpRequest } from '../../http/http-request'
import { ofType } from '../../values/option-rule'
import { countDownload, type OnProgress } from './download'
import { fetchByXhr } from './xhr'

/** The fewest milliseconds between two actions, except for the one that completes a direction. */
const INTERVAL = 100

/** Adds the spec option `progress`, which dispatches `X_PROGRESS` between STARTED and the final action. */
export function progressPlugin(): Plugin {
  return () => ({
    // Outermost, so that a plugin which wraps `fetch` wraps the one that measures.
    place: PLACES.progress,
    options: { progress: ofType('boolean') },
    joinsDespite: ['progress'],
    exchange: (request, next, http) =>
      request.spec.progress ? next({ ...http, fetch: measuring(request, http) }) : next(),
  })
}

function measuring(
  request: ActiveRequest,
  { fetch, init: { signal, duplex } }: HttpRequest,
): Fetch {
  // XHR would bypass a custom fetch, and knows neither `init`, streams, nor how to omit cookies.
  const { init: extras, credentials } = request.spec
  const isPlain = fetch === globalThis.fetch && !extras && !duplex && credentials !== 'omit'

  return async (url, init) => {
    const onProgress = createReporter(request, signal)
    if (isPlain && init.body && globalThis.XMLHttpRequest) return fetchByXhr(url, init, onProgress)
    return countDownload(await fetch(url, init), onProgress)
  }
}

function createReporter(request: ActiveRequest, signal: AbortSignal): OnProgress {
  const type = progressType(request.action.type)
  const last = { upload: { at: -Infinity, loaded: 0 }, download: { at: -Infinity, loaded: 0 } }

  return ({ direction, loaded, total, isComplete }) => {
    const isTooSoon = Math.abs(Date.now() - last[direction].at) < INTERVAL
    if (loaded <= last[direction].loaded || (isTooSoon && !isComplete && loaded !== total)) return
    last[direction] = { at: Date.now(), loaded }
    // A length that is exceeded was that of the compressed body.
    const payload = loaded <= total ? { direction, loaded, total } : { direction, loaded }
    // Dispatched outside the stream, so that a reducer's error is not taken for a broken connection.
    void Promise.resolve().then(() => {
      if (!request.ended && !signal.aborted) request.dispatch({ type, payload, meta: request.meta })
    })
  }
}
