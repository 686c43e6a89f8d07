import type { VNode } from 'preact'
import type { RequestRecord } from '../devtools'
import { AttemptsTable } from './attempts-table'
import { formatDuration } from './duration'
import { Tree } from './tree'

type Props = { record: RequestRecord }
type Branch = [name: string, value: unknown, isOpen?: boolean]

/** The contents of each tab of a request's details. */
export const TABS = {
  Response: ResponseTab,
  Messages: MessagesTab,
  Request: RequestTab,
  Attempts: AttemptsTable,
  Actions: ActionsTab,
  State: StateTab,
}

function Branches({ record, of }: Props & { of: Branch[] }): VNode {
  const branches = of.filter(([, value]) => value !== undefined)
  if (!branches.length)
    return <p class="muted">Nothing here{record.outcome === 'pending' && ' yet'}.</p>
  return (
    <>
      {branches.map(([name, value, isOpen], index) => (
        <Tree key={index} name={name} value={value} startsOpen={isOpen} />
      ))}
    </>
  )
}

const bodyLabel = ({ fidelity }: { fidelity: string }): string =>
  fidelity === 'whole' ? 'body' : `body (${fidelity})`

function ResponseTab({ record }: Props): VNode {
  const { reply } = record
  if (!reply) return <Branches record={record} of={[]} />
  return (
    <>
      <Branches
        record={record}
        of={[
          ['status', reply.status],
          ['headers', reply.headers],
          [bodyLabel(reply), reply.body, true],
        ]}
      />
      {reply.fidelity === 'omitted' && reply.body === undefined && (
        <p class="muted">
          {reply.streamed ? 'The body is a stream, and is not kept.' : 'The body was not read.'}
        </p>
      )}
    </>
  )
}

function MessagesTab({ record }: Props): VNode {
  const { count = 0, kept = [] } = record.messages ?? {}
  return (
    <>
      <p class="muted">
        {count} in all{count > kept.length && `, of which the first ${kept.length} are kept`}.
      </p>
      <Branches record={record} of={kept.map((message, index) => [`${index + 1}`, message])} />
    </>
  )
}

function RequestTab({ record }: Props): VNode {
  const { method, url, run, attempts } = record
  const request = attempts.at(-1)?.request
  const sent: Branch[] =
    request && !run
      ? [
          ['headers', request.headers, true],
          [bodyLabel(request), request.fields ?? parseIfJson(request.body), true],
        ]
      : []
  return <Branches record={record} of={[[method, run ? 'a function of the app' : url], ...sent]} />
}

function parseIfJson(text?: string): unknown {
  try {
    return JSON.parse(text!)
  } catch {
    return text
  }
}

function TimingNote({ record: { source, actionBefore, actions } }: Props): VNode | null {
  if (!source) return null
  return (
    <p class="muted">
      {actionBefore || actions.length
        ? 'Matched by timing: the last action before the call, and those right after its response. They may be unrelated.'
        : 'With devtools.enhancer in the store, the actions around this call are matched by timing.'}
    </p>
  )
}

function ActionsTab({ record }: Props): VNode {
  const { actionBefore, actions } = record
  const branches = [...(actionBefore ? [actionBefore] : []), ...actions].map((entry): Branch => {
    const { type, ...fields } = entry.action
    const role = 'role' in entry ? entry.role : undefined
    const when =
      entry === actionBefore
        ? `${formatDuration(-entry.at)} before the call`
        : `at ${formatDuration(entry.at)}`
    const isOpen = role === 'final' || entry === actions.at(-1)
    return [`${type}, ${when}${role === 'emitted' ? ' (emitted)' : ''}`, fields, isOpen]
  })
  return (
    <>
      <TimingNote record={record} />
      <Branches record={record} of={branches} />
    </>
  )
}

function StateTab({ record }: Props): VNode {
  const branches = record.actions
    .filter(({ changes }) => changes.length)
    .map(({ action, changes }): Branch => [
      action.type,
      Object.fromEntries(changes.map(({ path, ...sides }) => [path, sides])),
      true,
    ])
  return (
    <>
      <TimingNote record={record} />
      <Branches record={record} of={branches} />
    </>
  )
}
