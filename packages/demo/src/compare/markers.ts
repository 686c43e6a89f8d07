/*
 * In an implementation, the comment `// @scenario cancel timeout` marks the statement or property
 * below it as deciding those scenarios. The source is formatted, so indentation shows where it ends.
 */

const MARKER = /^\s*\/\/ @scenario (.+)$/
const COMMENT = /^\s*\/\//
const CLOSER = /^\s*[)}\]>]/

/** Around a highlight, an excerpt shows a statement of up to this many lines in full. */
const MAX_SHOWN_IN_FULL = 14
/** Of a statement up to this long, it shows only the outermost lines, such as `try {` and `}`. */
const MAX_OUTLINED = 20

export interface SourceLine {
  text: string
  isHighlighted: boolean
  /** It is highlighted, or helps to understand a line that is. */
  isInExcerpt: boolean
}

/** The ids of the scenarios that the code's markers name. */
export const markedScenarios = (code: string): string[] =>
  code.split('\n').flatMap((line) => MARKER.exec(line)?.[1]!.split(' ') ?? [])

/** Returns the code's lines without the markers, and says which ones decide a scenario. */
export function highlight(code: string, scenarioId: string): SourceLine[] {
  const texts: string[] = []
  const starts: number[] = []
  for (const line of code.trimEnd().split('\n')) {
    if (!MARKER.test(line)) texts.push(line)
    else if (markedScenarios(line).includes(scenarioId)) starts.push(texts.length)
  }

  const lines = texts.map((text) => ({ text, isHighlighted: false, isInExcerpt: false }))
  for (const start of starts) {
    for (const line of lines.slice(...rangeOfStatement(texts, start))) {
      line.isHighlighted = line.isInExcerpt = true
    }
  }
  for (const [start, text] of texts.entries()) {
    if (!text || CLOSER.test(text)) continue
    const statement = lines.slice(...rangeOfStatement(texts, start))
    if (statement.length > MAX_OUTLINED || !statement.some((line) => line.isHighlighted)) continue
    for (const line of statement) {
      line.isInExcerpt ||=
        statement.length <= MAX_SHOWN_IN_FULL || indentOf(line.text) === indentOf(text)
    }
  }
  return lines
}

export const indentOf = (text: string): number => text.length - text.trimStart().length

/** The statement that begins at `start`, with the comment above it. The end is exclusive. */
function rangeOfStatement(texts: string[], start: number): [start: number, end: number] {
  const indent = indentOf(texts[start] ?? '')
  let end = start + 1
  for (let index = end; index < texts.length; index++) {
    const text = texts[index]!
    if (!text) continue
    if (indentOf(text) < indent || (indentOf(text) === indent && !CLOSER.test(text))) break
    end = index + 1
  }
  while (COMMENT.test(texts[start - 1] ?? '')) start--
  return [start, end]
}
