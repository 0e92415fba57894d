import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Data flows one way through the compiler. A stage may import only the stages listed for it.
const stages = {
  model: [],
  read: ['model'],
  resolve: ['model'],
  check: ['model', 'resolve'],
  emit: ['model', 'resolve'],
  extensions: ['model', 'resolve', 'emit'],
  doors: ['model', 'read', 'resolve', 'check', 'emit', 'extensions'],
};
const oneWay = Object.entries(stages).map(([stage, allowed]) => {
  const forbidden = Object.keys(stages).filter((other) => other !== stage && !allowed.includes(other));
  const pure = !['read', 'doors'].includes(stage);
  return {
    files: [`packages/transformer/src/${stage}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          paths: [
            { name: 'typescript', allowTypeImports: !pure, message: 'Take the compiler as an argument.' },
            ...(pure ? [{ name: 'node:fs', message: 'This stage is pure.' }] : []),
          ],
          patterns: forbidden.map((other) => ({
            regex: `^(\\.\\./)+${other}/`,
            message: `'${stage}' does not depend on '${other}'.`,
          })),
        },
      ],
    },
  };
});

export default tseslint.config(
  { ignores: ['**/dist/', '**/.work/', '**/*.generated.*'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { curly: ['error', 'multi-line'] } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**/*.{ts,mts}'],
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
