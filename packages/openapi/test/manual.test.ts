import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject, generate } from './support/project'

test("the manual's document gives the manual's file", async () => {
  const page = readFileSync(new URL('../../../docs/openapi.md', import.meta.url), 'utf8')
  const [, document] = /^```yaml\n([^]*?)^```/m.exec(page)
  const [, file] = /^\/\/ pets-api\.ts\n([^]*?)^```/m.exec(page)
  expect((await generate(createProject().write('api.yaml', document))).code).toBe(file)
})
