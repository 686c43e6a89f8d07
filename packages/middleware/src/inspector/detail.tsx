import type { VNode } from 'preact'
import type { Devtools, RequestRecord } from '../devtools'
import { TABS } from './detail-tabs'
import type { Attempt } from './use-command'
import { useKeptState } from './use-kept-state'

type TabName = keyof typeof TABS

interface Props {
  devtools: Devtools
  record: RequestRecord
  attempt: Attempt
}

export function Detail({ onClose, ...props }: Props & { onClose(button: Element): void }): VNode {
  const { record } = props
  const [chosen, setTab] = useKeptState<TabName | undefined>('detail tab', undefined)
  const { requestId, stale, notes, messages, actions } = record
  const tabs = (Object.keys(TABS) as TabName[]).filter((name) => name !== 'Messages' || messages)
  const tab = tabs.find((name) => name === chosen) ?? (messages ? 'Messages' : 'Response')
  const Content = TABS[tab]
  const final = actions.find(({ role }) => role === 'final')?.action

  return (
    <section class="detail" aria-label="Request details">
      <div class="bar detail-tabs">
        {tabs.map((name) => (
          <button key={name} class="tab" aria-pressed={name === tab} onClick={() => setTab(name)}>
            {name}
          </button>
        ))}
        <span class="grow" />
        <button
          aria-label="Close details"
          title="Close details"
          onClick={({ currentTarget }) => onClose(currentTarget)}
        >
          ×
        </button>
      </div>
      <div class="content" tabIndex={0} role="group" aria-label={tab}>
        <Commands {...props} />
        {stale && (
          <p class="warning">
            Stale: this succeeded after a newer request of its lane had, and may have overwritten
            newer data. If so, use concurrency: 'latest'.
          </p>
        )}
        {Boolean(final?.error) && <p class="bad">{(final?.payload as Error).message}</p>}
        {notes.map((note) => (
          <p class="muted">{note}</p>
        ))}
        <Content key={requestId} record={record} />
      </div>
    </section>
  )
}

function Commands({ devtools, record, attempt }: Props): VNode {
  const { requestId, outcome, held, run, source } = record

  async function copyCurl(): Promise<string> {
    if (!navigator.clipboard)
      throw new Error('Copying needs HTTPS or localhost. Use devtools.toCurl().')
    await navigator.clipboard.writeText(devtools.toCurl(requestId))
    return 'Copied.'
  }

  function release(button: HTMLElement): void {
    // The button is about to go, and the focus would go with it.
    button.closest<HTMLElement>('.content')?.focus()
    devtools.release(requestId)
  }

  const abortOrResend = attempt(() => {
    if (outcome === 'pending') devtools.abort(requestId)
    else if (!devtools.resend(requestId))
      return 'Its body was not kept, so it cannot be sent again.'
    return ''
  })

  return (
    <div class="commands">
      {held && <button onClick={({ currentTarget }) => release(currentTarget)}>Release</button>}
      {!source && (
        // The second click of a double click would send a request twice, or resend an aborted one.
        <button onClick={({ detail }) => detail < 2 && abortOrResend()}>
          {outcome === 'pending' ? 'Abort' : 'Send again'}
        </button>
      )}
      {!run && <button onClick={attempt(copyCurl)}>Copy as curl</button>}
    </div>
  )
}
