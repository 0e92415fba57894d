module.exports = {
  testMatch: ['<rootDir>/packages/*/{src,test}/**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/', '/\\.work/'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { target: 'es2022', module: 'commonjs', isolatedModules: true }, diagnostics: false },
    ],
  },
  testTimeout: 180_000,
  maxWorkers: '100%',
  workerIdleMemoryLimit: '2GB',
};
