import { useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react'
import type { Comparison } from '../../compare/run-scenario'
import { COMPARED } from '../../implementations'
import { Ending } from './ending'
import { place, toRows, type PlacedMark } from './marks'

/** In pixels. */
const MIN_TICK_GAP = 75
const TICK_STEPS = [50, 100, 200, 500, 1000, 2000]

/** Draws every lane on one time axis, which always fits the available width. */
export function Timeline({ comparison }: { comparison: Comparison }): ReactNode {
  const axis = useRef<HTMLDivElement>(null)
  const width = useWidth(axis)
  const all = [...comparison.lanes, comparison.rtkQuery, comparison.tutorial]
  const lanes = COMPARED.map(({ name }) => all.find((lane) => lane.name === name)!)
  // The extra length is room for the last labels.
  const length = Math.max(...lanes.map(({ duration }) => duration)) * 1.15
  const pixelsPerMs = width / length
  const step = TICK_STEPS.find((size) => size * pixelsPerMs >= MIN_TICK_GAP) ?? 5000
  const tickCount = Math.floor((width - MIN_TICK_GAP) / (step * pixelsPerMs)) + 1

  return (
    <div className="timeline">
      <div className="lane axis muted" aria-hidden>
        <div className="lane-rows">
          <div className="track" ref={axis}>
            {Array.from({ length: width && tickCount }, (_, index) => (
              <span key={index} style={{ left: index * step * pixelsPerMs }}>
                {index * step} ms
              </span>
            ))}
          </div>
        </div>
        <span className="ending-title">In the end</span>
      </div>
      {lanes.map((lane) => (
        <section key={lane.name} className="lane" aria-label={lane.name}>
          <h3>{lane.name}</h3>
          <div className="lane-rows">
            {toRows(lane).map(({ subject, marks }) => (
              <div key={subject} className="lane-row">
                <span className="subject">{subject}</span>
                <ol
                  className="track"
                  aria-label={subject}
                  style={{ backgroundSize: `${step * pixelsPerMs}px 100%` }}
                >
                  {place(marks, pixelsPerMs, width).map((mark, index) => (
                    <MarkItem key={index} mark={mark} subject={subject} />
                  ))}
                </ol>
              </div>
            ))}
          </div>
          <Ending comparison={comparison} lane={lane} />
        </section>
      ))}
      <p className="legend muted">
        A bar is an HTTP request. A diamond is an action that reached the reducer. The lanes run at
        once in one thread, so small differences in timing mean nothing.
      </p>
    </div>
  )
}

function MarkItem({ mark, subject }: { mark: PlacedMark; subject: string }): ReactNode {
  const { kind, tone, label, detail, left, width, line, isFlipped } = mark
  return (
    <li
      className={`${kind} ${tone}`}
      data-flipped={isFlipped || undefined}
      style={{ gridRow: line + 1, marginLeft: left, width }}
    >
      <span title={`${subject}: ${detail}`}>{label}</span>
    </li>
  )
}

function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0)
  useLayoutEffect(() => {
    const measured = element.current!
    const measure = (): void => setWidth(measured.clientWidth)
    const observer = new ResizeObserver(measure)
    observer.observe(measured)
    measure()
    return () => observer.disconnect()
  }, [element])
  return width
}
