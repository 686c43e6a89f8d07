import { CommandError } from '../command-error'
import type { GenerateOptions } from '../options'
import type { NamedOperation } from './name'

/** Applies `--include`, then `--exclude`. */
export function selectOperations(
  operations: NamedOperation[],
  { include, exclude }: Pick<GenerateOptions, 'include' | 'exclude'>,
): NamedOperation[] {
  const included = include.length
    ? findOperations(operations, '--include', include)
    : new Set(operations)
  const excluded = findOperations(operations, '--exclude', exclude)
  const selected = operations.filter((each) => included.has(each) && !excluded.has(each))
  if (operations.length && !selected.length) {
    throw new CommandError('--exclude leaves no operation.')
  }
  return selected
}

/** The operations that a flag names by tag, creator or id. A word that matches nothing is an error. */
export function findOperations(
  operations: NamedOperation[],
  flag: string,
  lists: string[],
): Set<NamedOperation> {
  const matching = (word: string): NamedOperation[] =>
    operations.filter(({ name, id, tags }) => [name, id, ...tags].includes(word))

  // A tag may have a comma of its own.
  const words = lists.flatMap((list) =>
    matching(list).length ? list : list.split(',').map((word) => word.trim()),
  )
  const unknown = words.find((word) => !matching(word).length)
  if (unknown === undefined) return new Set(words.flatMap(matching))
  const tags = [...new Set(operations.flatMap(({ tags }) => tags))]
  const hint = tags.length ? ` The tags are: ${tags.join(', ')}.` : ''
  throw new CommandError(`${flag}: No tag or operation is called "${unknown}".${hint}`)
}
