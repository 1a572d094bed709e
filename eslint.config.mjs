import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const unicodeMethods = ['trim', 'trimStart', 'trimEnd', 'toUpperCase', 'toLowerCase'];

export default tseslint.config(
  { ignores: ['dist', '.editor', '.vscode-test'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  {
    rules: {
      // Control characters are keys and bytes here, so patterns name them on purpose.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.{mjs,cjs}', 'bin/*'],
    languageOptions: {
      globals: Object.fromEntries(
        Object.getOwnPropertyNames(globalThis).map((name) => [name, false]),
      ),
    },
  },
  {
    files: ['**/*.cjs', 'bin/vimbue'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: false } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // Parts of these run inside the editor's page.
    files: ['test/link/extension/**', 'test/support/editor/**', 'bench/**'],
    languageOptions: { globals: { document: false, window: false, MutationObserver: false } },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: [
      'src/{foundations/text,foundations/basics,programs/node,programs/cli,link/extension}/**',
    ],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'setTimeout', 'require'],
      'no-restricted-properties': [
        'error',
        ...unicodeMethods.map((property) => ({
          property,
          message: 'This damages UTF-8 bytes. Use those of foundations/text.',
        })),
      ],
    },
  },
);
