const common = {
  modulePathIgnorePatterns: ['/dist/', '/\\.work/'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { target: 'es2022', module: 'commonjs', isolatedModules: true }, diagnostics: false },
    ],
  },
};

// The rules in `check` have their tests beside them, but those compile a project.
const RULES = '<rootDir>/packages/transformer/src/check/';

module.exports = {
  projects: [
    {
      ...common,
      displayName: 'unit',
      testMatch: ['<rootDir>/packages/*/src/**/*.test.ts'],
      testPathIgnorePatterns: [RULES],
    },
    { ...common, displayName: 'whole', testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', `${RULES}*.test.ts`] },
  ],
  testTimeout: 180_000,
  maxWorkers: '100%',
  // A worker with a large heap takes longer to exit than the half second that jest would give it.
  workerGracefulExitTimeout: 10_000,
  workerIdleMemoryLimit: '2GB',
};
