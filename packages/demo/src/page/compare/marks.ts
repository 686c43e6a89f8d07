/* Turns a lane's recording into rows of marks, and places the marks so that no labels overlap. */
import type { Span, TimedEvent } from '../../compare/recording'
import type { Lane } from '../../compare/run-lane'

/** RTK Query's actions that are about subscriptions, and not about a request. */
const BOOKKEEPING = /^listShown$|^api\/(?!execute|reset)/

/** In pixels, at the size that the style sheet gives the labels. */
const CHARACTER_WIDTH = 7.2
const LABEL_PADDING = 16

export interface Mark {
  kind: 'request' | 'action' | 'step'
  tone: 'good' | 'bad' | 'warning' | 'neutral'
  label: string
  /** The request's method and path, or the action's whole type. */
  detail: string
  /** In milliseconds. For an action or a step they are equal. */
  start: number
  end: number
}

/** Everything that belongs to one of the user's requests, or to a step such as signing out. */
export interface Row {
  subject: string
  marks: Mark[]
}

export function toRows({ requests, actions, userSteps, duration }: Lane): Row[] {
  const rows = new Map<string, Mark[]>()
  function add(subject = 'the user', mark: Mark): void {
    rows.set(subject, [...(rows.get(subject) ?? []), mark])
  }
  for (const span of requests) add(span.subject, requestMark(span, duration))
  for (const step of userSteps) add(step.subject, { ...actionMark(step), kind: 'step' })
  for (const action of actions)
    if (!BOOKKEEPING.test(action.type)) add(action.subject, actionMark(action))
  return Array.from(rows, ([subject, marks]) => ({ subject, marks }))
}

function requestMark({ label, start, end, outcome }: Span, duration: number): Mark {
  return {
    kind: 'request',
    tone: outcome.startsWith('2') ? 'good' : outcome === 'aborted' ? 'warning' : 'bad',
    label: `${label.split(' ')[0]} ${outcome}`,
    detail: label,
    start,
    end: end ?? duration,
  }
}

function actionMark({ type, at, isAbort }: TimedEvent): Mark {
  const label = type.replace(/^([A-Z]+_EXPENSE_|.*\/)/, '')
  const tone = /SUCCESS|fulfilled/.test(label)
    ? 'good'
    : /FAILURE|rejected/.test(label)
      ? 'bad'
      : 'neutral'
  return {
    kind: 'action',
    tone: isAbort ? 'warning' : tone,
    label: isAbort ? `${label} (aborted)` : label,
    detail: type,
    start: at,
    end: at,
  }
}

export interface PlacedMark extends Mark {
  /** In pixels. */
  left: number
  width: number
  line: number
  /** Its label ends at the mark, because there is no room on the right. */
  isFlipped: boolean
}

const widthOf = (label: string): number => label.length * CHARACTER_WIDTH + LABEL_PADDING

/** Puts each mark on the first line that has room for it and its label. */
export function place(marks: Mark[], pixelsPerMs: number, trackWidth: number): PlacedMark[] {
  const lines: [from: number, to: number][][] = []
  return marks.map((mark) => {
    const left = mark.start * pixelsPerMs
    const width = (mark.end - mark.start) * pixelsPerMs
    // A short bar has no room for the method.
    const isShort = mark.kind === 'request' && widthOf(mark.label) > width
    const label = isShort ? mark.label.replace(/^\w+ /, '') : mark.label
    const extent = Math.max(width, widthOf(label))
    const isFlipped = left + extent > trackWidth
    const from = isFlipped ? left + width - extent : left
    const to = from + extent

    // A request may begin a moment before the previous one is recorded as ended.
    const free = lines.findIndex((taken) => taken.every(([a, b]) => to <= a + 2 || from >= b - 2))
    const line = free < 0 ? lines.push([]) - 1 : free
    lines[line]!.push([from, to])
    return { ...mark, label, left, width, line, isFlipped }
  })
}
