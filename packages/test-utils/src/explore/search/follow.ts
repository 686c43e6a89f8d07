import type { Choose } from './decisions'

/** Takes each of the given choices when it is on offer, and otherwise the ordinary one. */
export function follow(ids: readonly string[]): Choose {
  const left = [...ids]
  return (options) => {
    for (const [index, id] of left.entries()) {
      const option = options.find((each) => each.id === id)
      if (!option) continue
      left.splice(index, 1)
      return option
    }
    return options[0]!
  }
}
