/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
}

/**
 * Returns the form in which names and searches are compared. It ignores case, accents and the
 * style of quotation marks. SQLite cannot do this, so each name is also stored in this form.
 */
export const toSearchText = (text: string): string =>
  text
    .replace(/[‘’ʼ`´′]/g, "'")
    .replace(/[“”„]/g, '"')
    .normalize('NFKD')
    .toLowerCase()
    // Only accents are dropped. The marks of other scripts, as in が, make a different letter.
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/\p{L}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC')
