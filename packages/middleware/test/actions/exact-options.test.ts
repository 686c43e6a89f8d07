/* Under `exactOptionalPropertyTypes`, every optional option must accept `undefined`. */
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'
import manifest from '../../package.json'

const entries = Object.values(manifest.exports)
  .filter((entry) => typeof entry === 'object')
  .map((entry) => entry.import.replace(/\.js$/, '.d.ts'))
  .map((path) => fileURLToPath(new URL(`../../${path}`, import.meta.url)))

test('every option of every entry accepts undefined', () => {
  const program = ts.createProgram(entries, {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  })
  const checker = program.getTypeChecker()
  const optionTypes = entries
    .flatMap((entry) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
    )
    .filter(({ name }) => /(Options|Spec)$/.test(name))
  expect(optionTypes.map(({ name }) => name)).toContain('RequestMiddlewareOptions')

  const acceptsUndefined = (property) => {
    const type = checker.getTypeOfSymbol(property)
    // A field that is merely optional has an `undefined` of its own, which stands for "missing".
    const members = type.isUnion() ? type.types : [type]
    return type.flags & ts.TypeFlags.Unknown || members.includes(checker.getUndefinedType())
  }
  const refusing = optionTypes.flatMap((symbol) =>
    checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter((property) => property.flags & ts.SymbolFlags.Optional && !acceptsUndefined(property))
      .map(({ name }) => `${symbol.name}.${name}`),
  )
  expect(refusing).toEqual([])
})
