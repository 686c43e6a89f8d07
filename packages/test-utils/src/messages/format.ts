const MAX_LINES = 30

/** A heading and its indented lines, or nothing when there are no lines. */
export function section(heading: string, lines: readonly string[]): string {
  if (!lines.length) return ''
  const hidden = lines.length - MAX_LINES
  const shown = hidden > 0 ? [...lines.slice(0, MAX_LINES), `and ${hidden} more`] : lines
  return [heading, ...shown.map((line) => line.replace(/^/gm, '  '))].join('\n')
}

/** Joins the texts that are not empty, with a blank line between them. */
export const paragraphs = (...texts: string[]): string => texts.filter(Boolean).join('\n\n')
