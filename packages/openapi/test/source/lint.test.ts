import { readdirSync, readFileSync } from 'node:fs'
import js from '@eslint/js'
import { ESLint } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, test } from 'vitest'
import { createProject, run, sample } from '../support/project'

test("generated files pass typescript-eslint's type-checked preset, with every helper", async () => {
  const project = createProject()
  const frameworks = readdirSync(sample('frameworks')).map((name) => `frameworks/${name}`)
  let code = ''
  for (const [index, name] of ['styles.yaml', 'shop.yaml', ...frameworks].entries()) {
    const { stdout } = await run(sample(name))
    project.write(`api${index}.ts`, stdout)
    code += stdout
  }
  const helpersIn = (text) => new Set(text.match(/(?<=^(export )?function )\w+/gm))
  const encodings = readFileSync(new URL('../../src/source/encodings.ts', import.meta.url), 'utf8')
  expect(helpersIn(code)).toEqual(helpersIn(encodings))

  project.write('control.ts', "export const parse = (): string => JSON.parse('1')")
  project.write('tsconfig.json', {
    compilerOptions: { strict: true, target: 'es2020', module: 'preserve', types: [] },
  })
  const parserOptions = { project: true, tsconfigRootDir: project.folder }
  const eslint = new ESLint({
    cwd: project.folder,
    overrideConfigFile: true,
    overrideConfig: [
      js.configs.recommended,
      ...typescript.configs.recommendedTypeChecked,
      { languageOptions: { parserOptions } },
    ],
  })
  const problems = (await eslint.lintFiles('*.ts')).flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => [filePath, ruleId]),
  )
  expect(problems).toEqual([[project.path('control.ts'), '@typescript-eslint/no-unsafe-return']])
})
