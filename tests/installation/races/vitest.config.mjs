export default {
  test: {
    include: ['*.vitest.mjs'],
    setupFiles: ['@redux-courier/test-utils/races'],
    testTimeout: 60_000,
  },
}
