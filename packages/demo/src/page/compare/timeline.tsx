import type { CSSProperties, ReactNode } from 'react'
import type { Lane } from '../../compare/run-lane'
import type { Comparison } from '../../compare/run-scenario'
import { Ending } from './ending'

/** The share of a track that one character of a label takes, at the track's narrowest. */
const CHARACTER = 0.0098
/** RTK Query's actions that are about subscriptions, and not about a request. */
const BOOKKEEPING = /^listShown$|^api\/(?!execute|reset)/

interface Mark {
  label: string
  className: string
  /** Shares of the track. */
  left: number
  width: number
}

export function Timeline({ comparison }: { comparison: Comparison }): ReactNode {
  const { lanes, rtkQuery, tutorial } = comparison
  const all = [...lanes, rtkQuery, tutorial]
  // The last third is room for labels.
  const length = Math.max(...all.map(({ duration }) => duration)) * 1.36
  const step = [50, 100, 200, 500, 1000].find((size) => length / size < 9) ?? 5000
  const ticks = Array.from(
    { length: Math.floor(length / step - 0.5) + 1 },
    (_, index) => index * step,
  )

  return (
    <div className="timeline" role="group" aria-label="Timeline" tabIndex={0}>
      <div className="lane axis muted">
        <span />
        <div className="track" aria-hidden>
          {ticks.map((tick) => (
            <span key={tick} style={{ left: `${(tick / length) * 100}%` }}>
              {tick} ms
            </span>
          ))}
        </div>
        <span>In the end</span>
      </div>
      {all.map((lane) => (
        <section
          key={lane.name}
          className={lanes.includes(lane) ? 'lane' : 'lane apart'}
          aria-label={lane.name}
        >
          <div>
            <h2>{lane.name}</h2>
            {lane === rtkQuery && <p className="muted">A cache, in place of the reducer.</p>}
            {lane === tutorial && <p className="muted">No status check, no cancellation.</p>}
          </div>
          <div className="track" style={{ backgroundSize: `${(step / length) * 100}% 100%` }}>
            <Marks label="Requests" marks={requestMarks(lane, length)} />
            <Marks label="Actions" marks={actionMarks(lane, length)} />
          </div>
          <Ending comparison={comparison} lane={lane} />
        </section>
      ))}
    </div>
  )
}

const requestMarks = ({ requests, duration }: Lane, length: number): Mark[] =>
  requests.map(({ label, start, end = duration, outcome }) => ({
    label: `${label.replace('/expenses?', '?')} · ${outcome}`,
    className: `request ${outcome.startsWith('2') ? 'good' : outcome === 'aborted' ? 'neutral' : 'bad'}`,
    left: start / length,
    width: (end - start) / length,
  }))

const actionMarks = ({ actions }: Lane, length: number): Mark[] =>
  actions
    .filter(({ type }) => !BOOKKEEPING.test(type))
    .map(({ type, at }) => ({
      label: type.replace(/^([A-Z]+_EXPENSE_|.*\/)/, ''),
      className: `action ${/SUCCESS|fulfilled/.test(type) ? 'good' : /FAILURE|rejected/.test(type) ? 'bad' : 'neutral'}`,
      left: at / length,
      width: 0,
    }))

/** Puts each mark in the first row that has room for it and its label. */
function Marks({ label, marks }: { label: string; marks: Mark[] }): ReactNode {
  const rowEnds: number[] = []
  const placed = marks.map((mark) => {
    const free = rowEnds.findIndex((end) => end <= mark.left + 0.002)
    const row = free < 0 ? rowEnds.length : free
    rowEnds[row] = mark.left + Math.max(mark.width, (mark.label.length + 2) * CHARACTER)
    return { ...mark, row }
  })
  return (
    <ol aria-label={label}>
      {placed.map((mark, index) => {
        const style: CSSProperties = {
          gridRow: mark.row + 1,
          marginLeft: `${mark.left * 100}%`,
          width: `${mark.width * 100}%`,
        }
        return (
          <li key={index} className={mark.className} style={style}>
            {mark.label}
          </li>
        )
      })}
    </ol>
  )
}
