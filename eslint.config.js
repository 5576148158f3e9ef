import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const layers = (...names) => `(^|/)\\.\\./(src/)?(${names.join('|')})/`;
const sqlite = { regex: '^better-sqlite3$', message: 'Only src/store opens the database.' };
const node = { regex: '^node:', message: 'This layer runs in the browser too: no Node modules.' };
const upward = (...names) => ({
  regex: layers(...names),
  message: 'Imports point one way: cli, desktop -> service -> store, formats -> core.',
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['dist', 'release', '.cache', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_', caughtErrorsIgnorePattern: '^_' },
      ],
    },
  },
  { ignores: ['renderer/**', 'src/core/**'], languageOptions: { globals: globals.node } },
  { files: ['renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/**', 'renderer/**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'fetch', 'console'] },
  },
  forbid(['src/core/**'], node, sqlite, upward('formats', 'store', 'service', 'cli', 'desktop', 'renderer')),
  forbid(['src/formats/**'], sqlite, upward('store', 'service', 'cli', 'desktop', 'renderer')),
  forbid(['src/store/**'], upward('formats', 'service', 'cli', 'desktop', 'renderer')),
  forbid(['src/service/**'], sqlite, upward('cli', 'desktop', 'renderer')),
  forbid(['src/cli/**', 'src/desktop/**'], sqlite, upward('store', 'renderer')),
  forbid(['renderer/**'], node, sqlite, upward('formats', 'store', 'cli', 'desktop'), {
    regex: '/src/service/',
    allowTypeImports: true,
    message: 'The renderer takes only types from the service, and calls it with fetch.',
  }),
);
