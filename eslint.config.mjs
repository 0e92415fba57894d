import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Data flows one way through the compiler. A folder may import only the folders that are listed for it.
const stages = ['model', 'read', 'resolve', 'check', 'emit'];
const compiler = {
  model: [],
  read: ['model'],
  resolve: ['model'],
  check: ['model', 'resolve'],
  emit: ['model', 'resolve'],
  extension: ['model', 'resolve', 'emit'],
  features: ['extension'],
  build: [...stages, 'extension', 'features'],
  migrate: [...stages, 'build'],
  doors: [...stages, 'extension', 'features', 'build', 'migrate'],
};
const withInputAndOutput = ['read', 'build', 'migrate', 'doors'];

const features = ['aop', 'config', 'data', 'events', 'i18n', 'web', 'testing', 'hosts'];
const runtime = {
  core: [],
  ...Object.fromEntries(features.map((feature) => [feature, ['core']])),
  // Message bundles have the formats of config files.
  i18n: ['core', 'config'],
  legacy: ['core', ...features],
};

function restricted(files, { paths = [], patterns }) {
  const rules = { '@typescript-eslint/no-restricted-imports': ['error', { paths, patterns }] };
  return { files: [files], ignores: ['**/*.test.ts'], rules };
}

const arrows = (folders, from) =>
  Object.keys(folders)
    .filter((other) => other !== from && !folders[from].includes(other))
    .map((other) => ({ regex: `^(\\.\\./)+${other}/`, message: `'${from}' does not depend on '${other}'.` }));

function compilerPaths(folder) {
  const pure = !withInputAndOutput.includes(folder);
  return [
    { name: 'typescript', allowTypeImports: !pure, message: 'Take the compiler as an argument.' },
    ...(pure ? [{ name: 'node:fs', message: 'This stage is pure.' }] : []),
  ];
}

const oneWay = [
  ...Object.keys(compiler).map((folder) =>
    restricted(`packages/transformer/src/${folder}/**/*.ts`, {
      paths: compilerPaths(folder),
      patterns: arrows(compiler, folder),
    }),
  ),
  restricted('packages/transformer/src/features/*/*.ts', {
    paths: compilerPaths('features'),
    patterns: [
      { regex: '^\\.\\./(?!\\.\\./extension/index\\.js$)', message: 'A feature imports only extension/index.js.' },
    ],
  }),
  restricted('packages/transformer/src/doors/*/*.ts', {
    paths: compilerPaths('doors'),
    patterns: [{ regex: '^\\.\\./[^.]', message: 'What two doors share belongs in build/.' }],
  }),
  ...Object.keys(runtime).map((folder) =>
    restricted(`packages/runtime/src/${folder}/**/*.ts`, { patterns: arrows(runtime, folder) }),
  ),
];

export default tseslint.config(
  { ignores: ['**/dist/', '**/.work/', '**/*.generated.*'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { curly: ['error', 'multi-line'] } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['packages/transformer/assets/**/*.js'], languageOptions: { sourceType: 'script' } },
  {
    files: ['packages/*/src/**/*.{ts,mts}', 'packages/examples/bench/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      complexity: ['error', 20],
      'max-lines': ['error', 260],
      'max-lines-per-function': ['error', { max: 100, skipBlankLines: true }],
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
    },
  },
  ...oneWay,
);
