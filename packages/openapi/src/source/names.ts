/* Makes identifiers from any string, in any script. */
import ts from 'typescript'

const SEPARATORS = /[$\p{Pc}\p{Cf}]+/u
/** Inside `petId` and `v1Pod`, and after the `HTTP` of `HTTPStatus`, but not inside `IDs`. */
const CASE_CHANGE =
  /(?<=[\p{Ll}\p{Lo}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/u

/** TypeScript decides which characters are allowed, since Node may know a newer Unicode version. */
const identifierParts = (text: string): string =>
  text.replace(/\W/gu, (character) =>
    ts.isIdentifierPart(character.codePointAt(0)!, ts.ScriptTarget.Latest) ? character : '_',
  )

function asIdentifier(text: string): string {
  const name = identifierParts(text)
  return ts.isIdentifierStart(name.codePointAt(0) ?? 0, ts.ScriptTarget.Latest) ? name : `_${name}`
}

/** The words of a name, whatever its style. */
export const wordsOf = (text: string): string[] =>
  identifierParts(text.normalize())
    .split(SEPARATORS)
    .flatMap((part) => part.split(CASE_CHANGE))
    .filter(Boolean)

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase())

export function camelCase(words: string[]): string {
  const [first = '', ...rest] = words.map((word) => word.toLowerCase())
  return asIdentifier(first + rest.map(capitalize).join(''))
}

/** Keeps capitals within a word, so that `PetDTO` stays as it is. */
export const pascalCase = (words: string[]): string => asIdentifier(words.map(capitalize).join(''))

export const constantCase = (words: string[]): string => words.join('_').toUpperCase()

/**
 * Makes a function that returns the words if that name is free, and otherwise appends the first free
 * number, from 2. A name that is taken must stay taken.
 */
export function createNumbering(
  isFree: (words: string[]) => boolean,
): (words: string[]) => string[] {
  const lastNumbers = new Map<string, number>()
  return (words) => {
    if (isFree(words)) return words
    let number = lastNumbers.get(words.join()) ?? 2
    while (!isFree([...words, String(number)])) number++
    lastNumbers.set(words.join(), number)
    return [...words, String(number)]
  }
}
