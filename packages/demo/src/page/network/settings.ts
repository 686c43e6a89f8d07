/* The simulated network of this tab. It outlives the views and a reload, so it is kept outside React. */
import { z } from 'zod'
import type { Conditions } from '../../app/network-conditions'

const STORAGE_KEY = 'courier-demo/network'

const settingsSchema = z.object({
  /** In milliseconds, as is `jitter`. */
  latency: z.number(),
  jitter: z.number(),
  /** A percentage of requests, as is `drops`. */
  errors: z.number(),
  drops: z.number(),
  isOffline: z.boolean(),
})

export type NetworkSettings = z.infer<typeof settingsSchema>

export const PERFECT_NETWORK: NetworkSettings = {
  latency: 0,
  jitter: 0,
  errors: 0,
  drops: 0,
  isOffline: false,
}

function load(): NetworkSettings {
  try {
    return settingsSchema.parse(JSON.parse(sessionStorage[STORAGE_KEY]))
  } catch {
    return PERFECT_NETWORK
  }
}

let settings = load()
const listeners = new Set<() => void>()

export const getNetwork = (): NetworkSettings => settings

export function setNetwork(changes: Partial<NetworkSettings>): void {
  const wasOffline = settings.isOffline
  settings = { ...settings, ...changes }
  try {
    sessionStorage[STORAGE_KEY] = JSON.stringify(settings)
  } catch {
    // Where storage is blocked, the settings last until the next reload.
  }
  for (const listener of listeners) listener()
  // The plugins learn of a connection from the browser's events, so the switch fires those too.
  if (settings.isOffline !== wasOffline) dispatchEvent(new Event(wasOffline ? 'online' : 'offline'))
}

/** Calls back when the settings or the real connection change. Returns an unsubscribe function. */
export function subscribeToNetwork(listener: () => void): () => void {
  listeners.add(listener)
  addEventListener('online', listener)
  addEventListener('offline', listener)
  return () => {
    listeners.delete(listener)
    removeEventListener('online', listener)
    removeEventListener('offline', listener)
  }
}

/** False if the offline switch is on, or the browser is really offline. */
export const isOnline = (): boolean => !settings.isOffline && navigator.onLine

const happens = (percent: number): boolean => Math.random() * 100 < percent

/** Draws the delay and the fault of one request. */
export function drawConditions(): { delay: number; fault: Conditions['fault'] } {
  const { latency, jitter, errors, drops } = settings
  return {
    delay: latency + Math.random() * jitter,
    fault: happens(drops) ? 'drop' : happens(errors) ? 'error' : undefined,
  }
}
