import { cpus } from 'node:os'

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!

export const machine = (): string =>
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model.trim()}`

/** Prints rows as a Markdown table, ready for the docs. */
export function printTable(title: string, rows: (string | number)[][]): void {
  const widths = rows[0]!.map((_, column) =>
    Math.max(...rows.map((row) => `${row[column]}`.length)),
  )
  const line = (cells: (string | number)[]): string =>
    `| ${cells.map((cell, column) => `${cell}`.padEnd(widths[column]!)).join(' | ')} |`
  console.log(
    [
      `\n${title}\n`,
      line(rows[0]!),
      line(widths.map((width) => '-'.repeat(width))),
      ...rows.slice(1).map(line),
    ].join('\n'),
  )
}

/** Microseconds for each of the `count` things that `work` does. */
export async function timeEach(count: number, work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return ((performance.now() - start) * 1000) / count
}
