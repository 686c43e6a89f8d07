import { createRequire } from 'node:module'
import { defineConfig } from 'vitest/config'

const BROWSER_TESTS = '**/test/browser/*.test.ts'
const INSTALLATION_TESTS = 'tests/installation/*.test.ts'

const fromReact18 = createRequire(new URL('tests/react-18/', import.meta.url))
const REACT_PACKAGES = /^(react|react-dom|react-redux|@testing-library\/react)(\/|$)/
const react18 = {
  name: 'react-18',
  enforce: 'pre' as const,
  resolveId: (name: string) => (REACT_PACKAGES.test(name) ? fromReact18.resolve(name) : null),
}

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    restoreMocks: true,
    unstubGlobals: true,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['packages/*/test/**/*.test.{ts,tsx}', 'tests/**/*.test.{ts,tsx}'],
          exclude: [BROWSER_TESTS, INSTALLATION_TESTS, '**/node_modules/**'],
          typecheck: {
            enabled: true,
            include: ['packages/*/test/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
      {
        extends: true,
        plugins: [react18],
        test: { name: 'react-18', include: ['tests/react/*.test.tsx'], env: { REACT: '18' } },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          fileParallelism: false,
          expect: { poll: { timeout: 15_000 } },
        },
      },
      {
        extends: true,
        test: {
          name: 'installation',
          include: [INSTALLATION_TESTS],
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
