/** Numbers from 0 up to 1. The same seed gives the same ones, and near seeds unrelated ones. */
export function createRandom(seed: number): () => number {
  let count = 0
  return () => mix(mix(seed) + ++count) / 2 ** 32
}

/** Spreads each bit of a 32-bit number over all the others. */
function mix(number: number): number {
  let bits = number
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x9e3779b1)
  return (bits ^ (bits >>> 16)) >>> 0
}
