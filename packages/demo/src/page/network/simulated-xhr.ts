/*
 * An upload that reports its progress uses XMLHttpRequest, so `tabFetch` never sees it. On the
 * loopback address it would end at once. This class takes the simulated delay to "send" a file,
 * reports progress meanwhile, and only then sends it for real.
 */
import { SERVER_FAILURE } from '../../app/network-conditions'
import { drawConditions, getNetwork } from './settings'

const PROGRESS_INTERVAL = 50

export class SimulatedXhr extends XMLHttpRequest {
  #timer: ReturnType<typeof setTimeout> | undefined

  override send(body?: Document | XMLHttpRequestBodyInit | null): void {
    const { delay, fault } = drawConditions()
    const total = body instanceof Blob ? body.size : 0
    const start = performance.now()

    const step = (): void => {
      this.#timer = undefined
      const elapsed = performance.now() - start
      if (getNetwork().isOffline) return this.#end('error')
      if (elapsed < delay) {
        this.#timer = setTimeout(step, PROGRESS_INTERVAL)
        const loaded = Math.floor((total * elapsed) / delay)
        this.upload.dispatchEvent(
          new ProgressEvent('progress', { lengthComputable: true, loaded, total }),
        )
      } else if (fault === 'drop') this.#end('error')
      else if (fault === 'error') this.#respondWith500()
      else super.send(body)
    }
    step()
  }

  override abort(): void {
    if (this.#timer === undefined) return super.abort()
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#end('abort')
  }

  #respondWith500(): void {
    const text = JSON.stringify(SERVER_FAILURE)
    Object.defineProperties(this, {
      status: { value: 500 },
      response: { value: this.responseType === 'blob' ? new Blob([text]) : text },
      getAllResponseHeaders: { value: () => 'content-type: application/json\r\n' },
    })
    this.#end('load')
  }

  #end(type: 'load' | 'error' | 'abort'): void {
    this.dispatchEvent(new ProgressEvent(type))
    this.dispatchEvent(new ProgressEvent('loadend'))
  }
}
