import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Devtools, RequestRecord } from '../devtools'
import { Detail } from './detail'
import { FilterInput } from './filter-input'
import { RecordList } from './record-list'
import type { Attempt } from './use-command'
import { useLive } from './use-live'

const OUTCOMES: Record<string, (record: RequestRecord) => boolean> = {
  All: () => true,
  Pending: ({ outcome }) => outcome === 'pending',
  Succeeded: ({ outcome }) => outcome === 'success',
  Failed: ({ outcome }) => !['pending', 'success', 'aborted'].includes(outcome),
  Aborted: ({ outcome }) => outcome === 'aborted',
  Stale: ({ stale }) => stale,
}

export function RequestsView({
  devtools,
  attempt,
}: {
  devtools: Devtools
  attempt: Attempt
}): VNode {
  const records = useLive(devtools, devtools.records)
  const [text, setText] = useState('')
  const [outcome, setOutcome] = useState('All')
  const [selectedId, select] = useState<string>()

  const shown = useMemo(() => {
    const wanted = text.toLowerCase()
    const hasText = ({ type, method, url, reply }: RequestRecord): boolean =>
      !wanted || `${type} ${method} ${url} ${reply?.status ?? ''}`.toLowerCase().includes(wanted)
    return records.filter((record) => OUTCOMES[outcome]!(record) && hasText(record))
  }, [records, text, outcome])
  const selected = records.find(({ requestId }) => requestId === selectedId)
  const staleCount = records.filter(({ stale }) => stale).length

  return (
    <>
      <div class="bar">
        <FilterInput placeholder="Filter by type, URL or status" value={text} onChange={setText} />
        <select
          aria-label="Outcome"
          value={outcome}
          onChange={({ currentTarget }) => setOutcome(currentTarget.value)}
        >
          {Object.keys(OUTCOMES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <span class="muted">
          {shown.length} of {records.length}
        </span>
        {staleCount > 0 && (
          <button
            class="warning"
            aria-pressed={outcome === 'Stale'}
            onClick={() => setOutcome(outcome === 'Stale' ? 'All' : 'Stale')}
          >
            {staleCount} stale
          </button>
        )}
        <span class="grow" />
        <button
          onClick={attempt(() =>
            download('recording.har', JSON.stringify(devtools.toHar(), null, 2)),
          )}
        >
          Export HAR
        </button>
        <button onClick={attempt(() => download('recording.test.ts', devtools.toTest()))}>
          Export test
        </button>
        <button
          title="A test that tries every order in which these replies can land"
          onClick={attempt(() => download('races.test.ts', devtools.toTest({ explore: true })))}
        >
          Export race test
        </button>
        <button onClick={devtools.clear}>Clear</button>
      </div>
      <div class="split">
        <RecordList records={shown} selected={selected} onSelect={select} />
        {selected && <Detail devtools={devtools} record={selected} attempt={attempt} />}
      </div>
    </>
  )
}

function download(name: string, text: string): string {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([text]))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000)
  return `Exported ${name}.`
}
