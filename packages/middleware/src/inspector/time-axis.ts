import type { RequestRecord } from '../devtools'

/** A pause shorter than this is drawn at its true length. */
const MIN_CUT = 1000
/** The width of a pause that was cut, as a share of the time in which something was running. */
const CUT_SHARE = 0.04
/** A request that is still open after this long, such as a stream, does not keep a pause from being cut. */
const LONG_LIVED = 10_000

export const ageOf = ({ duration, startedAt }: RequestRecord, now: number): number =>
  duration ?? Math.max(0, now - startedAt)

/** One scale for several requests. Long pauses between them are cut, or each would be a dot. */
export interface TimeAxis {
  /** Where a time lies, in percent of the width. */
  place(time: number): number
  /** Milliseconds from its first start to its last end. */
  span: number
  /** Where pauses were cut, in percent, and how long each was. */
  cuts: { place: number; length: number }[]
}

/** The times in which a request keeps the axis from being cut. That is all of a finished one's time. */
function busySpans(record: RequestRecord, now: number): { from: number; to: number }[] {
  const from = record.startedAt
  const to = from + ageOf(record, now)
  const isLongOpen = record.duration === undefined && to - from > LONG_LIVED
  return isLongOpen ? [from, to].map((time) => ({ from: time, to: time })) : [{ from, to }]
}

export function createTimeAxis(records: readonly RequestRecord[], now: number): TimeAxis {
  const spans = records.flatMap((record) => busySpans(record, now)).sort((a, b) => a.from - b.from)
  const start = spans[0]?.from ?? now
  const pauses: { from: number; to: number }[] = []
  let end = start
  for (const { from, to } of spans) {
    if (from - end >= MIN_CUT) pauses.push({ from: end, to: from })
    end = Math.max(end, to)
  }

  const busy = pauses.reduce((time, { from, to }) => time - (to - from), end - start)
  const cutWidth = Math.min(Math.max(busy, 1) * CUT_SHARE, MIN_CUT)
  const offsetOf = (time: number): number =>
    pauses.reduce((offset, { from, to }) => {
      const passed = Math.max(0, Math.min(time, to) - from)
      return offset - passed + (passed / (to - from)) * cutWidth
    }, time - start)
  // It is a little wider, so that a short last attempt still shows.
  const width = 1.03 * Math.max(1, offsetOf(end))
  const place = (time: number): number => (offsetOf(time) / width) * 100

  return {
    place,
    span: end - start,
    cuts: pauses.map(({ from, to }) => ({ place: place((from + to) / 2), length: to - from })),
  }
}
