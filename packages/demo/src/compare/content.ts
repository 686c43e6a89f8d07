/* Reads what the Compare view shows from the real files: sources, tests and the comparison page. */
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { lexer, type Token, type Tokens } from 'marked'
import { format } from 'prettier'
import { COMPARED, MIDDLEWARE, SAGA, THUNK } from '../implementations'
import { IMPLEMENTATIONS_FOLDER, sourcesOf, totalLines, readImplementations } from './sources'

export interface ShownFile {
  path: string
  code: string
}

/** The text in it is inline Markdown. */
export interface Summary {
  header: string[]
  rows: string[][]
  /** The paragraph below the table. */
  note: string
  advice: string[]
}

export interface CompareContent {
  /** By the implementation's folder, as are `tests`. */
  sources: Record<string, { files: ShownFile[]; lines: number }>
  tests: Record<string, ShownFile>
  summary: Summary
}

const COMPARISON_PAGE = new URL('../../../../docs/comparison.md', import.meta.url)
const TESTS_FOLDER = new URL('../../test/examples/', import.meta.url)

/** Three columns fit this many characters. Lines are counted in the files as they are written. */
const COLUMN_WIDTH = 54

const fitToColumn = async (path: string, code: string): Promise<ShownFile> => ({
  path,
  code: await format(code, {
    parser: 'babel-ts',
    printWidth: COLUMN_WIDTH,
    semi: false,
    singleQuote: true,
  }),
})

/** `onRead` gets the path of each file that the content depends on. */
export async function readCompareContent(
  onRead: (path: string) => void = () => {},
): Promise<CompareContent> {
  function read(file: URL): string {
    onRead(fileURLToPath(file))
    return readFileSync(file, 'utf8')
  }
  const content: CompareContent = {
    sources: {},
    tests: {},
    summary: toSummary(read(COMPARISON_PAGE)),
  }

  const implementations = readImplementations()
  for (const { folder, adapter } of COMPARED) {
    const counted = sourcesOf(folder, implementations)
    const paths = counted.map(({ path }) => path).concat(adapter ?? [])
    const files = paths.map((path) =>
      fitToColumn(path, read(new URL(path, IMPLEMENTATIONS_FOLDER))),
    )
    content.sources[folder] = { files: await Promise.all(files), lines: totalLines(counted) }
  }
  for (const { folder } of [THUNK, SAGA, MIDDLEWARE]) {
    const name = `${folder}.test.ts`
    content.tests[folder] = await fitToColumn(
      `test/examples/${name}`,
      read(new URL(name, TESTS_FOLDER)),
    )
  }
  return content
}

function toSummary(markdown: string): Summary {
  const tokens = lexer(markdown).filter(({ type }) => type !== 'space')

  /** The first block of a type below a heading, and the blocks that follow it. */
  function below(heading: string, type: string): Token[] {
    const start = tokens.findIndex((token) => token.type === 'heading' && token.text === heading)
    const found = tokens.findIndex((token, index) => index > start && token.type === type)
    if (start < 0 || found < 0)
      throw new Error(`docs/comparison.md has no ${type} below the heading "${heading}".`)
    return tokens.slice(found)
  }
  const textOf = ({ text }: { text: string }): string => text.replaceAll('\n', ' ')

  const [table, note] = below('Summary', 'table') as [Tokens.Table, Tokens.Paragraph]
  const [advice] = below('When to pick each', 'list') as [Tokens.List]
  return {
    header: table.header.map(textOf),
    rows: table.rows.map((row) => row.map(textOf)),
    note: textOf(note),
    advice: advice.items.map(textOf),
  }
}
