import type { VNode } from 'preact'
import type { Devtools, HoldingRecord } from '../devtools'
import { spellingsOf } from '../devtools/url-parts'
import { formatDuration } from './duration'
import { createFilter } from './filter'
import { FilterInput } from './filter-input'
import { describeTarget } from './record-cells'
import type { Attempt } from './use-command'
import { useKeptState } from './use-kept-state'
import { useLive, useNow } from './use-live'

const KINDS = ['cached', 'watched', 'waiting'] as const
const MAX_ROWS = 200
/** Plugins announce nothing when an entry expires or a watcher stops, so they are asked again. */
const REFRESH_INTERVAL = 1000

/** What plugins have cached, are watching, and keep waiting. */
export function HoldingsView({
  devtools,
  attempt,
}: {
  devtools: Devtools
  attempt: Attempt
}): VNode {
  const [text, setText] = useKeptState('holdings filter', '')
  const [kind, setKind] = useKeptState('holdings kind', 'all')
  const now = useNow(true, REFRESH_INTERVAL)
  useLive(devtools, devtools.records)
  const holdings = devtools.holdings()

  const isWanted = createFilter(text)
  const shown = holdings.filter(
    (holding) =>
      (kind === 'all' || kind === holding.kind) && isWanted(holding.method, () => termsOf(holding)),
  )
  const countOf = (name: string): number => holdings.filter((other) => other.kind === name).length

  return (
    <>
      <div class="bar">
        <FilterInput placeholder="Filter by type, URL or tag" value={text} onChange={setText} />
        <select
          aria-label="Kind"
          value={kind}
          onChange={({ currentTarget }) => setKind(currentTarget.value)}
        >
          <option value="all">All</option>
          {KINDS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <span class="muted">{KINDS.map((name) => `${countOf(name)} ${name}`).join(', ')}</span>
      </div>
      {shown.length ? (
        <div class="holdings" tabIndex={0} role="group" aria-label="Held requests">
          <table>
            <thead>
              <tr>
                {['Kind', 'Request', 'Tags', 'Age', 'Commands'].map((name) => (
                  <th key={name}>{name}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.slice(0, MAX_ROWS).map((holding) => (
                <Row holding={holding} now={now} attempt={attempt} />
              ))}
            </tbody>
          </table>
          {shown.length > MAX_ROWS && (
            <p class="muted">And {shown.length - MAX_ROWS} more. Filter to see them.</p>
          )}
        </div>
      ) : (
        <div class="holdings empty muted">
          {holdings.length ? 'Nothing matches.' : 'Nothing is cached, watched or waiting.'}
        </div>
      )}
    </>
  )
}

function Row({
  holding,
  now,
  attempt,
}: {
  holding: HoldingRecord
  now: number
  attempt: Attempt
}): VNode {
  const { kind, holder, type, arg, tags, since, refetch, invalidate } = holding
  const button = (name: string, command: () => void, done: string): VNode => (
    <button
      onClick={attempt(() => {
        command()
        return `${done} ${type}.`
      })}
    >
      {name}
    </button>
  )
  return (
    <tr>
      <td>
        <span class={`flag ${kind}`}>{kind}</span>
        {!kind.startsWith(holder) && <span class="muted">{holder}</span>}
      </td>
      <td class="wide">
        {type} <span class="muted">{describeTarget(holding)}</span>{' '}
        {arg !== undefined && <span class="name">{JSON.stringify(arg)}</span>}
      </td>
      <td class="wide">
        {tags.map((tag) => (
          <span class="flag">{tag}</span>
        ))}
      </td>
      <td>{formatDuration(Math.max(0, now - since))}</td>
      <td>
        {refetch && button('Refetch', refetch, 'Refetching')}{' '}
        {invalidate && button('Invalidate', invalidate, 'Invalidated')}
      </td>
    </tr>
  )
}

const termsOf = ({ kind, holder, type, url, arg, tags }: HoldingRecord): unknown[] => [
  kind,
  holder,
  type,
  ...spellingsOf(url),
  JSON.stringify(arg),
  ...tags,
]
