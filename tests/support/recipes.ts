import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { configureStore } from '@reduxjs/toolkit'
import { transformSync } from 'esbuild'

/** Runs the code block of a page under docs/ that begins with `// name`, and returns its exports. */
export function loadRecipe(page: string, name: string) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8')
  const [source] = text.split(`// ${name}\n`)[1].split('```')
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' })
  const module = { exports: {} }
  new Function('module', 'require', code)(module, createRequire(import.meta.url))
  return module.exports
}

export const storeOf = (reducer, middleware) =>
  configureStore({ reducer, middleware: (getDefault) => getDefault().prepend(middleware) })
