const MULTIPLIERS = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35]

/** A 32-bit hash of the whole string. */
export function hash(text: string, multiplier = 0x9e3779b1): number {
  let state = text.length
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), multiplier)
    state ^= state >>> 15
  }
  return state >>> 0
}

/** A 96-bit hash, for a string that is too long or too secret to keep in the state. */
export const digest = (text: string): string =>
  MULTIPLIERS.map((multiplier) => hash(text, multiplier).toString(36)).join('.')
