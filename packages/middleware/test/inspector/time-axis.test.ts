import { expect, test } from 'vitest'
import { createTimeAxis } from '../../src/inspector/time-axis'

const axisOf = (spans, now = 0) =>
  createTimeAxis(
    spans.map(([startedAt, duration]) => ({ startedAt, duration })),
    now,
  )

test('time is to scale from the first start to the last end, which may be now', () => {
  const { place, span, cuts } = axisOf([[1000, 100], [1300]], 1400)
  expect([span, cuts, place(1000)]).toEqual([400, [], 0])
  expect(place(1100) * 4).toBeCloseTo(place(1400))
  expect(place(1400)).toBeGreaterThan(95)
  expect(place(1400)).toBeLessThan(100)
})

test('a long pause is cut, and what is on either side keeps one scale', () => {
  const { place, cuts } = axisOf([
    [0, 100],
    [60_100, 200],
  ])
  expect(cuts).toMatchObject([{ length: 60_000 }])
  expect(place(100)).toBeGreaterThan(30)
  expect(place(60_100)).toBeGreaterThan(place(100))
  expect(place(60_300) - place(60_100)).toBeCloseTo(2 * place(100))
})

test('nothing is cut while a request is open', () => {
  const spans = [
    [0, 9000],
    [10, 10],
    [6000, 10],
  ]
  expect(axisOf(spans).cuts).toEqual([])
})

test('a stream that stays open does not shrink the other requests to dots', () => {
  const { place, cuts } = axisOf([[0], [100, 100], [60_000, 100]], 600_000)
  expect(cuts).toHaveLength(2)
  expect(place(60_100) - place(60_000)).toBeGreaterThan(25)
  expect(place(600_000)).toBeLessThan(100)
})

test('the time of a request that has finished is never cut, however long it took', () => {
  const { place, cuts } = axisOf([
    [0, 16_000],
    [0, 2000],
  ])
  expect(cuts).toEqual([])
  expect(place(16_000)).toBeCloseTo(8 * place(2000))
})
