import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'packages'))
    .map((name) => `packages/${name}/README.md`)
    .filter((page) => existsSync(join(root, page))),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (page) => readFileSync(join(root, page), 'utf8')

/** Each example is a module. One that begins with a comment such as `// store.ts` can be imported by the others. */
const examples = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```(tsx?)\n([^]*?)^```/gm), ([, extension, code], index) => ({
    code,
    file:
      /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ??
      `${page.replace(/\W/g, '-')}-${index}${code.includes("from 'vitest'") ? '.test' : ''}.${extension}`,
  })),
)

let folder
const run = (script, ...args) =>
  spawnSync(process.execPath, [join(root, 'node_modules', script), ...args], {
    cwd: folder,
    encoding: 'utf8',
  })

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'courier-'))
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: { jsx: 'react-jsx' },
    }),
  )
  for (const { file, code } of examples) writeFileSync(join(folder, file), code)
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('every example compiles against the built packages', () => {
  expect(examples.length).toBeGreaterThan(15)
  expect(run('typescript/bin/tsc')).toMatchObject({ stdout: '', status: 0 })
})

test('every example that is a test passes', () => {
  const { stdout, stderr, status } = run('vitest/vitest.mjs', 'run', '--no-cache')
  expect(status, stdout + stderr).toBe(0)
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const slugsOf = (file) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = Array.from(read(page).matchAll(/]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !slugsOf(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})
