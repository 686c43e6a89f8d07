/* What the command and the test processes tell each other, through files in a temporary folder. */
import type { Snapshot } from '../explore/state/snapshot'

/** The environment variable that names the folder. Without it, the setup file does nothing. */
export const FOLDER_VARIABLE = 'COURIER_RACES'

export const PLAN_FILE = 'plan.json'

/** Each process appends one `Message` a line to a file of its own, with this extension. */
export const MESSAGES_EXTENSION = '.jsonl'

/** Requests that were in flight together, by id, in the order in which to deliver their responses. */
export type Group = string[]

export interface TestPlan {
  groups: Group[]
  /** Milliseconds for which a response waits for the rest of its group. */
  patience: number
  /** The places in the stores' states whose last writer is wanted. */
  explain?: StatePath[]
}

/** By test key. Tests without a plan are left alone. The first run has none, and records every test. */
export type Plan = Record<string, TestPlan>

export interface StatePath {
  /** Counts the stores that the test used, in the order of their creation. */
  store: number
  path: string[]
}

export interface RequestRecord {
  /** The same in each run, even if the URL contains a port or a random id. */
  id: string
  name: string
  /** Sending and delivery share one counter, which starts anew in each test. */
  sentAt: number
  deliveredAt?: number
  /** The request whose response had been delivered last, and so may have triggered this one. */
  sentAfter?: string | undefined
  /** Real milliseconds until the response arrived. */
  duration?: number
  wasAborted?: true
}

/** The change that gave a path its final value. */
export interface Write extends StatePath {
  actionType: string | undefined
}

export interface TestRecord {
  key: string
  file: string
  name: string
  /** The error's message, if the test failed. */
  failure?: string
  requests: RequestRecord[]
  /** Whether the test's body ended while a response was still being held. */
  endedEarly: boolean
  /** The first and last state of each store that it used. They are taken only if requests overlapped. */
  stores: { first: Snapshot; last: Snapshot }[]
  writes: Write[]
  /** By request id: how many leading names of the first explained path its response changed. */
  closeness: Record<string, number>
}

export type RunnerName = 'vitest' | 'jest'

export type Message =
  /** The setup file was loaded. Without a runner, it could not register its hooks. */
  | { type: 'loaded'; runner: RunnerName | undefined; file: string | undefined }
  | { type: 'store' }
  | { type: 'concurrent'; file: string; name: string }
  | { type: 'test'; record: TestRecord }
