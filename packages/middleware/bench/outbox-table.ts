import { median, printTable } from './measure'
import type { Figures } from './outbox-backlog'

export function printBacklogs(title: string, figures: Figures[]): void {
  printTable(title, [
    ['Waiting', 'Store and send one (ms)', 'Fastest to slowest round', 'Resume all (ms)'],
    ...figures.map(({ waiting, rounds, resume }) => [
      waiting.toLocaleString('en'),
      median(rounds).toPrecision(3),
      `${Math.min(...rounds).toPrecision(3)} to ${Math.max(...rounds).toPrecision(3)}`,
      Math.ceil(resume),
    ]),
  ])
}
