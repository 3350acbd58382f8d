export default {
  testMatch: ["<rootDir>/__tests__/**/*.test.ts"],
  modulePathIgnorePatterns: ["<rootDir>/dist", "<rootDir>/bench", "<rootDir>/__tests__/support/node24"],
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2023" } }] },
  setupFilesAfterEnv: ["<rootDir>/__tests__/support/setup.ts"],
  // nock keeps its interceptor on the global object from one test file to the next.
  testEnvironmentOptions: { globalsCleanup: "off" },
  maxWorkers: "100%",
  testTimeout: 120_000,
};
