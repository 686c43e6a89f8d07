import Table from 'cli-table3'
import { IMPLEMENTATIONS, TUTORIAL } from '../implementations'
import { FLOW, type Explored } from './explore'
import { verdictOf, summarise, type Comparison } from './run-scenario'
import { readImplementations, sourcesOf, totalLines } from './sources'

const PREFIXES = { Right: '', 'By design': 'By design: ', Wrong: 'WRONG: ' }

/**
 * The text for the terminal, and the exit code: 1 if the four disagree anywhere, or if any
 * implementation but the tutorial's is wrong.
 */
export function report(
  comparisons: Comparison[],
  explored: Explored[] = [],
): { text: string; exitCode: number } {
  const disputed = comparisons.filter(({ agree }) => !agree).map(({ scenario }) => scenario.title)
  const failed = explored.filter(({ failure }) => failure)
  const isWrong =
    failed.some(({ name }) => name !== TUTORIAL.name) ||
    comparisons.some((comparison) =>
      [...comparison.lanes, comparison.rtkQuery].some(
        (lane) => verdictOf(comparison, lane) === 'Wrong',
      ),
    )
  const paragraphs = [
    tableOf(comparisons, explored),
    disputed.length
      ? `The four disagree in: ${disputed.join('; ')}.`
      : 'The four agree in every scenario: same state, same stored data, same requests.',
    ...comparisons.flatMap(({ scenario: { title, rtkQuery } }) =>
      rtkQuery ? [`RTK Query, in "${title}": ${rtkQuery.note}`] : [],
    ),
    ...(explored.length ? [`Orders explored: ${FLOW}`] : []),
    ...explored.flatMap(({ name, gaps }) => gaps.map((gap) => `Left out for ${name}: ${gap}`)),
    ...failed.map(
      ({ name, failure = '' }) =>
        `The shortest failing order (${name}):\n\n${failure.replace(/^(?=.)/gm, '  ')}`,
    ),
  ]
  return { text: paragraphs.join('\n\n'), exitCode: disputed.length || isWrong ? 1 : 0 }
}

function tableOf(comparisons: Comparison[], explored: Explored[]): string {
  const all = [...IMPLEMENTATIONS, TUTORIAL]
  const table = new Table({
    head: ['', ...all.map(({ name }) => name), 'four\nagree'],
    colWidths: [14, 13, 13, 13, 18, 13, 16, 7],
    wordWrap: true,
    style: { head: [], border: [] },
  })
  for (const comparison of comparisons) {
    const { scenario, lanes, rtkQuery, tutorial, agree } = comparison
    const endings = [...lanes, rtkQuery, tutorial].map(
      (lane) => PREFIXES[verdictOf(comparison, lane)] + summarise(lane),
    )
    table.push([scenario.title, ...endings, agree ? 'yes' : 'NO'])
  }
  if (explored.length) table.push(['Orders explored', ...explored.map(describeExplored), ''])
  const files = readImplementations()
  table.push([
    'Lines of code',
    ...all.map(({ folder }) => totalLines(sourcesOf(folder, files))),
    '',
  ])
  return table.toString()
}

function describeExplored({ runs, gaps, failure }: Explored): string {
  if (failure) return `WRONG after ${runs}`
  return gaps.length ? `${runs} pass` : `All ${runs} pass`
}
