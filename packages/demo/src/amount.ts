/* Reads an amount of money as people type it, with a decimal point or a decimal comma. */

const FORMATS = [
  // 1234.50 and 1234,50
  /^(?<whole>-?\d*)(?:[.,](?<cents>\d{0,2}))?$/,
  // 1,234.50, 1.234,50 and 1 234,50
  /^(?<whole>-?[1-9]\d{0,2}(?<group>[.,'’ ])\d{3}(?:\k<group>\d{3})*)(?:(?!\k<group>)[.,](?<cents>\d{0,2}))?$/,
]

/** "1,234" is over a thousand in London, and just over one in Paris. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/

export const AMOUNT_ADVICE = 'Enter an amount such as 12.50 or 12,50, with at most two decimals.'

/** Returns the amount, or a message that says what to type instead. It never guesses. */
export function parseAmount(typed: string): { amount: number } | { message: string } {
  const text = typed.normalize('NFKC').trim()
  if (AMBIGUOUS.test(text)) {
    const thousands = text.replace(/\D/, '')
    const decimal = text.replace(',', '.').slice(0, -1)
    return {
      message: `“${text}” is ambiguous. Write ${thousands}, or ${decimal} with a point and two decimals.`,
    }
  }
  const parts = FORMATS.map((format) => format.exec(text)?.groups).find(Boolean)
  if (!parts || !/\d/.test(text)) return { message: AMOUNT_ADVICE }
  const { whole = '', cents = '' } = parts
  return { amount: Number(`${whole.replace(/[^-\d]/g, '')}.${cents}`) }
}
