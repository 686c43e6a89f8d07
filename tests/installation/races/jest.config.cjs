module.exports = {
  testMatch: ['**/*.jest.cjs'],
  setupFilesAfterEnv: ['@redux-courier/test-utils/races'],
  testEnvironmentOptions: { customExportConditions: ['node'] },
  testTimeout: 60_000,
  transform: {},
}
