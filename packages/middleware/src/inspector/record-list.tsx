import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { RequestRecord } from '../devtools'
import { RecordCells } from './record-cells'
import { createTimeAxis } from './time-axis'
import { useHeight } from './use-height'
import { useKeptState } from './use-kept-state'
import { useNow } from './use-live'
import { Ruler } from './waterfall'

const ROW_HEIGHT = 26
/** Rows that are rendered above and below those in view, so that scrolling shows no gap. */
const SPARE_ROWS = 8

interface Props {
  records: readonly RequestRecord[]
  selected?: RequestRecord
  onSelect(requestId: string | undefined): void
}

/** Renders only the rows that can be in view, and follows new ones while it is scrolled to the end. */
export function RecordList({ records, selected, onSelect }: Props): VNode {
  const list = useRef<HTMLDivElement>(null)
  const [{ scrollTop, isAtEnd }, setScroll] = useKeptState('scroll', {
    scrollTop: 0,
    isAtEnd: true,
  })
  const isRestored = useRef(false)
  const height = useHeight(list)

  // The list may have shrunk since it was last scrolled.
  const top = Math.max(0, Math.min(scrollTop, records.length * ROW_HEIGHT - height))
  const firstInView = Math.floor(top / ROW_HEIGHT)
  const endOfView = Math.ceil((top + height) / ROW_HEIGHT)
  const first = Math.max(0, firstInView - SPARE_ROWS)
  const rows = records.slice(first, endOfView + SPARE_ROWS)
  const now = useNow(rows.some(({ outcome }) => outcome === 'pending'))
  const axis = createTimeAxis(records.slice(firstInView, endOfView), now)

  useLayoutEffect(() => {
    const element = list.current!
    if (isAtEnd && !selected) element.scrollTop = element.scrollHeight
    else if (!isRestored.current) element.scrollTop = scrollTop
    isRestored.current = true
  }, [records.length, records.at(-1)?.requestId, selected, height])

  // On a narrow screen the details take room from the list, which must not hide the selected row.
  useLayoutEffect(() => {
    if (selected && records.includes(selected)) reveal(records.indexOf(selected))
  }, [height])

  function reveal(index: number): void {
    const element = list.current!
    const top = index * ROW_HEIGHT
    element.scrollTop = Math.min(
      top,
      Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight),
    )
  }

  function onScroll(): void {
    const { scrollTop, clientHeight, scrollHeight } = list.current!
    setScroll({ scrollTop, isAtEnd: scrollTop + clientHeight >= scrollHeight - ROW_HEIGHT })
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
    reveal(index)
    onSelect(records[index]!.requestId)
  }

  return (
    <div class="records">
      <div class="row heading muted" aria-hidden="true">
        <span>Result</span>
        <span>Type</span>
        <span>Request</span>
        <span class="time">Time</span>
        <Ruler axis={axis} />
      </div>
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
              class={record.stale ? 'row stale' : 'row'}
              role="option"
              aria-selected={record === selected}
              aria-posinset={first + index + 1}
              aria-setsize={records.length}
              style={{ height: `${ROW_HEIGHT}px` }}
              onClick={({ detail }) =>
                detail < 2 && onSelect(record === selected ? undefined : record.requestId)
              }
            >
              <RecordCells record={record} now={now} axis={axis} />
            </div>
          ))}
        </div>
      </div>
    </div>
  )
}
