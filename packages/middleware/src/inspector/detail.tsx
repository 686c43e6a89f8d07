import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { Devtools, RequestRecord } from '../devtools'
import type { Attempt } from './use-command'
import { Tree } from './tree'

type Branch = [name: string, value: unknown, isOpen?: boolean]

const TABS: Record<string, (record: RequestRecord) => Branch[]> = {
  Reply: ({ reply }) =>
    reply
      ? [
          ['status', reply.status],
          ['headers', reply.headers],
          [noting('body', reply), reply.body, true],
        ]
      : [],
  Messages: ({ messages }) =>
    messages?.kept.map((message, index) => [`${index + 1}`, message]) ?? [],
  Request({ method, url, run, attempts, waits }) {
    const request = attempts.at(-1)?.request
    const timings = attempts.map(({ start, end, reply, failure }) => ({
      start,
      end,
      status: reply?.status,
      failure,
    }))
    const sent: Branch[] =
      request && !run
        ? [
            ['headers', request.headers, true],
            [noting('body', request), request.fields ?? parseIfJson(request.body), true],
          ]
        : []
    return [
      [method, run ? 'a function of the app' : url],
      ...sent,
      ['attempts', timings],
      ['waits', waits],
    ]
  },
  Actions: ({ actions }) =>
    actions.map(({ at, action: { type, ...rest } }, index) => [
      `${type} at ${Math.round(at)} ms`,
      rest,
      index === actions.length - 1,
    ]),
  State: ({ actions }) =>
    actions
      .filter(({ changes }) => changes.length)
      .map(({ action, changes }) => [
        action.type,
        Object.fromEntries(changes.map(({ path, ...sides }) => [path, sides])),
        true,
      ]),
}

export function Detail({
  devtools,
  record,
  attempt,
}: {
  devtools: Devtools
  record: RequestRecord
  attempt: Attempt
}): VNode {
  const [chosen, setTab] = useState<string>()
  const { requestId, outcome, held, stale, notes, messages, run } = record
  const tabs = Object.keys(TABS).filter((name) => name !== 'Messages' || messages)
  const tab = tabs.find((name) => name === chosen) ?? (messages ? 'Messages' : 'Reply')
  const branches = TABS[tab]!(record).filter(([, value]) => value !== undefined)
  const failure = record.actions.at(-1)?.action

  async function copyCurl(): Promise<string> {
    if (!navigator.clipboard)
      throw new Error('Copying needs HTTPS or localhost. Use devtools.toCurl().')
    await navigator.clipboard.writeText(devtools.toCurl(requestId))
    return 'Copied.'
  }

  return (
    <section class="detail" aria-label="Request details">
      <div class="bar">
        {tabs.map((name) => (
          <button key={name} class="tab" aria-pressed={name === tab} onClick={() => setTab(name)}>
            {name}
          </button>
        ))}
        <span class="grow" />
        {held && <button onClick={() => devtools.release(requestId)}>Release</button>}
        {outcome === 'pending' ? (
          <button onClick={() => devtools.abort(requestId)}>Abort</button>
        ) : (
          <button
            onClick={attempt(() =>
              devtools.resend(requestId) ? '' : 'Its body was too large to keep.',
            )}
          >
            Send again
          </button>
        )}
        {!run && <button onClick={attempt(copyCurl)}>Copy as curl</button>}
      </div>
      <div class="content" tabIndex={0} role="group" aria-label={tab}>
        {stale && (
          <p class="warning">
            Stale: this succeeded after a newer request of its lane had, and may have overwritten
            newer data. If so, use concurrency: 'latest'.
          </p>
        )}
        {Boolean(failure?.error) && <p class="bad">{(failure?.payload as Error).message}</p>}
        {notes.map((note) => (
          <p class="muted">{note}</p>
        ))}
        {tab === 'Messages' && messages && (
          <p class="muted">
            {messages.count} in all
            {messages.count > messages.kept.length &&
              `, of which the first ${messages.kept.length} are kept`}
            .
          </p>
        )}
        {branches.map(([name, value, isOpen], index) => (
          <Tree
            key={`${requestId} ${tab} ${index}`}
            name={name}
            value={value}
            startsOpen={isOpen}
          />
        ))}
        {!branches.length && <p class="muted">Nothing here{outcome === 'pending' && ' yet'}.</p>}
      </div>
    </section>
  )
}

const noting = (name: string, { fidelity }: { fidelity: string }): string =>
  fidelity === 'whole' ? name : `${name} (${fidelity})`

function parseIfJson(text?: string): unknown {
  try {
    return JSON.parse(text!)
  } catch {
    return text
  }
}
