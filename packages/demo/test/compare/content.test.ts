import { describe, expect, test } from 'vitest'
import { readCompareContent } from '../../src/compare/content'
import { EXPLANATIONS } from '../../src/compare/explanations'
import { highlight, markedScenarios } from '../../src/compare/markers'
import { SCENARIOS } from '../../src/compare/scenarios'
import { COMPARED } from '../../src/implementations'

const { sources, summary } = await readCompareContent()

describe.each(COMPARED)('$name', ({ folder }) => {
  const { files } = sources[folder]

  test('has a marker for every scenario, and for no other', () => {
    const marked = files.flatMap(({ code }) => markedScenarios(code))
    expect(new Set(marked)).toEqual(new Set(SCENARIOS.map(({ id }) => id)))
  })

  test('has an explanation for every scenario, which names only code that is in its excerpt', () => {
    for (const { id } of SCENARIOS) {
      const { how, cost } = EXPLANATIONS[id][folder]
      expect(cost).not.toBe('')
      const excerpt = files
        .flatMap(({ code }) => highlight(code, id))
        .flatMap(({ text, isInExcerpt }) => (isInExcerpt ? text : []))
        .join('\n')
      const named = Array.from(how.matchAll(/`(.+?)`/g), ([, name]) => name)
      const missing = named.filter(
        (name) => !GENERAL_TERMS.includes(name) && !excerpt.includes(name),
      )
      expect(missing, id).toEqual([])
    }
  })
})

/** These name a concept, or something that a library produces. */
const GENERAL_TERMS = [
  'fetch',
  'AbortController',
  'Idempotency-Key',
  'pending',
  'fulfilled',
  'aborted',
]

test('a marker highlights the whole statement below it and its comment, and is not shown', () => {
  const code = [
    'const before = 1',
    'function run() {',
    '  // Why.',
    '  // @scenario one two',
    '  try {',
    '    work()',
    '',
    '  } finally {',
    '    // @scenario three',
    '    stop()',
    '  }',
    '  after()',
    '}',
  ].join('\n')
  const draw = (id) =>
    highlight(code, id)
      .map(({ isHighlighted, isInExcerpt }) => (isHighlighted ? '#' : isInExcerpt ? '+' : '-'))
      .join('')
  expect(['two', 'three', 'four'].map(draw)).toEqual(['-+#######++', '-++++++#+++', '-----------'])
})

test('the line counts in the summary table are current', () => {
  const folders = {
    Thunk: 'thunk',
    Saga: 'saga',
    Middleware: 'middleware',
    '`createAsyncThunk`': 'create-async-thunk',
  }
  const counts = summary.header.slice(1).map((title) => String(sources[folders[title]].lines))
  expect(summary.rows[0]).toEqual(['Lines of code', ...counts])
})

test('the summary has advice for all five, and no link, which the page could not follow', () => {
  expect(summary.advice).toHaveLength(5)
  expect(JSON.stringify(summary)).not.toContain('](')
})
