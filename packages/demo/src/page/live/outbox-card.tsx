import { watchOutbox } from '@redux-courier/middleware/outbox'
import { useEffect, useState, type ReactNode } from 'react'
import { discardStorageProblem, discardWrite, isAboutEntry } from '../../live/outbox'
import { selectWrites } from '../../live/writes'
import { describeWrite } from '../write-list'
import { Notice } from './notice'
import { dispatch, useLiveSelector } from './store'
import { useIsOnline } from './use-is-online'

/** Counts the waiting writes of all tabs, and says what they are waiting for. */
export function OutboxCard(): ReactNode {
  const [waiting, setWaiting] = useState(0)
  const pending = useLiveSelector(selectWrites).filter(({ status }) => status === 'pending')
  const storageProblems = useLiveSelector((state) => state.storageProblems)
  const isOnline = useIsOnline()
  useEffect(() => dispatch(watchOutbox(setWaiting)), [])

  const blocked = pending.find(({ isStored }) => isStored)
  const inOtherTabs = waiting - pending.length

  function explain(): string {
    if (inOtherTabs > 0) {
      const writes = inOtherTabs === 1 ? '1 write' : `${inOtherTabs} writes`
      return `Another tab has ${writes} to send. All tabs share one queue, so later writes wait until that tab gets through or is closed.`
    }
    if (waiting > 0 && !isOnline) return 'You are offline. They will be sent when you reconnect.'
    return 'Each is kept until the server has it, even through a reload.'
  }

  return (
    <section className="card" aria-labelledby="live-outbox">
      <h2 id="live-outbox" tabIndex={-1}>
        Writes in the outbox
      </h2>
      <p className="figure">{waiting}</p>
      <p className="muted" aria-live="polite">
        {explain()}
      </p>
      {blocked && (
        <Notice
          subject={describeWrite(blocked.write)}
          actions={{ Discard: () => dispatch(discardWrite(blocked.write.key)) }}
        >
          {describeWrite(blocked.write)} is not getting through, and later writes wait for it.{' '}
          {blocked.problem?.message}
        </Notice>
      )}
      {Object.entries(storageProblems).map(([key, message]) => (
        <Notice
          key={key}
          subject={key}
          actions={{
            [isAboutEntry(key) ? 'Discard' : 'Dismiss']: () => dispatch(discardStorageProblem(key)),
          }}
        >
          {message}
        </Notice>
      ))}
    </section>
  )
}
