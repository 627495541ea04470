import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/import-rules.js';

const nodeFiles = [
  '*.mjs',
  '.ci/**',
  'scripts/**',
  'demo/server/**',
  'test/node/*.js',
  'test/unit/**',
  'test/runner/*.js',
  'test/runner/engines/**',
  'test/runner/orca/**',
  'test/frameworks/**/*.js',
];

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', 'demo/data/', 'site/']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  { rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] } },

  { ignores: nodeFiles, languageOptions: { globals: globals.browser } },
  { files: [...nodeFiles, 'bench/**'], languageOptions: { globals: globals.nodeBuiltin } },
  // These run in Node, and hand functions to a page.
  { files: ['test/frameworks/**/*.js'], languageOptions: { globals: { ...globals.browser, probe: 'readonly' } } },
  { files: ['test/**'], ignores: nodeFiles, languageOptions: { globals: globals.mocha } },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-properties': ['error', { property: 'only', message: 'It would switch the other tests off.' }],
    },
  },

  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // A hook may return a promise or nothing, and only `void` lets it do the latter without saying so.
      '@typescript-eslint/no-invalid-void-type': 'off',
      // The alternative is a runtime check that can never fail.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // Type tests are compiled and never run.
    files: ['test/types/**/*.ts'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-unused-vars': 'off' },
  },
  // An Angular component may be nothing but its decorator.
  {
    files: ['test/frameworks/**/*.ts'],
    rules: { '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }] },
  },
  importRules,
);
