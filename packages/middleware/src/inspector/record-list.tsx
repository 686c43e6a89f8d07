import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { RequestRecord } from '../devtools'
import { useNow } from './use-live'
import { ageOf, Waterfall } from './waterfall'

const ROW_HEIGHT = 26
const FLAGS = ['stale', 'held', 'queued', 'joined', 'cached', 'superseded'] as const

interface Props {
  records: readonly RequestRecord[]
  selected?: RequestRecord
  onSelect(requestId: string): void
}

/** Renders only the rows that can be in view, and follows new ones while it is scrolled to the end. */
export function RecordList({ records, selected, onSelect }: Props): VNode {
  const list = useRef<HTMLDivElement>(null)
  const isAtEnd = useRef(true)
  const [scrollTop, setScrollTop] = useState(0)

  const count = Math.ceil(innerHeight / ROW_HEIGHT) + 10
  const first = Math.max(
    0,
    Math.min(Math.floor(scrollTop / ROW_HEIGHT) - 5, records.length - count),
  )
  const rows = records.slice(first, first + count)
  const now = useNow(rows.some(({ outcome }) => outcome === 'pending'))
  // A little over, so that a short last attempt of the longest request still shows.
  const scale = 1.03 * Math.max(1, ...rows.map((record) => ageOf(record, now)))

  useLayoutEffect(() => {
    if (isAtEnd.current && !selected) list.current!.scrollTop = list.current!.scrollHeight
  }, [records.length, selected])

  function onScroll(): void {
    const element = list.current!
    isAtEnd.current = element.scrollTop + element.clientHeight >= element.scrollHeight - ROW_HEIGHT
    setScrollTop(element.scrollTop)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const current = selected ? records.indexOf(selected) : -1
    const last = records.length - 1
    const targets: Record<string, number> = {
      ArrowDown: current + 1,
      ArrowUp: current < 0 ? last : current - 1,
      PageDown: current + 10,
      PageUp: current - 10,
      Home: 0,
      End: last,
    }
    if (!(event.key in targets) || last < 0) return
    event.preventDefault()
    const index = Math.max(0, Math.min(targets[event.key]!, last))
    const element = list.current!
    const top = index * ROW_HEIGHT
    element.scrollTop = Math.min(
      top,
      Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight),
    )
    onSelect(records[index]!.requestId)
  }

  if (!records.length) {
    return (
      <div class="list empty muted" ref={list}>
        No requests to show.
      </div>
    )
  }
  return (
    <div
      class="list"
      role="listbox"
      aria-label="Requests"
      aria-activedescendant={selected && rows.includes(selected) ? selected.requestId : undefined}
      tabIndex={0}
      ref={list}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div
        class="rows"
        style={{
          height: `${records.length * ROW_HEIGHT}px`,
          paddingTop: `${first * ROW_HEIGHT}px`,
        }}
      >
        {rows.map((record, index) => (
          <div
            key={record.requestId}
            id={record.requestId}
            class="row"
            role="option"
            aria-selected={record === selected}
            aria-posinset={first + index + 1}
            aria-setsize={records.length}
            style={{ height: `${ROW_HEIGHT}px` }}
            onClick={() => onSelect(record.requestId)}
          >
            <span class={`outcome ${toneOf(record)}`}>{labelOf(record)}</span>
            <span class="type">{record.type}</span>
            <span class="url">
              {FLAGS.map(
                (flag) =>
                  record[flag] && (
                    <span class={flag === 'stale' || flag === 'held' ? 'flag warning' : 'flag'}>
                      {flag}
                    </span>
                  ),
              )}
              {record.method} {record.url.replace(location.origin, '')}
            </span>
            <span class="time muted">{Math.round(ageOf(record, now))} ms</span>
            <Waterfall record={record} now={now} scale={scale} />
          </div>
        ))}
      </div>
    </div>
  )
}

const labelOf = ({ outcome, reply }: RequestRecord): string | number =>
  reply && (outcome === 'success' || outcome === 'http') ? reply.status : outcome

const toneOf = ({ outcome }: RequestRecord): string =>
  outcome === 'success'
    ? 'good'
    : outcome === 'pending' || outcome === 'aborted'
      ? 'neutral'
      : 'bad'
