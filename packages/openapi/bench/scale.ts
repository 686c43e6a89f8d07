/* How time and memory grow with a one-file document: `pnpm bench:scale FILE` repeats it up to ten times. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseYaml } from '@redocly/openapi-core'
import { generate } from './command'

type Group = Record<string, unknown>
type Document = { paths: Group; definitions?: Group; components?: { schemas?: Group } }

/** Each copy has its own paths, ids and schemas, and refers to its own schemas. */
function repeat(document: Document, copies: number): Document {
  const [paths, schemas]: [Group, Group] = [{}, {}]
  const text = JSON.stringify([
    document.paths,
    document.definitions ?? document.components?.schemas,
  ])
  for (let copy = 0; copy < copies; copy++) {
    const prefix = copy ? `C${copy}` : ''
    const [ownPaths, ownSchemas] = JSON.parse(
      text.replace(/"(#\/definitions\/|#\/components\/schemas\/|operationId":")/g, `$&${prefix}`),
    )
    for (const path in ownPaths) paths[`/c${copy}${path}`] = ownPaths[path]
    for (const name in ownSchemas) schemas[prefix + name] = ownSchemas[name]
  }
  return document.definitions
    ? { ...document, paths, definitions: schemas }
    : { ...document, paths, components: { ...document.components, schemas } }
}

const [file] = process.argv.slice(2)
if (!file) throw new Error('Name a document: pnpm bench:scale FILE')
const original = parseYaml(
  readFileSync(resolve(process.env.INIT_CWD ?? '.', file), 'utf8'),
) as Document
const scratch = mkdtempSync(join(tmpdir(), 'courier-'))
try {
  const rows = [1, 3, 10].map((copies) => {
    const input = join(scratch, 'api.json')
    writeFileSync(input, JSON.stringify(repeat(original, copies)))
    const { cpu, megabytes } = generate(input, join(scratch, 'api.ts'))
    return { copies, 'CPU seconds': Number(cpu.toFixed(1)), 'peak MB': Math.round(megabytes) }
  })
  console.table(rows)
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
