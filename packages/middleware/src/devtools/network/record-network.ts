import { isolate } from '../journal'
import type { RecorderContext } from '../recorder'
import { traceCall, type PrepareCall } from './call-trace'
import { recordFetch } from './fetch'
import type { NearbyActions } from './nearby-actions'
import { recordXhr } from './xhr'

/** Returns `recordNetwork`. Calls of it share one recording, which ends when all have been stopped. */
export function createNetworkRecorder(
  context: RecorderContext,
  nearby: NearbyActions,
): () => () => void {
  const { ownCalls } = context
  const users = new Set<object>()
  let uninstall: (() => void) | undefined

  function install(): () => void {
    // Another library may wrap ours, which then has to stay in place and pass calls on.
    let isInstalled = true
    const prepareCall: PrepareCall = () => {
      const previous = nearby.latest()
      return (call) =>
        isInstalled && !ownCalls.claim(call.init.method, call.url, call.signal)
          ? isolate(() => traceCall(call, previous, context, nearby))
          : undefined
    }
    const restores = [
      replaceGlobal('fetch', (original) => recordFetch(original, prepareCall, ownCalls)),
      replaceGlobal('XMLHttpRequest', (original) => recordXhr(original, prepareCall, ownCalls)),
    ]
    ownCalls.isEnabled = true
    return () => {
      isInstalled = ownCalls.isEnabled = false
      for (const restore of restores) restore()
    }
  }

  return () => {
    const user = {}
    if (!users.size) uninstall = install()
    users.add(user)
    return () => {
      if (users.delete(user) && !users.size) uninstall?.()
    }
  }
}

/** Wraps a global, if the platform has it. Returns the function that puts the original back. */
function replaceGlobal<Name extends 'fetch' | 'XMLHttpRequest'>(
  name: Name,
  wrap: (original: (typeof globalThis)[Name]) => (typeof globalThis)[Name],
): () => void {
  const original = globalThis[name]
  if (typeof original !== 'function') return () => {}
  const wrapper = wrap(original)
  globalThis[name] = wrapper
  return () => {
    if (globalThis[name] === wrapper) globalThis[name] = original
  }
}
