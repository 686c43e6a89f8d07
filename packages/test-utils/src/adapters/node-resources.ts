/* The resources that Node passes to async hooks. It has no public way to ask for their state. */
import type { Readable } from 'node:stream'

/** Node's object for a timer or a job. */
export interface Resource {
  _destroyed?: boolean
  _idleTimeout?: number
  _repeat?: number | null
  hasRef?(): boolean
  ondone?: unknown
  buffer?: unknown
}

export type ResourceKind = 'timer' | 'port' | 'connection' | 'file' | 'crypto' | 'compression'

const CONNECTIONS = ['GETADDRINFOREQWRAP', 'TCPCONNECTWRAP', 'PIPECONNECTWRAP']

/** Classifies the `type` that the `init` hook receives. */
export function kindOfResource(type: string): ResourceKind | undefined {
  if (type === 'PROMISE') return undefined
  if (type === 'Timeout' || type === 'Immediate') return 'timer'
  if (type === 'MESSAGEPORT') return 'port'
  if (type === 'ZLIB') return 'compression'
  if (CONNECTIONS.includes(type)) return 'connection'
  if (/^(FSREQ|FILEHANDLECLOSE)/.test(type)) return 'file'
  return type.endsWith('REQUEST') && !type.startsWith('HTTP') ? 'crypto' : undefined
}

export interface TimerState {
  delay: number
  repeats: boolean
  isOver: boolean
  keepsProcessAlive: boolean
}

export const readTimer = (timer: Resource): TimerState => ({
  delay: timer._idleTimeout ?? 0,
  repeats: Boolean(timer._repeat),
  isOver: Boolean(timer._destroyed),
  keepsProcessAlive: Boolean(timer.hasRef?.()),
})

/** Synchronous crypto calls make a resource too, which never gets a callback. */
export const isAsyncCrypto = (job: Resource): boolean => Boolean(job.ondone)

/**
 * One resource serves a whole zlib stream, and holds the chunk that it works on. It also keeps that
 * chunk after an error, and while it waits for a reader to take its output.
 */
export function isCompressing(resource: Resource): boolean {
  if (!resource.buffer) return false
  const key = Object.getOwnPropertySymbols(resource).find(
    ({ description }) => description === 'owner_symbol',
  )
  const stream = key && (Reflect.get(resource, key) as Readable)
  return !!stream && !stream.destroyed && stream.readableLength < stream.readableHighWaterMark
}
