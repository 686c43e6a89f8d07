/* A report in words. */
import { paragraphs, section } from '../../messages/format'
import type { Finding, Report, ReportedDifference, TestName } from './report'

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`

const describeTest = ({ file, name }: TestName): string =>
  name ? `${file} > ${name.replace(/\s+/g, ' ')}` : file

export function formatReport(report: Report): string {
  const { findings, notExplored } = report
  const reasons = [...new Set(notExplored.map(({ reason }) => reason))]
  return paragraphs(
    ...findings.map(formatFinding),
    ...reasons.map((reason) =>
      section(
        `Not explored: ${reason}`,
        notExplored.filter((test) => test.reason === reason).map(describeTest),
      ),
    ),
    summarize(report),
  )
}

function formatFinding(finding: Finding, index: number): string {
  const { overtaker, overtaken, order, differences, moreDifferences, tests, replay } = finding
  return section(`Race ${index + 1}: ${overtaker} is answered before ${overtaken}`, [
    ...differences.map(formatDifference),
    ...(moreDifferences > 0
      ? [`The state differs in ${count(moreDifferences, 'more place')}.`]
      : []),
    ...(order.length > 0
      ? [section('That pair is the likeliest cause in this order of responses:', order)]
      : []),
    section(
      `Seen in ${count(tests.length, 'test')}:`,
      tests.map((test) => describeTest(test) + (test.failure ? `\n  fails: ${test.failure}` : '')),
    ),
    section('To replay it:', [replay]),
  ])
}

function formatDifference({
  path,
  expected,
  actual,
  action,
  writtenIn,
}: ReportedDifference): string {
  const writer = action ?? "an action of a middleware, which only Redux DevTools' hook can name"
  const where = writtenIn === 'ordinary' ? ', in the ordinary order only' : ''
  return section(path, [
    `in the ordinary order: ${expected}`,
    `in this order: ${actual}`,
    ...(writtenIn ? [`written by ${writer}${where}`] : []),
  ])
}

function summarize({ findings, tests, overlapping, explored, runs }: Report): string {
  const verdict = findings.length
    ? `Found ${count(findings.length, 'race')}.`
    : explored > 0
      ? 'Found no race.'
      : 'No test could be explored.'
  return (
    `${verdict} Of ${count(tests, 'test')}, ${overlapping} had overlapping requests, and ` +
    `${explored} of those could be explored, in ${count(runs, 'run')}.`
  )
}
