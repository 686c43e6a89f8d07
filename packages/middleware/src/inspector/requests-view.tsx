import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { Devtools, RequestRecord } from '../devtools'
import { Detail } from './detail'
import { createFilter, termsOf } from './filter'
import { FilterInput } from './filter-input'
import { RecordList } from './record-list'
import type { Attempt } from './use-command'
import { useKeptState } from './use-kept-state'
import { useLive } from './use-live'

const OUTCOMES: Record<string, (record: RequestRecord) => boolean> = {
  All: () => true,
  Pending: ({ outcome }) => outcome === 'pending',
  Succeeded: ({ outcome }) => outcome === 'success',
  Failed: ({ outcome }) => !['pending', 'success', 'aborted'].includes(outcome),
  Aborted: ({ outcome }) => outcome === 'aborted',
  Stale: ({ stale }) => stale,
}

const NOTHING_YET =
  'No requests yet. The middleware needs devtools.plugin, and the calls of thunks, sagas and RTK Query need devtools.recordNetwork().'

export function RequestsView({
  devtools,
  attempt,
}: {
  devtools: Devtools
  attempt: Attempt
}): VNode {
  const records = useLive(devtools, devtools.records)
  const [text, setText] = useKeptState('filter', '')
  const [outcome, setOutcome] = useKeptState('outcome', 'All')
  const [selectedId, select] = useKeptState<string | undefined>('selection', undefined)

  const shown = useMemo(() => {
    const isWanted = createFilter(text)
    return records.filter(
      (record) => OUTCOMES[outcome]!(record) && isWanted(record.method, () => termsOf(record)),
    )
  }, [records, text, outcome])
  const selected = records.find(({ requestId }) => requestId === selectedId)
  const staleCount = records.filter(({ stale }) => stale).length

  function deselect(button: Element): void {
    // The button is about to go, and the focus would go with it.
    const view = button.closest('.view')
    const next = view?.querySelector<HTMLElement>('.list') ?? view?.querySelector('input')
    next?.focus()
    select(undefined)
  }

  return (
    <>
      <div class="bar toolbar">
        <FilterInput placeholder="Filter by type, URL or result" value={text} onChange={setText} />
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
          title="A test that tries every order in which these responses can arrive"
          onClick={attempt(() => download('races.test.ts', devtools.toTest({ explore: true })))}
        >
          Export race test
        </button>
        <button onClick={devtools.clear}>Clear</button>
      </div>
      <div class="split">
        {shown.length ? (
          <RecordList records={shown} selected={selected} onSelect={select} />
        ) : (
          <p class="records empty muted">
            {records.length ? 'No request matches the filter.' : NOTHING_YET}
          </p>
        )}
        {selected && (
          <Detail devtools={devtools} record={selected} attempt={attempt} onClose={deselect} />
        )}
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
