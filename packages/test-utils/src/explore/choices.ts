import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand'

/** Picks one of the ways that a run can go on. The first is always the ordinary one. */
export type Choose = (options: readonly string[]) => string

interface Node {
  options?: readonly string[]
  children: Map<string, Node>
  isExplored: boolean
}

/** The tree of all runs, which is only known as far as it has been walked. */
export interface Explorer {
  /** Plays one run that no earlier call has. */
  walk<Result>(play: (choose: Choose) => Promise<Result>): Promise<Result>
  isExplored(): boolean
  /** False if the same choices once led to different options, as real timers can cause. */
  isRepeatable(): boolean
}

/**
 * The first run is the ordinary one. Later ones pick at random among the unexplored branches, so a
 * search that is cut short is an even sample, and one that is not has seen every run once.
 */
export function createExplorer(seed: number): Explorer {
  const random = xoroshiro128plus(seed)
  const createNode = (): Node => ({ children: new Map(), isExplored: false })
  const openOptions = ({ options = [], children }: Node): string[] =>
    options.filter((option) => !children.get(option)?.isExplored)
  const root = createNode()
  let isRepeatable = true
  let isFirst = true

  return {
    async walk(play) {
      const path = [root]
      const result = await play((options) => {
        const node = path.at(-1)!
        if (node.options && `${node.options}` !== `${options}`) isRepeatable = false
        node.options = options
        const open = openOptions(node)
        const index =
          isFirst || !open.length ? 0 : unsafeUniformIntDistribution(0, open.length - 1, random)
        const choice = open[index] ?? options[0]!
        const child = node.children.get(choice) ?? createNode()
        node.children.set(choice, child)
        path.push(child)
        return choice
      })
      isFirst = false
      if (path.at(-1)!.options) isRepeatable = false
      path.pop()!.isExplored = true
      for (const node of path.reverse()) node.isExplored = !openOptions(node).length
      return result
    },
    isExplored: () => root.isExplored,
    isRepeatable: () => isRepeatable,
  }
}

/** Takes each of the given choices when it is on offer, and otherwise the ordinary one. */
export function follow(choices: readonly string[]): Choose {
  const left = [...choices]
  return (options) => {
    const index = left.findIndex((choice) => options.includes(choice))
    return index < 0 ? options[0]! : left.splice(index, 1)[0]!
  }
}
