/** 128 random bits, as hex. React Native has no `crypto`, and falls back on `Math.random`. */
export function randomId(): string {
  const blank = new Uint32Array(4)
  const words =
    typeof globalThis.crypto?.getRandomValues === 'function'
      ? crypto.getRandomValues(blank)
      : blank.map(() => Math.random() * 2 ** 32)
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('')
}
