import { readdirSync, readFileSync } from 'node:fs'
import { sep } from 'node:path'
import Table from 'cli-table3'
import { CONTENDERS, TUTORIAL } from '../implementations'
import { summarise, type Comparison } from './run-scenario'
import { sourcesOf, totalLines } from './sources'

export function readImplementations(): Record<string, string> {
  const root = new URL('../implementations/', import.meta.url)
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) =>
    path.replaceAll(sep, '/'),
  )
  return Object.fromEntries(
    paths
      .filter((path) => path.endsWith('.ts'))
      .map((path) => [path, readFileSync(new URL(path, root), 'utf8')]),
  )
}

/** The table for the terminal, and the exit code: 1 if the four disagree anywhere. */
export function report(comparisons: Comparison[]): { text: string; exitCode: number } {
  const all = [...CONTENDERS, TUTORIAL]
  const table = new Table({
    head: ['', ...all.map(({ name }) => name), 'four\nagree'],
    colWidths: [14, 16, 16, 16, 18, 17, 7],
    wordWrap: true,
    style: { head: [], border: [] },
  })
  for (const { scenario, lanes, tutorial, agree } of comparisons) {
    const verdict = summarise(tutorial) === scenario.expected ? '' : 'WRONG: '
    table.push([
      scenario.title,
      ...lanes.map(summarise),
      verdict + summarise(tutorial),
      agree ? 'yes' : 'NO',
    ])
  }
  const files = readImplementations()
  table.push([
    'Lines of code',
    ...all.map(({ folder }) => totalLines(sourcesOf(folder, files))),
    '',
  ])

  const disputed = comparisons.filter(({ agree }) => !agree).map(({ scenario }) => scenario.title)
  const conclusion = disputed.length
    ? `The four disagree in: ${disputed.join('; ')}.`
    : 'The four agree in every scenario: same state, same stored data, same requests.'
  return { text: `${table.toString()}\n${conclusion}`, exitCode: disputed.length ? 1 : 0 }
}
