/* The part of `courier-races` that runs inside the test runner, once for each test file. */
import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { poseAsDevTools } from '../../adapters/redux-devtools'
import {
  FOLDER_VARIABLE,
  MESSAGES_EXTENSION,
  PLAN_FILE,
  type Message,
  type Plan,
} from '../protocol'
import type { Runner, RunnerTest, TestListener } from './runner'
import { createStoreWatcher, type StoreWatcher, type TrackableStore } from './stores'
import { TestRecording } from './test-recording'
import { watchTransports, type Transports } from './transports'

/** It outlives a test file where the runner does not isolate them, and so do that file's stores. */
interface Session {
  stores: StoreWatcher
  file?: string | undefined
  transports?: Transports | undefined
  test?: TestRecording | undefined
}

/** Registered, since a test may load this module again, or load its other build. */
const SESSION = Symbol.for('@redux-courier/test-utils/races')

const realm = globalThis as { [SESSION]?: Session }

/** It is read at load, since tests may replace `process.env`. */
const folder = process.env[FOLDER_VARIABLE]

export const isRequested = (): boolean => Boolean(folder)

/**
 * Lets `courier-races` compare this store's final state, and returns the store. A store that supports
 * Redux DevTools needs this only where there is no `window`. Outside that command it does nothing.
 *
 * @example export const makeStore = () => trackStore(configureStore({ reducer }))
 */
export function trackStore<Store extends TrackableStore>(store: Store): Store {
  if (typeof store?.getState !== 'function' || typeof store.subscribe !== 'function') {
    throw new TypeError('trackStore takes a Redux store, such as what configureStore() returns.')
  }
  realm[SESSION]?.stores.track(store)
  return store
}

function tell(message: Message): void {
  const file = join(folder!, `${process.pid}-${threadId}${MESSAGES_EXTENSION}`)
  appendFileSync(file, `${JSON.stringify(message)}\n`)
}

function openSession(): Session {
  let hasFoundStore = false
  const session: Session = {
    stores: createStoreWatcher({
      onFound() {
        if (!hasFoundStore) tell({ type: 'store' })
        hasFoundStore = true
      },
      onUse: () => session.transports?.rewrap(),
      onChange: (change) => session.test?.onChange(change),
    }),
  }
  poseAsDevTools(session.stores.inner, session.stores.outer)
  return session
}

export function startRecording(runner: Runner | undefined): void {
  const session = (realm[SESSION] ??= openSession())
  if (session.transports && session.file === runner?.file) return
  tell({ type: 'loaded', runner: runner?.name, file: runner?.file })
  if (!runner) return

  const plan = JSON.parse(readFileSync(join(folder!, PLAN_FILE), 'utf8')) as Plan | null
  const transports = watchTransports((description) => session.test?.requests.track(description))
  const namesakes = new Map<string, number>()
  Object.assign(session, { file: runner.file, transports })

  function onTest({ file, name, isConcurrent }: RunnerTest): TestListener | undefined {
    namesakes.set(name, (namesakes.get(name) ?? 0) + 1)
    const key = JSON.stringify([file, name, namesakes.get(name)])
    // Nothing tells whose request or store is whose.
    if (isConcurrent) tell({ type: 'concurrent', file, name })
    if (isConcurrent || (plan && !plan[key])) return undefined

    const test = new TestRecording(plan?.[key])
    session.test = test
    transports.rewrap()
    return {
      onBodyStart: transports.rewrap,
      onBodyEnd: () => test.endBody(),
      onEnd(errors) {
        session.test = undefined
        tell({ type: 'test', record: { key, file, name, ...test.finish(errors) } })
      },
    }
  }

  runner.listen(onTest, () => {
    transports.restore()
    session.transports = undefined
  })
}
